import { encodePng } from "../draw/png.js";
import { download, find, prose } from "../widget/dom.js";
import { reason } from "../widget/words.js";

/** @import { Studio } from "../draw/studio.js" */
/** @import { Session } from "../model/session.js" */

/**
 * The file's name, and the buttons that write something.
 * @param {Session} session
 * @param {Studio} studio
 */
export function connectHeader(session, studio) {
  const save = find("save", HTMLButtonElement);
  const revert = find("revert", HTMLButtonElement);
  const exporter = find("export", HTMLButtonElement);

  session.on(["graph", "values", "problems"], () => {
    const name = session.state?.file.split(/[\\/]/).at(-1) ?? "Texloom";
    Object.assign(find("name", HTMLElement), { textContent: name, title: session.state?.file ?? "" });
    document.title = `${session.isEdited ? "• " : ""}${name} – Texloom`;
    save.hidden = session.graph?.savable === false;
    save.disabled = revert.disabled = !session.isEdited;
  });
  session.on(["graph"], () => {
    const text = session.graph?.documentation ?? "";
    find("about", HTMLElement).replaceChildren(...prose(text).childNodes);
    find("about", HTMLElement).title = text;
  });

  save.addEventListener("click", () => session.save());
  revert.addEventListener("click", () => session.revert());
  exporter.addEventListener("click", async () => {
    exporter.disabled = true;
    await exportMaps(session, studio);
    exporter.disabled = false;
  });
  addEventListener("keydown", (event) => {
    if ((event.ctrlKey || event.metaKey) && event.key === "s" && !save.hidden) {
      event.preventDefault();
      save.click();
    }
  });
  addEventListener(
    "beforeunload",
    (event) => session.isEdited && !save.hidden && !session.lost && event.preventDefault(),
  );
}

/**
 * Downloads what the viewer shows, under the names that `texloom render` gives.
 * @param {Session} session
 * @param {Studio} studio
 */
async function exportMaps(session, studio) {
  const { instance, graph } = session;
  try {
    const size = Number(find("export-size", HTMLSelectElement).value);
    const { outputs } = await studio.draw({ instance, size }, null);
    for (const { name, picture } of outputs) {
      download(`${[graph?.name, instance, name].filter(Boolean).join("_")}.png`, await encodePng(picture));
    }
    session.report("export", []);
  } catch (error) {
    session.report("export", [{ severity: "error", text: `nothing was exported: ${reason(error)}` }]);
  }
}
