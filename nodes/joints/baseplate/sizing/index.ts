import { checkOf, type Proposal, type Typed } from '@/engine';
import { joinLabels, t } from '@/text';
import { both, fromBase, q, toBase } from '@/units';
import { STEEL_DENSITY } from '@nodes/steel/section';
import { checkBasePlate, columnsOf, coveredSupports } from '../check';
import type { BasePlateCode } from '../codes';
import { designOf } from '../defaults';
import { describeAnchors, describePlate, describeStiffeners } from '../describe';
import type { Design } from '../design';
import type { Inputs } from '../inputs';
import { type PreparedJob, prepareJob } from '../job';
import { anchorCount } from '../model/layout';
import { type Layout, layoutsFor } from './layouts';
import { trialOn } from './trial';

const THICKNESSES = [12, 15, 18, 20, 22, 25, 30, 35, 40, 45, 50, 60].map((size) => toBase(size, 'mm'));
/** Above it a plate is hard to get, so it is tried only with nothing else left. */
const USUAL_THICKNESS = toBase(40, 'mm');

const SILENT = { warn() {}, inform() {} };

interface Search {
  job: PreparedJob;
  layouts: Layout[];
  design(changes: Partial<Inputs>): Design;
  passes(design: Design): boolean;
}

/** The lightest plate with its anchors, plain and with each number of stiffeners. */
export async function proposeSizes(node: string, inputs: Inputs, code: BasePlateCode): Promise<Proposal[]> {
  const job = await prepareJob(inputs, code);
  const columns = columnsOf(job.supports);
  const start = { ...inputs, ...RESET, anchorGrade: job.design.anchors.bolt.grade };

  const found = (['0', '2', '3'] as const).flatMap((stiffeners) => {
    const design = (changes: Partial<Inputs>) =>
      designOf({ ...start, stiffeners, ...changes }, code, columns, job.design.key);
    if (!canBeSized({ ...job, design: design({ a: 1, b: 1 }) })) return [];
    const search = { job, layouts: layoutsFor(job), design, passes: trialOn(job.supports) };
    return lightest(search, USUAL_THICKNESS) ?? lightest(search, Infinity) ?? [];
  });
  if (found.length === 0) return [NOTHING_PASSES];

  const proposals = found.map((design) => proposalOf(node, { ...job, design }));
  const effort = found.map((design) => massOf(design) * (design.stiffeners ? WELDING : 1));
  proposals[effort.indexOf(Math.min(...effort))].recommended = true;
  return proposals;
}

/** Stiffeners are recommended only where they save a quarter of the steel, for their welding. */
const WELDING = 4 / 3;

/** What follows from the new sizes, and so must not keep a value typed for the old ones. */
const RESET = {
  edge: undefined,
  sideEdge: undefined,
  anchorLength: undefined,
  washerSide: undefined,
  stiffenerThickness: undefined,
  stiffenerHeight: undefined,
  throat: undefined,
  anchorResistance: undefined,
  c: undefined,
} satisfies Partial<Inputs>;

const NOTHING_PASSES: Proposal = {
  label: t('No plate passes', 'Ninguna placa cumple'),
  detail: t(
    'Try a deeper or wider footing, bars or ties round the anchors, or a shear key; and mend any item that is not checked.',
    'Pruebe con una zapata de más canto o más ancha, armadura o cercos junto a los pernos, o un conector de cortante; y resuelva lo que quede sin comprobar.',
  ),
  passes: false,
  edits: [],
};

function canBeSized(job: PreparedJob): boolean {
  const checked = coveredSupports(job).filter(({ reactions }) => reactions.length > 0);
  return checked.length > 0 && checked.length === job.supports.length;
}

function massOf({ plate, anchors, stiffeners }: Design): number {
  // The outer stiffeners run the whole length and the central one about half of it, less their cut corners.
  const ribs = stiffeners
    ? (stiffeners.count === 2 ? 2 : 2.5) * 0.85 * plate.a * stiffeners.height * stiffeners.t
    : 0;
  const bars = anchorCount(anchors) * anchors.bolt.A * anchors.length;
  return STEEL_DENSITY * (plate.a * plate.b * plate.t + ribs + bars);
}

function lightest(search: Search, thickest: number): Design | undefined {
  const thicknesses = THICKNESSES.filter((thickness) => thickness <= thickest).reverse();
  const bySize = [...search.layouts].sort((one, other) => one.a * one.b - other.a * other.b);
  let best: { design: Design; changes: Partial<Inputs> } | undefined;
  let bestMass = Infinity;
  for (const layout of bySize) {
    for (const thickness of thicknesses) {
      if (STEEL_DENSITY * layout.a * layout.b * thickness >= bestMass) continue;
      const changes = { ...layout, t: thickness };
      const design = search.design(changes);
      if (massOf(design) >= bestMass) continue;
      if (!search.passes(design)) break;
      best = { design, changes };
      bestMass = massOf(design);
    }
  }
  return best && shortened(search, best.design, best.changes);
}

function shortened(search: Search, design: Design, changes: Partial<Inputs>): Design {
  for (let length = 150; toBase(length, 'mm') < design.anchors.length; length += 50) {
    const shorter = search.design({ ...changes, anchorLength: toBase(length, 'mm') });
    if (search.passes(shorter)) return shorter;
  }
  return design;
}

function proposalOf(node: string, job: PreparedJob): Proposal {
  const { design } = job;
  const check = checkOf(checkBasePlate(job, SILENT));
  const mass = both`${q.mass(Math.round(massOf(design) * 1000) / 1000)}`;
  return {
    label: joinLabels([describePlate(design), describeStiffeners(design)]),
    detail: joinLabels([describeAnchors(design), mass], ' · '),
    utilisation: check.utilisation,
    passes: check.verdict === 'pass',
    edits: Object.entries(typedValues(job)).map(([input, value]) => ({ node, input, value })),
  };
}

function typedValues({
  design: { plate, anchors, stiffeners },
  assumed,
}: PreparedJob): Record<string, Typed> {
  const mm = (length: number) => `${Math.round(fromBase(length, 'mm'))} mm`;
  return {
    ...Object.fromEntries(Object.keys(RESET).map((input) => [input, ''])),
    a: mm(plate.a),
    b: mm(plate.b),
    t: mm(plate.t),
    anchorsPerRow: anchors.perRow,
    anchorDiameter: mm(anchors.bolt.d),
    anchorGrade: anchors.bolt.grade,
    anchorLength: mm(anchors.length),
    stiffeners: String(stiffeners?.count ?? 0),
    // The assumed column follows the plate, so it is fixed before the plate changes.
    ...(assumed && { columnName: assumed.name }),
  };
}
