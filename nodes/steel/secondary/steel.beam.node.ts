import { defineNode, input, output, type Trace, type ValuesOf } from '@/engine';
import type { Dof } from '@/solver';
import { t } from '@/text';
import { q } from '@/units';
import type { Combinations } from '@nodes/actions/combinations';
import { FrameBuilder } from '@nodes/frame/build/builder';
import type { GroupName } from '@nodes/frame/build/groups';
import { evenPoints } from '@nodes/frame/build/restraints';
import type { Frame } from '@nodes/frame/frame';
import { UPWARDS } from '@nodes/frame/geometry';
import { DB_SE } from '@nodes/shared/codes';
import { MEMBER } from '../member';
import { SECTION, STEEL_UNIT_WEIGHT } from '../section';
import { solveBench, uniformLoads } from './bench';
import { envelopeViews, traceGreatestForces } from './envelope';

const TITLE = t('Floor beam', 'Viga de forjado');
const BEAM: GroupName = { id: 'beam', label: TITLE, role: 'beam' };

/** DB SE table 4.2; a store's is that of EAE. */
const PSI_2 = { private: 0.3, public: 0.6, storage: 0.8 };

const PIN: Dof[] = ['ux', 'uy', 'uz', 'rx'];
const CLAMP: Dof[] = [...PIN, 'ry', 'rz'];
const ENDS = { simple: [PIN, PIN], propped: [CLAMP, PIN], fixed: [CLAMP, CLAMP], cantilever: [CLAMP, []] };

const INPUTS = {
  section: input.object(SECTION),
  span: input.quantity({ label: t('Span', 'Luz'), symbol: 'L', unit: 'm', default: 5, min: 0.1, main: true }),
  width: input.quantity({
    label: t('Width carried', 'Ancho tributario'),
    symbol: 's',
    unit: 'm',
    default: 3,
    above: 0,
  }),
  permanent: input.quantity({
    label: t('Permanent load', 'Carga permanente'),
    symbol: 'g_k',
    unit: 'kN/m2',
    default: 5,
    min: 0,
    main: true,
  }),
  imposed: input.quantity({
    label: t('Imposed load', 'Sobrecarga de uso'),
    symbol: 'q_k',
    unit: 'kN/m2',
    default: 2,
    min: 0,
    main: true,
  }),
  wall: input.quantity({
    label: t('Wall on the beam', 'Muro sobre la viga'),
    symbol: 'g_w',
    unit: 'kN/m',
    default: 0,
    min: 0,
  }),
  selfWeight: input.flag({ label: t('Add its own weight', 'Añadir su peso propio'), default: true }),
  use: input.choice({
    label: t('Use', 'Uso'),
    options: [
      { value: 'private', label: t('Dwellings or offices', 'Vivienda u oficinas') },
      { value: 'public', label: t('Public, shops or garages', 'Público, comercio o garaje') },
      { value: 'storage', label: t('Storage', 'Almacén') },
    ],
    default: 'public',
  }),
  ends: input.choice({
    label: t('Ends', 'Extremos'),
    options: [
      { value: 'simple', label: t('Simply supported', 'Biapoyada') },
      { value: 'propped', label: t('Fixed and pinned', 'Empotrada y apoyada') },
      { value: 'fixed', label: t('Fixed at both ends', 'Biempotrada') },
      { value: 'cantilever', label: t('Cantilever', 'En voladizo') },
    ],
    default: 'simple',
  }),
  restraintSpacing: input.optionalQuantity({
    label: t('Top flange held every', 'Ala superior sujeta cada'),
    help: t('0 if the slab holds it throughout.', '0 si el forjado la sujeta en toda su longitud.'),
    unit: 'm',
    min: 0,
    auto: t('at the supports only', 'solo en los apoyos'),
  }),
};

type Design = ValuesOf<typeof INPUTS>;

function combinationsOf({ use }: Design): Combinations {
  const terms = (permanent: number, imposed: number) => [
    { index: 0, factor: permanent },
    { index: 1, factor: imposed },
  ];
  return {
    cases: [
      { id: 'G', label: INPUTS.permanent.label, kind: 'permanent', surfaceLoads: [] },
      { id: 'Q', label: INPUTS.imposed.label, kind: 'imposed', surfaceLoads: [] },
    ],
    list: [
      { name: '1.35 G + 1.5 Q', situation: 'persistent', terms: terms(1.35, 1.5) },
      { name: 'G + Q', situation: 'characteristic', terms: terms(1, 1) },
      { name: `G + ${PSI_2[use]} Q`, situation: 'quasi-permanent', terms: terms(1, PSI_2[use]) },
    ],
  };
}

function lineLoads({ section, width, permanent, imposed, wall, selfWeight }: Design, trace?: Trace) {
  const own = selfWeight ? section.A * STEEL_UNIT_WEIGHT : 0;
  const loads = { G: permanent * width + wall + own, Q: imposed * width };
  const s = q.length(width);
  trace?.({
    symbol: 'g',
    label: t('Permanent, with the wall and its own weight', 'Permanente, con el muro y su peso propio'),
    formula: 'g_k * s + g_w + g_0',
    values: { g_k: q.pressure(permanent), s, g_w: q.lineLoad(wall), g_0: q.lineLoad(own) },
    result: q.lineLoad(loads.G),
  });
  trace?.({
    symbol: 'q',
    label: INPUTS.imposed.label,
    formula: 'q_k * s',
    values: { q_k: q.pressure(imposed), s },
    result: q.lineLoad(loads.Q),
  });
  trace?.({
    symbol: 'q_d',
    label: t('Design load', 'Carga de cálculo'),
    formula: '1.35 * g + 1.5 * q',
    values: { g: q.lineLoad(loads.G), q: q.lineLoad(loads.Q) },
    result: q.lineLoad(1.35 * loads.G + 1.5 * loads.Q),
    clause: 'DB SE 4.2.2',
  });
  return loads;
}

function frameOf(design: Design, trace?: Trace): Frame {
  const { section, span, ends, restraintSpacing } = design;
  const builder = new FrameBuilder();
  const [from, to] = [0, span].map((at, end) => builder.joint(`end-${end}`, [at, 0, 0]));
  builder.hold(from, ENDS[ends][0]);
  builder.hold(to, ENDS[ends][1]);

  const isCantilever = ends === 'cantilever';
  const supports = isCantilever ? [0] : [0, span];
  const top =
    restraintSpacing === 0 ? 'continuous' : restraintSpacing ? evenPoints(span, restraintSpacing) : supports;
  const { members } = builder.bar(BEAM, {
    id: 'beam',
    label: TITLE,
    section,
    joints: [from, to],
    top,
    bottom: supports,
    loadLevel: 'top',
  });
  const reference = isCantilever ? 2 * span : span;
  builder.gauge(BEAM, {
    kind: 'deflection',
    place: TITLE,
    reference,
    direction: UPWARDS,
    from,
    to: isCantilever ? from : to,
    members,
  });

  const directLoads = Object.entries(lineLoads(design, trace)).map(([loadCase, w]) => ({
    loadCase,
    loads: uniformLoads(members, [0, 0, -w]),
  }));
  return { ...builder.finish(TITLE, false), directLoads };
}

export default defineNode({
  type: 'steel.beam',
  category: 'members',
  codes: [DB_SE],
  title: TITLE,
  help: t(
    'One span under the uniform loads of a floor, with its deflections. Wire it to a steel check.',
    'Un vano con las cargas uniformes de un forjado, y sus flechas. Conéctelo a una comprobación de acero.',
  ),
  keywords: 'mezzanine joist girder cantilever jácena altillo entreplanta voladizo vigueta',
  inputs: INPUTS,
  outputs: { member: output.object(MEMBER, { main: true }) },

  run(design, { trace }) {
    const member = solveBench(frameOf(design, trace), combinationsOf(design));
    if (trace) traceGreatestForces(member, trace);
    return { member };
  },

  views: ({ outputs }) => envelopeViews(outputs.member),
});
