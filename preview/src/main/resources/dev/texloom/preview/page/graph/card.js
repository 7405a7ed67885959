import { element, heading, prose } from "../widget/dom.js";
import { explain } from "../widget/tooltip.js";
import { count, counted } from "../widget/words.js";

/** @import { Card, Port } from "../model/types.js" */

/**
 * @param {Port} port
 * @param {"inlet" | "outlet"} side
 */
function portElement(port, side) {
  const made = element("span", { class: `port ${side}`, "data-type": port.type }, element("span", {}, port.name));
  made.style.top = `${port.y}px`;
  if (port.name) {
    explain(made, () => [heading(port.name, port.type), prose(port.documentation)]);
  }
  return made;
}

/** @param {Card} card */
function costInWords({ samples, writtenSamples, share }) {
  if (writtenSamples === 0) {
    return "No output reads it.";
  }
  if (samples === 0) {
    return "It has no samples of its own: the optimizer has folded it into its readers, or merged it with its equal.";
  }
  const saved = samples === writtenSamples ? "" : ` (${count(writtenSamples)} if none were shared)`;
  return `${counted(samples, "sample")} a pixel${saved}, and about ${Math.round(share * 100)}% of the arithmetic.`;
}

/** @param {Card} card */
function explanation(card) {
  const isExpression = card.kind === "expression";
  return [
    heading(card.name, `${isExpression ? "" : `${card.detail} · `}line ${card.line}`),
    ...(isExpression ? [element("pre", {}, card.detail)] : []),
    prose(card.documentation),
    ...(card.pictured ? [element("p", { class: "cost" }, costInWords(card))] : []),
  ];
}

/**
 * @param {Card} card
 * @param {number} largestShare that of the graph's costliest card
 */
function costBadge(card, largestShare) {
  const badge = element("span", { class: "samples" }, `×${count(card.samples)}`);
  const heat = largestShare > 0 ? card.share / largestShare : 0;
  badge.dataset.heat = heat > 0.66 ? "hot" : heat > 0.25 ? "warm" : "cold";
  return badge;
}

/**
 * @param {Card} card
 * @param {HTMLCanvasElement | null} thumbnail
 * @param {number} largestShare
 */
export function cardElement(card, thumbnail, largestShare) {
  const made = element(
    "button",
    { type: "button", class: `card ${card.kind}`, "data-name": card.name },
    element("strong", {}, card.name),
    element("small", {}, card.detail),
    ...(thumbnail ? [thumbnail] : []),
    ...(thumbnail && card.samples !== 0 ? [costBadge(card, largestShare)] : []),
    ...card.inlets.map((port) => portElement(port, "inlet")),
    ...card.outlets.map((port) => portElement(port, "outlet")),
  );
  made.classList.toggle("unread", card.pictured && card.writtenSamples === 0);
  const [left, top, width, height] = [...card.corner, card.width, card.height].map((length) => `${length}px`);
  Object.assign(made.style, { left, top, width, height });
  made.style.setProperty("--indent", `${card.indent}px`);
  explain(made, () => explanation(card));
  return made;
}
