import { choice, draggable, find } from "../widget/dom.js";

/**
 * The lower pane's tabs, and the edge by which it is resized.
 * @param {(tab: string) => void} onTab
 */
export function connectDrawer(onTab) {
  const mark = choice(find("tabs", HTMLElement), (tab) => {
    find("drawer", HTMLElement).dataset.tab = tab;
    mark(tab);
    onTab(tab);
  });
  mark("graph");
  draggable(find("splitter", HTMLElement), (event) => {
    const share = Math.min(Math.max(1 - event.clientY / innerHeight, 0.05), 0.75);
    document.body.style.setProperty("--drawer", `${share * 100}vh`);
  });
}
