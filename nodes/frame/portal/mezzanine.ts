import { input, type ValuesOf } from '@/engine';
import { joinLabels, Problem, t } from '@/text';
import { en, es, q } from '@/units';
import { SECTION, type Section } from '@nodes/steel/section';
import { type FrameBuilder, PIN_ENDED, PINNED } from '../build/builder';
import { type CrossSection, samePlace } from '../build/cross-section';
import { FLOOR_BASES, FLOOR_BEAMS, FLOOR_COLUMNS } from '../build/groups';
import { type Place, pointAt } from '../build/place';
import { sagGauge } from '../build/beams';

const group = t('Mezzanine', 'Altillo');

export const MEZZANINE_INPUTS = {
  floorHeight: input.optionalQuantity({
    label: t('Height of the floor', 'Altura del forjado'),
    auto: t('no mezzanine', 'sin altillo'),
    unit: 'm',
    min: 1,
    group,
  }),
  floorWidth: input.quantity({
    label: t('Width, from the left wall', 'Anchura, desde la fachada izquierda'),
    unit: 'm',
    default: 5,
    min: 1,
    group,
  }),
  floorSpans: input.quantity({
    label: t('Spans of its beams', 'Vanos de sus jácenas'),
    unit: '',
    default: 1,
    min: 1,
    max: 20,
    integer: true,
    group,
  }),
  floorBeam: input.optionalObject(SECTION, { label: t('Floor beam', 'Jácena'), group }),
  floorColumn: input.optionalObject(SECTION, { label: t('Mezzanine column', 'Pilar del altillo'), group }),
};

export const LOAD_THE_MEZZANINE = t(
  'The building’s loads do not reach the mezzanine. Load the group "floor-beams" with a node of direct loads.',
  'Las cargas del edificio no llegan al altillo. Cargue el grupo «jácenas» con un nodo de cargas directas.',
);

export interface Mezzanine {
  height: number;
  /** Where its beams rest, from the left, and whether that is on a column of the portal. */
  bearings: { x: number; onPortal: boolean }[];
  beam: Section;
  column: Section;
}

type Typed = ValuesOf<typeof MEZZANINE_INPUTS> & { rafter: Section; column: Section };

export function mezzanineOf({ spans: [{ left, right }] }: CrossSection, typed: Typed): Mezzanine | undefined {
  const { floorHeight: height, floorWidth, floorSpans } = typed;
  if (height === undefined) return undefined;
  const [highest, widest] = [q.length(left.height - 0.5), q.length(right.x - left.x)];
  if (height > highest.value) {
    const text = t(
      en`It must lie under the eaves: ${highest} at most.`,
      es`Debe quedar bajo el alero: ${highest} como máximo.`,
    );
    throw new Problem(text, 'floorHeight');
  }
  if (floorWidth > widest.value + 1e-6) {
    const text = t(
      en`It must fit the first span: ${widest} at most.`,
      es`Debe caber en la primera nave: ${widest} como máximo.`,
    );
    throw new Problem(text, 'floorWidth');
  }
  const bearings = Array.from({ length: floorSpans + 1 }, (_, index) => {
    const x = left.x + (floorWidth * index) / floorSpans;
    return { x, onPortal: index === 0 || samePlace(x, right.x) };
  });
  return {
    height,
    bearings,
    beam: typed.floorBeam ?? typed.rafter,
    column: typed.floorColumn ?? typed.column,
  };
}

export function floorsAt(mezzanine: Mezzanine | undefined, x: number): number[] {
  return mezzanine?.bearings.some((bearing) => samePlace(bearing.x, x)) ? [mezzanine.height] : [];
}

/** Pinned beams under a slab, on pinned columns that lean on the portal. */
export function addMezzanine(
  builder: FrameBuilder,
  place: Place,
  { height, bearings, beam, column }: Mezzanine,
): void {
  const heads = bearings.map(({ x, onPortal }, number) => {
    const label = t(`mezzanine column ${number}`, `pilar ${number} del altillo`);
    const head = builder.joint(`floor-${number}`, pointAt(place, [x, height]), label);
    if (onPortal) return head;
    const joint = builder.joint(`floor-base-${number}`, pointAt(place, [x, 0]), joinLabels([label, 'base']));
    builder.bar(FLOOR_COLUMNS, {
      id: `floor-column-${number}`,
      label,
      section: column,
      joints: [joint, head],
    });
    builder.base(FLOOR_BASES, { joint, label, column }, PINNED);
    return head;
  });
  heads.slice(1).forEach((to, index) => {
    const [from, label] = [heads[index], t(`floor beam ${index + 1}`, `jácena ${index + 1}`)];
    const bar = builder.bar(FLOOR_BEAMS, {
      id: `floor-beam-${index + 1}`,
      label,
      section: beam,
      joints: [from, to],
      releases: PIN_ENDED,
      top: 'continuous',
      loadLevel: 'top',
    });
    builder.gauge(FLOOR_BEAMS, sagGauge(bar, [from, to]));
  });
}
