import { type Label, t } from '@/text';
import { combinationText } from '@/units';
import type { Column, Row, Table } from '@/views';
import { FORCE, FORCES_PER_STATION, type Member } from '@nodes/steel/member';
import { barsOf, type Frame, jointLabel } from '../frame';
import { layoutOf } from '../geometry';
import { memberMass } from '../loads/self-weight';
import { barForces } from '../results/bar-forces';
import { supportedJoints } from '../results/json';
import type { Response, Results } from '../results/results';
import { jointValues } from '../results/superpose';

const column = (label: string, unit: string, decimals = 2): Column => ({
  label,
  symbol: true,
  unit,
  decimals,
});

const JOINT: Column = { label: t('Joint', 'Nudo') };
const BAR: Column = { label: t('Bar', 'Barra') };
const COMBINATION: Column = { label: t('Combination', 'Combinación') };

const REACTIONS = [
  ...['R_x', 'R_y', 'R_z'].map((name) => column(name, 'kN')),
  ...['M_x', 'M_y', 'M_z'].map((name) => column(name, 'kN*m')),
];
const DISPLACEMENTS = [
  ...['u_x', 'u_y', 'u_z'].map((name) => column(name, 'mm')),
  ...['theta_x', 'theta_y', 'theta_z'].map((name) => column(name, 'mrad')),
];
const FORCES = [
  ...['N', 'V_y', 'V_z'].map((name) => column(name, 'kN')),
  ...['T', 'M_y', 'M_z'].map((name) => column(name, 'kN*m')),
];

/** Of the six values of a joint, those that a plane frame has. */
const IN_PLANE = [0, 2, 4];
const ALL = [0, 1, 2, 3, 4, 5];

export function jointTable(results: Results, response: Response, kind: 'reactions' | 'displacements'): Table {
  const shown = results.frame.plane ? IN_PLANE : ALL;
  const values = jointValues(results.states, response.terms, kind);
  const supported = supportedJoints(results);
  const rows = results.frame.joints.flatMap(({ id }, joint): Row[] =>
    kind === 'reactions' && !supported.has(id)
      ? []
      : [{ cells: [jointLabel(results.frame, id), ...shown.map((part) => values[6 * joint + part])] }],
  );
  if (kind === 'reactions') {
    const total = (part: number) =>
      results.frame.joints.reduce((sum, _, joint) => sum + values[6 * joint + part], 0);
    rows.push({
      cells: [t('Total', 'Total'), ...shown.map((part) => (part < 3 ? total(part) : null))],
      mark: 'total',
    });
  }
  const columns = shown.map((part) => (kind === 'reactions' ? REACTIONS : DISPLACEMENTS)[part]);
  return { kind: 'table', columns: [JOINT, ...columns], rows, caption: combinationText(response.name) };
}

interface ForcesAlong {
  label: Label;
  stations: Float64Array;
  forces: Float64Array;
}

/** The forces that are not zero throughout. */
function forcesInPlay(bars: readonly ForcesAlong[]): number[] {
  const inPlay = (force: number) =>
    bars.some(({ forces }) =>
      forces.some((value, at) => at % FORCES_PER_STATION === force && Math.abs(value) > 5e-3),
    );
  return ALL.filter((force) => force === FORCE.N || inPlay(force));
}

/** Where in `forces` one of them is greatest, or with a `sign` of −1 least. */
function extremeOf(forces: Float64Array, force: number, sign: number): number {
  let found = 0;
  for (let at = 0; at < forces.length; at += FORCES_PER_STATION) {
    if (sign * forces[at + force] > sign * forces[found + force] + 1e-9) found = at;
  }
  return found;
}

/** Each bar at its ends and at its peaks, with the forces that act together there. */
function forcesTable(bars: readonly ForcesAlong[], names: readonly string[], caption: Label): Table {
  const shown = forcesInPlay(bars);
  const single = names.length === 1;
  const sought = single ? [FORCE.My] : [FORCE.N, FORCE.My, FORCE.Mz].filter((force) => shown.includes(force));
  const rows = bars.flatMap(({ label, stations, forces }) => {
    const peaks = sought.flatMap((force) => [-1, 1].map((sign) => extremeOf(forces, force, sign)));
    const places = single ? [0, ...peaks, forces.length - FORCES_PER_STATION].sort((a, b) => a - b) : peaks;
    return [...new Set(places)].map((at): Row => {
      const block = at / FORCES_PER_STATION;
      const cells = [label, stations[block % stations.length], ...shown.map((force) => forces[at + force])];
      return {
        cells: single ? cells : [...cells, combinationText(names[Math.floor(block / stations.length)])],
      };
    });
  });
  const columns = [
    BAR,
    column('x', 'm'),
    ...shown.map((force) => FORCES[force]),
    ...(single ? [] : [COMBINATION]),
  ];
  return { kind: 'table', columns, rows, caption };
}

export function barForcesTable(results: Results, responses: readonly Response[], caption: Label): Table {
  const bars = barsOf(results.frame).map((bar) => ({
    label: bar.label,
    ...barForces(results, bar, responses),
  }));
  return forcesTable(
    bars,
    responses.map(({ name }) => name),
    caption,
  );
}

export function memberForcesTable({ bars, combinations }: Member): Table {
  const caption = t(
    'The extremes of each bar, with the forces that go with them',
    'Los extremos de cada barra, con sus esfuerzos concomitantes',
  );
  return forcesTable(
    bars,
    combinations.map(({ name }) => name),
    caption,
  );
}

/** What each group is made of, and weighs. */
export function groupsTable(frame: Frame): Table {
  const layout = layoutOf(frame);
  const sum = (values: number[]) => values.reduce((total, value) => total + value, 0);
  const masses = frame.groups.map(({ bars }) =>
    sum(bars.flatMap(({ members }) => members.map((id) => memberMass(frame, layout.line(id))))),
  );
  const rows = frame.groups.map(({ label, bars }, index): Row => {
    const sections = [...new Set(bars.map(({ section }) => section.name))].join(', ');
    return { cells: [label, sections, bars.length, sum(bars.map(({ length }) => length)), masses[index]] };
  });
  return {
    kind: 'table',
    columns: [
      { label: t('Group', 'Grupo') },
      { label: t('Section', 'Perfil') },
      { label: t('Bars', 'Barras'), decimals: 0 },
      { label: t('Length', 'Longitud'), unit: 'm', decimals: 1 },
      { label: t('Mass', 'Masa'), unit: 'kg', decimals: 0 },
    ],
    rows: [...rows, { cells: [t('Total', 'Total'), null, null, null, sum(masses)], mark: 'total' }],
  };
}
