import type { Direction } from '@/solver';
import { t } from '@/text';
import type { UnitReading } from '@/units';
import { readRows, type TableRow, type Words } from '@nodes/shared/typed-table';
import type { FrameLoad } from '../loads';

export const COLUMNS = {
  on: {
    name: t('on', 'sobre'),
    aliases: ['bar', 'barra', 'joint', 'nudo', 'group', 'grupo'],
    required: true,
  },
  q: { name: t('q', 'q'), aliases: ['q1'], unit: 'kN/m' },
  q2: { name: t('q2', 'q2'), unit: 'kN/m' },
  F: { name: t('F', 'F'), aliases: ['P'], unit: 'kN' },
  M: { name: t('M', 'M'), unit: 'kN*m' },
  direction: { name: t('direction', 'dirección') },
  from: { name: t('from', 'desde'), aliases: ['at', 'en'], unit: 'm' },
  to: { name: t('to', 'hasta'), unit: 'm' },
};

type Row = TableRow<keyof typeof COLUMNS>;

const DIRECTIONS: Words<Direction | 'down'> = {
  down: ['down', 'abajo'],
  X: ['X', 'X', '+X'],
  Y: ['Y', 'Y', '+Y'],
  Z: ['Z', 'Z', '+Z', 'up', 'arriba'],
  x: ['local x', 'x local'],
  y: ['local y', 'y local'],
  z: ['local z', 'z local'],
};

const ONE_LOAD = t('Fill in one of q, F and M in each row.', 'Rellene solo una de q, F y M en cada fila.');
const NEEDS_AXIS = t('A moment needs its axis: X, Y or Z.', 'Un momento necesita su eje: X, Y o Z.');
const ONLY_LINES = t(
  'It belongs to a line load. Clear it, or give q.',
  'Corresponde a una carga lineal. Bórrelo o indique q.',
);

function loadOf(row: Row): FrameLoad {
  const given = (['q', 'F', 'M'] as const).filter((key) => row.text(key) !== '');
  if (given.length !== 1) throw row.fault(given[1] ?? 'q', ONE_LOAD);
  const kind = ({ q: 'line', F: 'force', M: 'moment' } as const)[given[0]];
  const way = row.word('direction', DIRECTIONS) ?? 'down';
  if (kind === 'moment' && !['X', 'Y', 'Z'].includes(way)) throw row.fault('direction', NEEDS_AXIS);
  const spare = (['q2', 'to'] as const).find((key) => kind !== 'line' && row.text(key) !== '');
  if (spare) throw row.fault(spare, ONLY_LINES);

  const sign = way === 'down' ? -1 : 1;
  const [value = 0, endValue, from, to] = ([given[0], 'q2', 'from', 'to'] as const).map((key) =>
    row.number(key),
  );
  return {
    on: row.text('on'),
    kind,
    direction: way === 'down' ? 'Z' : way,
    value: sign * value,
    ...(endValue !== undefined && { endValue: sign * endValue }),
    ...(from !== undefined && { from }),
    ...(to !== undefined && { to }),
  };
}

export function readFrameLoads(text: string, units: UnitReading): FrameLoad[] {
  return readRows(text, 'table', COLUMNS, units).map(loadOf);
}
