// The parts of the panel. Each shows the latest text without being made again, so that a drag or a focus goes on.

import { button, element, heading, prose, selectOf } from "../widget/dom.js";
import { explain } from "../widget/tooltip.js";
import { fieldsFor } from "./fields.js";
import { gradientField, isGradient } from "./gradient.js";

/** @import { Session } from "../model/session.js" */
/** @import { Control, Gesture } from "../model/types.js" */

/** A longer array is better edited as text. */
const MOST_LEAVES = 32;

export class Form {
  /** @type {(() => void)[]} */
  #updates = [];

  /** @param {Session} session */
  constructor(session) {
    this.session = session;
  }

  update() {
    this.#updates.forEach((update) => update());
  }

  /** @param {() => void} update is called now, and after each change */
  watch(update) {
    this.#updates.push(update);
    update();
  }

  /**
   * A field of text that makes a gesture when it is left, or at Enter. A refusal stands below it.
   * @param {string} label
   * @param {() => string} read
   * @param {(text: string) => Gesture} gesture
   * @param {Record<string, string>} attributes
   */
  text(label, read, gesture, attributes = {}) {
    const input = element("textarea", { "aria-label": label, rows: "1", spellcheck: "false", ...attributes });
    const objection = element("p", { class: "objection", role: "alert" });
    const settle = (/** @type {string} */ refusal) => {
      input.ariaInvalid = String(refusal !== "");
      input.classList.toggle("uncommitted", refusal !== "");
      objection.replaceChildren(...prose(refusal).childNodes);
      input.value = refusal === "" ? read() : input.value;
    };
    const commit = async () => {
      if (input.classList.contains("uncommitted") && input.ariaInvalid !== "true") {
        input.classList.remove("uncommitted");
        const typed = input.value;
        const refusal =
          typed === read() ? "" : await this.session.request("gesture", { gesture: gesture(typed.trim()) });
        input.value = typed;
        settle(refusal);
      }
    };
    input.addEventListener("input", () => {
      input.classList.add("uncommitted");
      input.ariaInvalid = "false";
    });
    input.addEventListener("blur", commit);
    input.addEventListener("keydown", (event) => {
      if (event.key === "Escape") {
        settle("");
      } else if (event.key === "Enter" && !event.shiftKey) {
        event.preventDefault();
        commit();
      }
    });
    this.watch(() => input.classList.contains("uncommitted") || settle(""));
    return element("div", { class: "text" }, input, objection);
  }

  /**
   * @param {string} label
   * @param {string[]} options
   * @param {() => string} read
   * @param {(value: string) => unknown} write
   * @param {(value: string) => string} spell
   */
  select(label, options, read, write, spell = (value) => value) {
    const input = selectOf(label, options.includes(read()) ? options : [...options, read()], spell);
    input.addEventListener("change", () => write(input.value));
    this.watch(() => (input.value = read()));
    return input;
  }

  /**
   * The sliders, pickers and fields of a value.
   * @param {Control} first
   * @param {(text: string) => Gesture} [rewrite] sets the value as text, so that an array can change its length
   */
  value(first, rewrite) {
    const session = this.session;
    const control = () => session.view?.controls.find(({ id }) => id === first.id) ?? first;
    let value = session.value(first);
    let step = "";
    const change = (/** @type {number[]} */ changed) => {
      value = changed;
      show();
      step ||= `${first.id} ${Date.now()}`;
      if (session.view?.kind === "node") {
        session.tryValue(first, value);
      } else {
        session.perform({ kind: "value", id: first.id, value }, step);
      }
    };
    const set = (/** @type {number} */ at, /** @type {number[]} */ ...numbers) =>
      change(value.toSpliced(at, numbers.length, ...numbers));
    const rows = isGradient(first)
      ? [{ path: "", row: [gradientField(first, change, rewrite && ((text) => session.perform(rewrite(text))))] }]
      : first.leaves.slice(0, MOST_LEAVES).flatMap((leaf) =>
          fieldsFor(first, leaf, set).map((row, i) => ({
            path: i === 0 && leaf.path.includes(".") ? leaf.path : "",
            row,
          })),
        );
    const show = () => rows.forEach(({ row }) => row.forEach((field) => field.show(value)));
    const made = element(
      "div",
      { class: "rows" },
      ...rows.map(({ path, row }) => element("div", { class: "row" }, path, ...row.map((field) => field.element))),
    );
    for (const type of ["pointerdown", "focusout"]) {
      made.addEventListener(type, () => (step = ""));
    }
    this.watch(() => {
      value = session.value(control());
      show();
    });
    return made;
  }
}

/**
 * A name with its tools, above some fields.
 * @param {{name: string, documentation?: string}} subject
 * @param {string} remark
 * @param {Node[]} tools
 * @param {Node[]} fields
 */
export function labelled({ name, documentation }, remark, tools, ...fields) {
  const label = element("span", { class: "name" }, name);
  if (documentation) {
    explain(label, () => [heading(name, remark), prose(documentation)]);
  }
  return element(
    "div",
    { class: "control", "data-name": name },
    element("div", { class: "title" }, label, ...tools),
    ...fields,
  );
}

/**
 * A small button beside a name.
 * @param {string} text
 * @param {string} label
 * @param {() => unknown} action
 */
export function tool(text, label, action) {
  return button(text, action, { class: "quiet", "aria-label": label, title: label });
}

/**
 * @param {string} title
 * @param {Node[]} tools
 * @param {Node[]} content
 */
export function section(title, tools, ...content) {
  return element(
    "section",
    { "aria-label": title },
    element("div", { class: "title" }, element("h2", {}, title), ...tools),
    ...content,
  );
}
