import { defineNode, output, type Trace, type ValuesOf } from '@/engine';
import { t } from '@/text';
import { both, q } from '@/units';
import type { Plot } from '@/views';
import { type Bar, type Deformation, FORCE, FORCES_PER_STATION, MEMBER, type Role } from '../member';
import { lengthFactor, type Restraint, sways } from './end-restraint';
import { TYPED_INPUTS } from './inputs';

type Typed = ValuesOf<typeof TYPED_INPUTS>;

const GAPS = 12;
const NAME = t('Typed forces', 'Esfuerzos dados');

/** The moment over the typed one, at a part of the length. */
const SHAPES: Record<Typed['diagram'], (part: number, psi: number) => number> = {
  linear: (part, psi) => 1 + (psi - 1) * part,
  'uniform-load': (part) => 4 * part * (1 - part),
  'point-load': (part) => 1 - Math.abs(2 * part - 1),
  'fixed-ends': (part) => 6 * part * (1 - part) - 1,
};

/** Every force but My keeps its typed value along the bar, so that the greatest act together. */
function forcesOf({ N, Vy, Vz, T, My, Mz, diagram, psi }: Typed): Float64Array {
  // A load in the span acts downwards if My is positive. Typed for fixed ends, its sign may be that of either moment.
  const peak = diagram === 'fixed-ends' ? Math.abs(My) : My;
  const stations = Array.from({ length: GAPS + 1 }, (_, at) => [
    N,
    Vy,
    Vz,
    T,
    peak * SHAPES[diagram](at / GAPS, psi),
    Mz,
  ]);
  return Float64Array.from(stations.flat());
}

function bucklingLength(
  typed: number | undefined,
  length: number,
  restraint: Restraint,
  trace?: Trace,
): number {
  const { axis } = restraint;
  const step = { symbol: `L_cr_${axis}`, label: t('Buckling length', 'Longitud de pandeo') };
  if (typed !== undefined) {
    trace?.({ ...step, result: q.length(typed) });
    return typed;
  }
  const beta = lengthFactor(restraint, trace);
  const values = { [`beta_${axis}`]: q.ratio(beta), L: q.length(length) };
  trace?.({ ...step, formula: `beta_${axis} * L`, values, result: q.length(beta * length) });
  return beta * length;
}

/** A cantilever's tip is free sideways too, unless its ends or its buckling length say that it is held. */
function weakAxisEnds({ endsY, endsZ, LcrZ, length }: Typed): Restraint['ends'] {
  const mayBeFree = LcrZ === undefined || LcrZ > length;
  return endsZ ?? (endsY === 'cantilever' && mayBeFree ? 'cantilever' : 'pinned');
}

function barOf(typed: Typed, trace?: Trace): Bar {
  const { section, length, loadLevel, LLT, C1, Mcr, Cmy, Cmz, CmLT, F } = typed;
  const aboutY: Restraint = { axis: 'y', ends: typed.endsY, eta: [typed.eta1Y, typed.eta2Y] };
  const aboutZ: Restraint = { axis: 'z', ends: weakAxisEnds(typed), eta: [typed.eta1Z, typed.eta2Z] };
  const held = aboutZ.ends === 'cantilever' ? [0] : [0, length];
  return {
    id: 'bar',
    label: section.name,
    length,
    section,
    stations: Float64Array.from({ length: GAPS + 1 }, (_, at) => (length * at) / GAPS),
    forces: forcesOf(typed),
    LcrY: bucklingLength(typed.LcrY, length, aboutY, trace),
    LcrZ: bucklingLength(typed.LcrZ, length, aboutZ, trace),
    swayY: sways(aboutY),
    swayZ: sways(aboutZ),
    top: held,
    bottom: held,
    loadLevel,
    given: { LLT, C1, Mcr, Cmy, Cmz, CmLT, F },
  };
}

function deformationsOf(typed: Typed): Deformation[] {
  const { length, deflection, drift } = typed;
  const deformation = (kind: Deformation['kind'], movement: number, reference: number): Deformation => {
    const total = Float64Array.of(Math.abs(movement));
    return {
      kind,
      place: NAME,
      reference,
      total,
      variable: total,
      storey: kind === 'drift' && typed.oneStoreyOfSeveral,
    };
  };
  const span = typed.endsY === 'cantilever' ? 2 * length : length;
  return [
    ...(deflection === undefined ? [] : [deformation('deflection', deflection, span)]),
    ...(drift === undefined ? [] : [deformation('drift', drift, length)]),
  ];
}

function roleOf({ role, N, My, Mz }: Typed): Role {
  if (role) return role;
  if (N < 0) return 'column';
  return My === 0 && Mz === 0 ? 'chord' : 'beam';
}

function momentPlot({ stations, forces }: Bar): Plot {
  const points = Array.from(
    stations,
    (at, station) => [at, forces[station * FORCES_PER_STATION + FORCE.My]] as const,
  );
  return {
    kind: 'plot',
    x: { label: t('Along the bar', 'A lo largo de la barra'), unit: 'm' },
    y: { label: t('Moment', 'Momento'), unit: 'kN*m', from: 0 },
    series: [{ points, style: 'area', pen: 'positive' }],
    caption: both`N = ${q.force(forces[FORCE.N])}`,
  };
}

export default defineNode({
  type: 'steel.member',
  category: 'members',
  title: t('Member, typed forces', 'Barra con esfuerzos dados'),
  help: t(
    'A steel member with design forces from elsewhere. They are taken to act together.',
    'Una barra de acero con esfuerzos de cálculo obtenidos aparte. Se suponen concomitantes.',
  ),
  keywords: 'column beam strut manual pilar viga soporte esfuerzos a mano',
  inputs: TYPED_INPUTS,
  outputs: { member: output.object(MEMBER, { main: true }) },

  run(typed, { trace }) {
    trace?.({ symbol: 'L', label: t('Length', 'Longitud'), result: q.length(typed.length) });
    return {
      member: {
        name: NAME,
        role: roleOf(typed),
        typed: true,
        bars: [barOf(typed, trace)],
        combinations: [{ name: '', situation: 'persistent' as const }],
        serviceCombinations: [{ name: '', situation: typed.situation }],
        deformations: deformationsOf(typed),
      },
    };
  },

  views: ({ outputs }) => [
    {
      id: 'moment',
      title: t('Bending moment', 'Momentos flectores'),
      kind: 'picture',
      build: () => momentPlot(outputs.member.bars[0]),
    },
  ],
});
