import { Problem, t } from '@/text';
import { en, es, fromBase, q } from '@/units';
import type { Footing } from '@nodes/foundations/footing';
import type { Section } from '@nodes/steel/section';
import { type Bolt, BOLT_SIZES, boltOf, RIBBED_SIZES } from '../bolts/bolt';
import type { BasePlateCode } from './codes';
import type { Anchors, Block, Design, Plate, ShearKey, Stiffeners } from './design';
import type { Inputs } from './inputs';
import { anchorClearance, NUT_ROOM_IN_DIAMETERS, type Pattern } from './model/layout';

/** Two layers of the footing's bars, on which the anchors stand. */
const BOTTOM_BARS = 0.04;
const USUAL_PITCH = 0.2;
const STIFFENER_THICKNESSES = [0.008, 0.01, 0.012, 0.015, 0.018, 0.02, 0.025, 0.03, 0.04, 0.05];

export const roundUp = (length: number, step: number) => Math.ceil(length / step - 1e-9) * step;
const roundDown = (length: number, step: number) => Math.floor(length / step + 1e-9) * step;

/** Settles what was left empty. It looks at sizes only, never at the loads, so every check can still fail. */
export function designOf(inputs: Inputs, code: BasePlateCode, columns: Section[], key?: ShearKey): Design {
  const { a, b, t: thickness, grade } = inputs;
  const plate: Plate = { a, b, t: thickness, grade, ...code.steel(grade, thickness) };
  const block = blockOf(inputs.footing);
  const stiffeners = stiffenersOf(inputs, code, columns);
  return {
    code,
    gammaM0: inputs.gammaM0 ?? code.gammaM0,
    plate,
    anchors: anchorsOf(inputs, plate, block, columns, stiffeners),
    stiffeners,
    key,
    block,
    grout: inputs.grout,
    friction: inputs.friction,
    anchorsTakeShear: inputs.shearBy === 'anchors',
    throat: inputs.throat,
    hangers: inputs.hangers,
    ties: inputs.ties,
    shortcuts: {
      fjdIsFcd: inputs.fjdIsFcd,
      stripsOnly: inputs.stripsOnly,
      spread: inputs.c,
      anchorResistance: inputs.anchorResistance,
    },
  };
}

function blockOf({ a, b, h, pedestal, fck, cover }: Footing): Block {
  const top = pedestal?.height ?? 0;
  return { a: pedestal?.a ?? a, b: pedestal?.b ?? b, depth: top + h, footing: { a, b, top }, fck, cover };
}

function stiffenersOf(inputs: Inputs, code: BasePlateCode, columns: Section[]): Stiffeners | undefined {
  if (inputs.stiffeners === '0') return undefined;
  const overhang = Math.max(...columns.map(({ shape }) => (inputs.a - shape.h) / 2));
  const thickness =
    inputs.stiffenerThickness ??
    STIFFENER_THICKNESSES.find((size) => size >= 0.6 * inputs.t - 1e-9) ??
    inputs.t;
  return {
    count: inputs.stiffeners === '2' ? 2 : 3,
    t: thickness,
    height: inputs.stiffenerHeight ?? roundUp(Math.max(overhang, 0.15), 0.05),
    fy: code.steel(inputs.grade, thickness).fy,
  };
}

function anchorsOf(
  inputs: Inputs,
  plate: Plate,
  block: Block,
  columns: Section[],
  stiffeners?: Stiffeners,
): Anchors {
  const length =
    inputs.anchorLength ?? Math.max(roundDown(block.depth - block.cover - BOTTOM_BARS, 0.01), 0.05);
  const bolt = boltFor(inputs, Math.min(length, block.depth - block.footing.top - block.cover - BOTTOM_BARS));
  const edgeX = inputs.edge ?? usualEdge(bolt.d);
  const edgeY = inputs.sideEdge ?? edgeX;
  requireRoom(plate.a, edgeX, inputs.edge === undefined ? 'a' : 'edge');
  requireRoom(plate.b, edgeY, inputs.sideEdge === undefined ? 'b' : 'sideEdge');

  const pattern = { perRow: 2, perSide: inputs.anchorsPerSide, edgeX, edgeY };
  const perRow = inputs.anchorsPerRow ?? usualRow(plate, pattern, bolt, columns, stiffeners);
  return { ...pattern, perRow, bolt, end: inputs.anchorEnd, length, washer: inputs.washerSide ?? 3 * bolt.d };
}

export function usualEdge(diameter: number): number {
  return roundUp(Math.max(2 * diameter, Math.min(2.5 * diameter, 0.05)), 0.005);
}

function requireRoom(side: number, edge: number, input: string): void {
  if (side > 2 * edge + 1e-9) return;
  throw new Problem(
    t(
      en`Anchors ${q.mm(edge)} from each edge do not fit in a side of ${q.mm(side)}. Enlarge the plate, or shorten the distance.`,
      es`Unos pernos a ${q.mm(edge)} de cada borde no caben en un lado de ${q.mm(side)}. Amplíe la placa, o reduzca la distancia.`,
    ),
    input,
  );
}

function boltFor(inputs: Inputs, depth: number): Bolt {
  const size = inputs.anchorDiameter === undefined ? usualSize(inputs, depth) : sizeOf(inputs.anchorDiameter);
  const rolled = RIBBED_SIZES.includes(size);
  const bolt = boltOf(size, inputs.anchorGrade ?? (rolled ? 'B500S' : '5.6'), inputs.cutThread);
  if (rolled || !bolt.ribbed) return bolt;
  throw new Problem(
    t(
      `There is no ribbed bar of ${size} mm. Choose ${RIBBED_SIZES.join(', ')} mm, or a bolt steel such as 5.6.`,
      `No hay barra corrugada de ${size} mm. Elija ${RIBBED_SIZES.join(', ')} mm, o un acero de tornillo como 5.6.`,
    ),
    'anchorDiameter',
  );
}

/** Each usual size in mm, with the least thickness and side of plate and the least depth that suit it. */
const USUAL_SIZES = [
  { size: 25, thickness: 0.025, side: 0.4, depth: 0.35 },
  { size: 20, thickness: 0.015, side: 0.3, depth: 0.2 },
  { size: 16, thickness: 0.01, side: 0.25, depth: 0.16 },
];

function usualSize(inputs: Inputs, depth: number): number {
  const reaches = (length: number, least: number) => length >= least - 1e-9;
  const suited = USUAL_SIZES.find(
    (usual) =>
      reaches(inputs.t, usual.thickness) &&
      reaches(Math.min(inputs.a, inputs.b), usual.side) &&
      reaches(depth, usual.depth),
  );
  return suited?.size ?? 12;
}

function sizeOf(diameter: number): number {
  const size = BOLT_SIZES.find((listed) => Math.abs(listed - fromBase(diameter, 'mm')) < 1e-6);
  if (size !== undefined) return size;
  throw new Problem(
    t(
      en`There is no anchor of ${q.mm(diameter)}. Choose ${BOLT_SIZES.join(', ')} mm.`,
      es`No hay pernos de ${q.mm(diameter)}. Elija ${BOLT_SIZES.join(', ')} mm.`,
    ),
    'anchorDiameter',
  );
}

/** The count nearest to the usual pitch that leaves room for every nut. */
function usualRow(
  plate: Plate,
  pattern: Pattern,
  bolt: Bolt,
  columns: Section[],
  stiffeners?: Stiffeners,
): number {
  const span = plate.b - 2 * pattern.edgeY;
  const usual = Math.ceil(span / USUAL_PITCH - 1e-9) + 1;
  const hasRoom = (perRow: number) =>
    span / (perRow - 1) >= 3 * bolt.d0 &&
    columns.every(
      (column) =>
        anchorClearance(column, plate, { ...pattern, perRow }, stiffeners) >=
        NUT_ROOM_IN_DIAMETERS * bolt.d - 1e-9,
    );
  return (
    [usual, usual + 1, usual - 1, 2].find((perRow) => perRow >= 2 && hasRoom(perRow)) ?? Math.max(usual, 2)
  );
}
