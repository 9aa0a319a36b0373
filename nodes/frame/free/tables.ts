// The two tables of a free frame, as they are typed.
import { t } from '@/text';
import type { UnitReading } from '@/units';
import { meaningOf, readRows, type TableRow, type Words } from '@nodes/shared/typed-table';
import type { Vector } from '@nodes/site/building';
import type { SupportKind } from '../build/supports';

export const JOINT_COLUMNS = {
  id: { name: t('joint', 'nudo'), aliases: ['node', 'id', 'name', 'nombre'], required: true },
  x: { name: t('x', 'x'), unit: 'm', required: true },
  y: { name: t('y', 'y'), unit: 'm' },
  z: { name: t('z', 'z'), unit: 'm', required: true },
  support: { name: t('support', 'apoyo') },
};

export const BAR_COLUMNS = {
  id: { name: t('bar', 'barra'), aliases: ['member', 'id', 'name', 'nombre'], required: true },
  from: { name: t('from', 'desde'), aliases: ['start', 'inicio'], required: true },
  to: { name: t('to', 'hasta'), aliases: ['end', 'fin'], required: true },
  section: { name: t('section', 'perfil'), aliases: ['sección'] },
  group: { name: t('group', 'grupo') },
  hinges: { name: t('hinges', 'rótulas'), aliases: ['releases', 'articulaciones'] },
  roll: { name: t('roll', 'giro'), unit: 'deg' },
  top: { name: t('top held', 'sujeción superior'), aliases: ['top', 'superior'], unit: 'm' },
  bottom: { name: t('bottom held', 'sujeción inferior'), aliases: ['bottom', 'inferior'], unit: 'm' },
};

export const SUPPORT_WORDS: Words<SupportKind | 'free'> = {
  fixed: ['fixed', 'empotrado', 'empotramiento', 'empotrada'],
  pinned: ['pinned', 'articulado', 'articulación', 'articulada', 'pin'],
  roller: ['roller', 'deslizante', 'rodillo'],
  free: ['free', 'libre', '-'],
};

const HINGE_WORDS: Words<TypedBar['hinges']> = {
  none: ['none', 'ninguna', '-'],
  start: ['start', 'inicio'],
  end: ['end', 'fin'],
  both: ['both', 'ambas'],
  tie: ['tie', 'tirante', 'tension-only'],
};

export interface TypedJoint {
  id: string;
  position: Vector;
  support?: SupportKind;
  row: TableRow<keyof typeof JOINT_COLUMNS>;
}

export interface TypedBar {
  id: string;
  from: TypedJoint;
  to: TypedJoint;
  section: string;
  group: string;
  hinges: 'none' | 'start' | 'end' | 'both' | 'tie';
  /** In degrees. */
  roll: number;
  /** How far apart each flange is held between the ends, if it is. */
  top?: number | 'continuous';
  bottom?: number | 'continuous';
  row: TableRow<keyof typeof BAR_COLUMNS>;
}

const TWICE = t(
  'An earlier row has this name. Rename one.',
  'Una fila anterior tiene este nombre. Cambie uno.',
);
const NO_SPACING = t(
  'Give a spacing of 0.1 m or more, or "continuous".',
  'Indique una separación de 0,1 m o más, o «continua».',
);

function requireDistinct(items: readonly (TypedJoint | TypedBar)[]): void {
  const seen = new Set<string>();
  for (const { id, row } of items) {
    if (seen.has(id)) throw row.fault('id', TWICE);
    seen.add(id);
  }
}

export function readJoints(text: string, units?: UnitReading): TypedJoint[] {
  const joints = readRows(text, 'joints', JOINT_COLUMNS, units).map((row): TypedJoint => {
    const support = row.word('support', SUPPORT_WORDS);
    const [x, y, z] = (['x', 'y', 'z'] as const).map((axis) => row.number(axis) ?? 0);
    return {
      id: row.text('id'),
      position: [x, y, z],
      support: support === 'free' ? undefined : support,
      row,
    };
  });
  requireDistinct(joints);
  return joints;
}

function spacingOf(row: TypedBar['row'], flange: 'top' | 'bottom'): TypedBar['top'] {
  if (meaningOf(row.text(flange), { continuous: ['continuous', 'continua', 'continuo'] }))
    return 'continuous';
  const spacing = row.number(flange);
  if (spacing !== undefined && spacing < 0.1) throw row.fault(flange, NO_SPACING);
  return spacing;
}

export function readBars(text: string, joints: readonly TypedJoint[], units?: UnitReading): TypedBar[] {
  const byId = new Map(joints.map((joint) => [joint.id, joint]));
  const bars = readRows(text, 'bars', BAR_COLUMNS, units).map((row): TypedBar => {
    const [from, to] = (['from', 'to'] as const).map((end) => {
      const name = row.text(end);
      const joint = byId.get(name);
      if (joint) return joint;
      throw row.fault(
        end,
        t(
          `There is no joint "${name}". Add it to the joints.`,
          `No existe el nudo «${name}». Añádalo a los nudos.`,
        ),
      );
    });
    if (from === to)
      throw row.fault(
        'to',
        t('A bar needs two different joints.', 'Una barra necesita dos nudos distintos.'),
      );
    return {
      id: row.text('id'),
      from,
      to,
      section: row.text('section'),
      group: row.text('group'),
      hinges: row.word('hinges', HINGE_WORDS) ?? 'none',
      roll: ((row.number('roll') ?? 0) * 180) / Math.PI,
      top: spacingOf(row, 'top'),
      bottom: spacingOf(row, 'bottom'),
      row,
    };
  });
  requireDistinct(bars);
  return bars;
}
