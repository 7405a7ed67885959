/** @import { Wire } from "../model/types.js" */

const CORNER_RADIUS = 10;

/**
 * The point a little way from a bend towards its neighbour.
 * @param {[number, number]} bend
 * @param {[number, number]} neighbour
 */
function near([x, y], [towardX, towardY]) {
  const share = Math.min(0.5, CORNER_RADIUS / Math.hypot(towardX - x, towardY - y));
  return [x + (towardX - x) * share, y + (towardY - y) * share];
}

/** @param {Wire} wire */
export function wireElement({ points, type }) {
  const steps = points.map((point, i) =>
    i === 0 || i === points.length - 1
      ? `${i === 0 ? "M" : "L"}${point}`
      : `L${near(point, points[i - 1])} Q${point} ${near(point, points[i + 1])}`,
  );
  const path = document.createElementNS("http://www.w3.org/2000/svg", "path");
  path.setAttribute("d", steps.join(" "));
  path.dataset.type = type;
  return path;
}
