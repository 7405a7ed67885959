import { element, find, heading, prose } from "../widget/dom.js";
import { explain, hideTooltip } from "../widget/tooltip.js";
import { fieldsFor } from "./fields.js";

/** @import { Session } from "../model/session.js" */
/** @import { Knob } from "../model/types.js" */

/** A longer array is better edited as text. */
const MOST_LEAVES = 32;

/**
 * @param {Session} session
 * @param {Knob} knob
 */
function control(session, knob) {
  const change = (/** @type {number[]} */ value) => {
    session.set(knob, value);
    show();
  };
  const rows = knob.leaves.slice(0, MOST_LEAVES).flatMap((leaf) => {
    const fields = fieldsFor(knob, leaf, (at, ...numbers) =>
      change(session.value(knob).toSpliced(at, numbers.length, ...numbers)),
    );
    return fields.map((row, i) => ({ path: i === 0 && leaf.path.includes(".") ? leaf.path : "", row }));
  });
  const reset = element("button", { type: "button", class: "reset", "aria-label": `Reset ${knob.name}` }, "reset");
  reset.addEventListener("click", () => change(knob.value));
  const name = element("span", { class: "name" }, knob.name);
  explain(name, () => [heading(knob.name, knob.type), prose(knob.documentation)]);
  const made = element(
    "div",
    { class: "control", "data-id": knob.id },
    element("div", { class: "title" }, name, reset),
    ...rows.map(({ path, row }) => element("div", { class: "row" }, path, ...row.map((field) => field.element))),
    ...(knob.leaves.length > MOST_LEAVES
      ? [prose(`The other ${knob.leaves.length - MOST_LEAVES} are in the file.`)]
      : []),
    ...(knob.instance === null && knob.documentation ? [prose(knob.documentation)] : []),
  );
  function show() {
    const value = session.value(knob);
    rows.forEach(({ row }) => row.forEach((field) => field.show(value)));
    made.classList.toggle("edited", value !== knob.value);
  }
  show();
  return made;
}

/**
 * @param {Session} session
 * @param {string | null} instance
 * @param {string} otherwise what to say if there is nothing to change
 */
function controlsOf(session, instance, otherwise) {
  const knobs = session.graph?.knobs.filter((knob) => knob.instance === instance) ?? [];
  return knobs.length > 0 ? knobs.map((knob) => control(session, knob)) : [prose(otherwise)];
}

/** @param {Session} session */
function showArguments(session) {
  const section = find("arguments", HTMLElement);
  const card = session.diagram?.cards.find(({ name, pictured }) => pictured && name === session.instance);
  section.hidden = !session.graph?.savable;
  if (card === undefined) {
    section.replaceChildren(
      element("h2", {}, "Instance"),
      prose("Click one in the graph to see it large and change its arguments."),
    );
  } else if (card.kind === "expression") {
    const source = element("pre", {}, card.detail);
    section.replaceChildren(
      element("h2", {}, "Expression"),
      element("h3", {}, card.name),
      source,
      prose(card.documentation),
    );
  } else {
    section.replaceChildren(
      element("h2", {}, "Instance"),
      heading(card.name, card.detail),
      prose(card.documentation),
      ...controlsOf(session, card.name, "None of its arguments is a literal."),
    );
  }
}

/**
 * The side pane: the graph's parameters, and the arguments of the selected instance.
 * @param {Session} session
 */
export function connectControls(session) {
  session.on(["graph", "reverted"], () => {
    hideTooltip();
    const none = session.graph?.savable ? "Declare a `param` to get a control here." : "The node has none.";
    find("parameters", HTMLElement).replaceChildren(
      element("h2", {}, "Parameters"),
      ...controlsOf(session, null, none),
    );
  });
  session.on(["graph", "reverted", "diagram", "selection"], () => showArguments(session));
}
