import { input, type Trace } from '@/engine';
import { t } from '@/text';
import { q } from '@/units';
import { BUILDING } from '@nodes/site/building';
import { SECTION } from '@nodes/steel/section';
import { COLUMN_INPUTS, RESTRAINTS_GROUP } from '../build/columns';
import { longestGap } from '../build/restraints';
import type { Frame } from '../frame';
import { HAUNCH_INPUTS } from './haunches';
import { RAFTER_INPUTS } from './rafters';

/** The ports that every frame of a shed has, so that swapping one for another keeps its wires. */
export const SHED_FRAME_INPUTS = {
  building: input.object(BUILDING),
  column: input.object(SECTION, { label: t('Column', 'Pilar') }),
  rafter: input.object(SECTION, { label: t('Rafter', 'Dintel') }),
  ...COLUMN_INPUTS,
  ...RAFTER_INPUTS,
};

export const PORTAL_INPUTS = {
  ...SHED_FRAME_INPUTS,
  innerColumn: input.optionalObject(SECTION, {
    label: t('Inner column', 'Pilar interior'),
    help: t('Under the valleys, where there are several spans.', 'Bajo las limahoyas, si hay varias naves.'),
  }),
  ...HAUNCH_INPUTS,
  kneeStiffness: input.optionalQuantity({
    label: t('Stiffness of the knee', 'Rigidez de la unión de esquina'),
    symbol: 'S_j',
    help: t(
      'For a semi-rigid joint between rafter and column.',
      'Para una unión semirrígida entre dintel y pilar.',
    ),
    auto: t('rigid', 'rígida'),
    unit: 'kN*m/rad',
    above: 0,
    group: t('Joints', 'Uniones'),
  }),
};

/** How far apart the flanges of each group's first bar are held. */
export function traceRestraints({ groups }: Frame, trace: Trace): void {
  trace({ heading: RESTRAINTS_GROUP });
  for (const { label, bars } of groups) {
    const [{ top, bottom, loadLevel }] = bars;
    if (loadLevel !== 'top' || top === 'continuous' || bottom === 'continuous') continue;
    const name = typeof label === 'string' ? t(label, label) : label;
    trace({
      symbol: 's_1',
      label: t(`${name.en}: outer flange held every`, `${name.es}: ala exterior sujeta cada`),
      result: q.length(longestGap(top)),
    });
    trace({
      symbol: 's_2',
      label: t(`${name.en}: inner flange held every`, `${name.es}: ala interior sujeta cada`),
      result: q.length(longestGap(bottom)),
    });
  }
  trace({
    remark: t(
      'Both flanges are taken as held at the bases, the eaves and the ridge. The drawings must show the ties and stays that do so.',
      'Se suponen sujetas ambas alas en las bases, los aleros y la cumbrera. Los planos deben recoger las vigas de atado y tornapuntas que lo aseguran.',
    ),
  });
}
