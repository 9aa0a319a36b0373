import { input } from '@/engine';
import { joinLabels, t, type Text } from '@/text';
import { both, q } from '@/units';
import type { Section } from '@nodes/steel/section';
import type { FrameBar } from '../frame';
import { ALONG_X, ALONG_Y } from '../geometry';
import { FIXED, type FrameBuilder, PINNED } from './builder';
import type { ColumnLine } from './cross-section';
import { BASES, COLUMNS, type GroupName, type SupportGroupName } from './groups';
import { bandOf, idAt, labelAt, type Place, pointAt } from './place';
import { evenPoints, stayedPoints } from './restraints';

export const RESTRAINTS_GROUP = t('Restraints', 'Arriostramientos');

const HEAD = t('head', 'cabeza');

export const COLUMN_INPUTS = {
  base: input.choice({
    label: t('Bases', 'Bases'),
    options: [
      { value: 'fixed', label: t('Fixed', 'Empotradas') },
      { value: 'pinned', label: t('Pinned', 'Articuladas') },
    ],
    default: 'fixed',
    main: true,
  }),
  railSpacing: input.quantity({
    label: t('Rail spacing', 'Separación de correas de fachada'),
    help: t(
      'The largest spacing of the side rails, which hold the outer flange of a column. 0 for none.',
      'La mayor separación de las correas de fachada, que sujetan el ala exterior del pilar. 0 si no hay.',
    ),
    unit: 'm',
    default: 1.5,
    min: 0,
    group: RESTRAINTS_GROUP,
  }),
  columnStays: input.quantity({
    label: t('Column stay every … rails', 'Tornapunta de pilar cada … correas'),
    help: t(
      'Stays hold the inner flange. They are counted down from the head, which is always held. 0 for none.',
      'Las tornapuntas sujetan el ala interior. Se cuentan desde la cabeza, que siempre está sujeta. 0 si no hay.',
    ),
    unit: '',
    default: 2,
    min: 0,
    integer: true,
    group: RESTRAINTS_GROUP,
  }),
};

export interface ColumnDesign {
  base: 'fixed' | 'pinned';
  railSpacing: number;
  columnStays: number;
}

export interface ColumnPlan extends ColumnDesign {
  section: Section;
  /** Heights at which something else meets it. */
  cuts?: readonly number[];
  /** Where its drift is measured, if not at its head. */
  driftHeight?: number;
  /** The model is in 3D, so it drifts along the building too. */
  spatial?: boolean;
  group?: GroupName;
  baseGroup?: SupportGroupName;
}

export interface Column {
  bar: FrameBar;
  base: string;
  head: string;
}

/** "left column", "pilar izquierdo"; "column 2", "pilar 2". */
export function sided(noun: Text, { side }: { side: Text }): Text {
  const english = /^\d/.test(side.en) ? `${noun.en} ${side.en}` : `${side.en} ${noun.en}`;
  return t(english, `${noun.es} ${side.es}`);
}

/** Adds a column that rises from its base with its top flange outwards, and gives it its band of wall. */
export function addColumn(builder: FrameBuilder, place: Place, line: ColumnLine, plan: ColumnPlan): Column {
  const { section, group = COLUMNS, baseGroup = BASES, cuts = [], driftHeight = line.height } = plan;
  const label = labelAt(place, sided(t('column', 'pilar'), line));
  const jointAt = (name: string, z: number, part: Text) =>
    builder.joint(
      idAt(place, `${name}-${line.name}`),
      pointAt(place, [line.x, z]),
      joinLabels([label, part]),
    );
  const base = jointAt('base', 0, t('base', 'base'));
  const between = [...cuts]
    .sort((a, b) => a - b)
    .map((z, index) => jointAt(`level-${index + 1}`, z, both`z = ${q.length(z)}`));
  const head = jointAt('knee', line.height, HEAD);
  const rails = evenPoints(line.height, line.wall ? plan.railSpacing : 0);
  const bar = builder.bar(group, {
    id: idAt(place, `column-${line.name}`),
    label,
    section,
    joints: [...new Set([base, ...between, head])],
    roll: line.name === 'right' ? 180 : 0,
    top: rails,
    bottom: stayedPoints([...rails].reverse(), plan.columnStays).reverse(),
    loadLevel: line.wall ? 'top' : 'centre',
    LcrY: 'frame',
    ...(plan.spatial && { braced: ['z'] }),
  });
  if (line.wall) builder.carry(bar, line.wall, bandOf(place, line.wall), { factor: place.factor });
  builder.base(baseGroup, { joint: base, label, column: section }, plan.base === 'fixed' ? FIXED : PINNED);

  const drift = { kind: 'drift', place: label, from: base, members: [] as string[] } as const;
  for (const height of new Set([driftHeight, line.height])) {
    for (const direction of plan.spatial ? [ALONG_X, ALONG_Y] : [ALONG_X]) {
      builder.gauge(group, { ...drift, to: jointAt('knee', height, HEAD), reference: height, direction });
    }
  }
  return { bar, base, head };
}
