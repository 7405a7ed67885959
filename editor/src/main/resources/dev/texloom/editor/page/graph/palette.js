import { ask } from "../model/server.js";
import { Task } from "../model/task.js";
import { button, element, paint, prose } from "../widget/dom.js";
import { popUp, toast } from "../widget/popup.js";
import { reason } from "../widget/words.js";
import { misfit } from "./fit.js";
import { endOf } from "./pointer.js";

/** @import { GraphRenderer } from "../draw/renderer.js" */
/** @import { Session } from "../model/session.js" */
/** @import { PaletteEntry, Point } from "../model/types.js" */
/** @import { Socket } from "./graph-view.js" */

const THUMBNAIL_SIZE = 64;
const CARD_WIDTH = 128;
const FIRST_PORT_OFFSET = 48;
const GROUP_ORDER = ["outputs", "this folder", "used here", "pattern", "noise", "shape", "color", "filter", "graph"];

/**
 * @param {string} what
 * @param {string} name
 * @param {string} documentation
 * @param {string | null} takes the port type of its inlet, if it has one
 * @param {string | null} gives the type of its outlet, if it has one
 * @returns {PaletteEntry}
 */
function statement(what, name, documentation, takes, gives) {
  return {
    what,
    name,
    documentation,
    group: what === "output" ? "outputs" : "graph",
    inlets: takes === null ? [] : [{ name: "value", portType: takes, valueType: "" }],
    outlets: gives === null ? [] : [{ name: "", portType: "any", valueType: gives }],
  };
}

const STATEMENTS = [
  statement("output", "albedo", "An output: the material's colour.", "color", null),
  statement("output", "normal", "An output: the material's normal map.", "normal", null),
  ...["roughness", "height", "metallic", "occlusion"].map((name) =>
    statement("output", name, `An output: the material's ${name} map.`, "gray", null),
  ),
  statement("output", "emission", "An output: the light that the material gives.", "color", null),
  statement("output", "result", "An output of any kind.", "any", null),
  statement("expression", "expression", "A formula in GLSL, of other cards and `uv`.", "any", "float"),
  statement("input", "picture", "An input: a picture that the host binds.", null, "vec4"),
  statement("param", "amount", "A param: a number that can change while the shader runs.", null, "float"),
  statement("param", "tint", "A param: a colour that can change while the shader runs.", null, "vec3"),
];

/**
 * The port by which an entry would take a wire. Of a node's parameters, only one that has no input is offered for it.
 * @param {PaletteEntry} entry
 * @param {Socket} socket
 */
function portFor(entry, socket) {
  if ("inlet" in socket) {
    return entry.outlets.find(
      (outlet) => !misfit({ ...outlet, type: entry.what === "param" ? "value" : "" }, socket.inlet),
    );
  }
  const images = entry.inlets.filter(({ valueType }) => valueType === "");
  const ports =
    socket.outlet.type === "value" && entry.what === undefined
      ? entry.inlets.filter((port) => !images.includes(port))
      : images;
  return ports.find((inlet) => !misfit(socket.outlet, inlet));
}

/**
 * How well an entry answers a search: lower is better, and infinity is not at all.
 * @param {PaletteEntry} entry
 * @param {string} query
 */
function rank({ name, group, documentation }, query) {
  const [spoken, words] = [name.replaceAll("_", " "), query.toLowerCase().replaceAll("_", " ").trim()];
  const described = `${spoken} ${group} ${documentation}`.toLowerCase();
  const tests = [
    spoken === words,
    spoken.startsWith(words),
    spoken.includes(words),
    words.split(/\s+/).every((word) => described.includes(word)),
  ];
  return tests.includes(true) ? tests.indexOf(true) : Infinity;
}

/** The searchable list of all that can be added to a graph. */
export class Palette {
  #session;
  #renderer;
  #groups = element("nav", { class: "groups", "aria-label": "Groups" });
  #list = element("div", { class: "entries", role: "listbox" });
  /** @type {Map<string, ImageData>} thumbnails by file and fingerprint */
  #pictures = new Map();
  /** @type {Map<Element, PaletteEntry>} */
  #rows = new Map();
  #drawing = new Task(this.#list, () => this.#drawVisible());

  /**
   * @param {Session} session
   * @param {GraphRenderer} renderer
   */
  constructor(session, renderer) {
    this.#session = session;
    this.#renderer = renderer;
    // The search field keeps the keys.
    this.#groups.addEventListener("mousedown", (event) => event.preventDefault());
    this.#list.addEventListener("scroll", () => this.#drawing.request());
  }

  /**
   * @param {{clientX: number, clientY: number}} pointer
   * @param {Point} at where on the sheet the card is to be
   * @param {Socket} [socket] the other end of a wire, which the card must fit
   */
  async open({ clientX, clientY }, at, socket) {
    const search = element("input", {
      type: "search",
      placeholder: socket ? "Search the nodes that fit" : "Search nodes",
      "aria-label": "Search nodes",
    });
    const dialog = element(
      "dialog",
      { class: "palette", "aria-label": "Add a node" },
      search,
      this.#groups,
      this.#list,
    );
    const choose = (/** @type {PaletteEntry} */ entry) => {
      dialog.close();
      this.#add(entry, at, socket);
    };
    this.#show([], choose, false);
    popUp(dialog, [clientX, clientY]);
    const loading = ask("palette", { path: this.#session.view?.path }).then(({ nodes }) => {
      const place = (/** @type {PaletteEntry} */ { group }) =>
        group === "outputs" && !socket
          ? Infinity
          : GROUP_ORDER.includes(group)
            ? GROUP_ORDER.indexOf(group)
            : GROUP_ORDER.length;
      const taken = (/** @type {PaletteEntry} */ { what, name }) =>
        what === "output" && name !== "result" && this.#session.card(`output:${name}`);
      const entries = [...nodes, ...STATEMENTS]
        .filter((entry) => !taken(entry) && (!socket || portFor(entry, socket)))
        .sort((a, b) => place(a) - place(b) || a.group.localeCompare(b.group));
      const filter = () => {
        const found = entries.filter((entry) => rank(entry, search.value) < Infinity);
        this.#show(
          found.sort((a, b) => rank(a, search.value) - rank(b, search.value)),
          choose,
          search.value === "",
        );
      };
      search.addEventListener("input", filter);
      filter();
    });
    search.addEventListener("keydown", (event) => this.#key(event, loading, dialog));
    await loading.catch((error) => {
      dialog.close();
      toast(reason(error));
    });
  }

  /**
   * @param {KeyboardEvent} event
   * @param {Promise<void>} loading
   * @param {HTMLDialogElement} dialog
   */
  async #key(event, loading, dialog) {
    const step = { ArrowDown: 1, ArrowUp: -1, Enter: 0, Escape: 0 }[event.key];
    if (step !== undefined) {
      event.preventDefault();
      await loading;
      const rows = /** @type {HTMLElement[]} */ ([...this.#rows.keys()]);
      const chosen = rows.at((rows.findIndex((row) => row.ariaSelected === "true") + step) % rows.length);
      rows.forEach((row) => (row.ariaSelected = String(row === chosen)));
      chosen?.scrollIntoView({ block: "nearest" });
      if (event.key === "Enter") {
        chosen?.click();
      } else if (event.key === "Escape") {
        dialog.close();
      }
    }
  }

  /**
   * @param {PaletteEntry[]} entries
   * @param {(entry: PaletteEntry) => void} choose
   * @param {boolean} grouped
   */
  #show(entries, choose, grouped) {
    this.#rows.clear();
    this.#list.replaceChildren(
      ...entries.flatMap((entry, i) => {
        const picture = entry.what
          ? element("span", { class: `symbol ${entry.what}` })
          : element("canvas", { class: "checkered" });
        const attributes = {
          role: "option",
          "aria-label": entry.name,
          "aria-selected": String(i === 0),
          title: entry.documentation,
        };
        const row = element("div", attributes, picture, element("strong", {}, entry.name), prose(entry.documentation));
        row.addEventListener("click", () => choose(entry));
        this.#rows.set(row, entry);
        return grouped && entry.group !== entries[i - 1]?.group ? [element("h2", {}, entry.group), row] : [row];
      }),
    );
    this.#groups.replaceChildren(
      ...[...this.#list.querySelectorAll("h2")].map((heading) =>
        button(heading.textContent ?? "", () => heading.scrollIntoView(), { class: "quiet", tabindex: "-1" }),
      ),
    );
    this.#list.scrollTop = 0;
    this.#drawing.request();
  }

  async #drawVisible() {
    for (const [row, { path, fingerprint }] of [...this.#rows]) {
      const [box, frame] = [row, this.#list].map((part) => part.getBoundingClientRect());
      const canvas = row.querySelector("canvas:not([width])");
      if (
        path &&
        canvas instanceof HTMLCanvasElement &&
        row.isConnected &&
        box.bottom > frame.top &&
        box.top < frame.bottom
      ) {
        const key = `${path} ${fingerprint}`;
        const picture = this.#pictures.get(key) ?? (await this.#thumbnail(path, row));
        if (picture !== null) {
          this.#pictures.set(key, picture);
          paint(canvas, picture);
        }
      }
    }
  }

  /**
   * A node's picture, which is empty if it cannot be drawn. Null if its row went away meanwhile.
   * @param {string} path
   * @param {Element} row
   */
  async #thumbnail(path, row) {
    try {
      const source = await ask("outline", { path });
      const subject = { source, card: null, size: THUMBNAIL_SIZE, isWanted: () => row.isConnected };
      return (await this.#renderer.draw(subject, null)).outputs[0].picture;
    } catch {
      return row.isConnected ? new ImageData(1, 1) : null;
    }
  }

  /**
   * @param {PaletteEntry} entry
   * @param {Point} at
   * @param {Socket} [socket]
   */
  #add(entry, [x, y], socket) {
    const { what = "node", name, file, outlets } = entry;
    const wire = socket && { port: portFor(entry, socket)?.name, ["outlet" in socket ? "from" : "to"]: endOf(socket) };
    // The new card's port comes to lie where the wire was dropped.
    const left = socket && "inlet" in socket ? x - CARD_WIDTH : x;
    const top = socket ? y - (what === "output" || what === "param" ? 15 : FIRST_PORT_OFFSET) : y;
    this.#session.perform({ kind: "add", what, name, file, type: outlets[0]?.valueType, at: [left, top], ...wire });
  }
}
