import { element, find } from "../widget/dom.js";
import { counted } from "../widget/words.js";

/** @import { Session } from "../model/session.js" */
/** @import { Diagnostic } from "../model/types.js" */

/**
 * A report's first line, with the rest below it as the command line prints it.
 * @param {Diagnostic} problem
 */
function problemElement({ severity, text }) {
  const [first, ...rest] = text.trimEnd().split("\n");
  const [, place, kind, message] = /^(.*?)((?:error|warning)\[[a-z0-9-]+\]): (.*)$/.exec(first) ?? ["", "", "", first];
  const where = place.replace(/: $/, "");
  return element(
    "article",
    { "data-severity": severity },
    element("h3", {}, message),
    element("small", { title: where }, [kind, where.split(/[\\/]/).at(-1)].filter(Boolean).join(" · ")),
    element("pre", {}, rest.join("\n")),
  );
}

/**
 * The list of errors and warnings, and the button that sums it up and folds it away.
 * @param {Session} session
 */
export function connectProblems(session) {
  const list = find("problems", HTMLElement);
  const status = find("status", HTMLButtonElement);
  let shown = "";

  session.on(["problems"], () => {
    const problems = session.problems;
    if (JSON.stringify(problems) === shown) {
      return;
    }
    shown = JSON.stringify(problems);
    const tallies = ["error", "warning"].flatMap((kind) => {
      const number = problems.filter(({ severity }) => severity === kind).length;
      return number === 0 ? [] : [counted(number, kind)];
    });
    status.textContent = session.lost ? "Disconnected" : tallies.join(", ") || "Live";
    status.dataset.severity = problems[0]?.severity ?? "none";
    list.replaceChildren(...problems.map(problemElement));
    list.hidden = problems.length === 0;
  });
  status.addEventListener("click", () => (list.hidden = !list.hidden || session.problems.length === 0));
}
