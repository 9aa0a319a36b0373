import { defineNode, input, output } from '@/engine';
import { Problem, t, type Text } from '@/text';
import { MEMBER } from '@nodes/steel/member';

import { diagramDrawing } from '../pictures/diagram';
import { responsesOf } from '../pictures/results-views';
import { memberForcesTable } from '../pictures/tables';
import { groupInput } from './group-input';
import { findGroup, memberOf, type Overrides, traceLengths } from './member';
import { RESULTS } from './results';

const LENGTHS = t('Buckling lengths', 'Longitudes de pandeo');
const MOMENTS = t('Lateral buckling and moment factors', 'Pandeo lateral y factores de momento');
const FROM_FRAME = t('from the frame', 'de la estructura');
const FROM_DIAGRAM = t('from the diagram', 'del diagrama');

const lengthInput = (label: Text, symbol: string, unit: string) =>
  input.optionalQuantity({ label, symbol, unit, above: 0, auto: FROM_FRAME, override: true, group: LENGTHS });

const momentFactor = (label: Text, symbol: string) =>
  input.optionalQuantity({
    label,
    symbol,
    unit: '',
    min: 0.4,
    max: 1,
    auto: FROM_DIAGRAM,
    override: true,
    group: MOMENTS,
  });

export default defineNode({
  type: 'frame.member',
  category: 'results',
  title: t('Member', 'Barra'),
  help: t(
    'Takes a group of bars out of the results, with their restraints, buckling lengths, forces and movements, ready to be checked.',
    'Extrae de los resultados un grupo de barras, con sus arriostramientos, longitudes de pandeo, esfuerzos y desplazamientos, listo para comprobar.',
  ),
  keywords: 'group column rafter chord forces grupo pilar dintel cordón esfuerzos',
  inputs: {
    results: input.object(RESULTS),
    group: groupInput('results'),
    LcrY: lengthInput(t('Length, strong axis', 'Longitud, eje fuerte'), 'L_cr_y', 'm'),
    betaY: lengthInput(t('Factor, strong axis', 'Coeficiente, eje fuerte'), 'beta_y', ''),
    LcrZ: lengthInput(t('Length, weak axis', 'Longitud, eje débil'), 'L_cr_z', 'm'),
    betaZ: lengthInput(t('Factor, weak axis', 'Coeficiente, eje débil'), 'beta_z', ''),
    LLT: input.optionalQuantity({
      label: t('Length between lateral restraints', 'Longitud de pandeo lateral'),
      symbol: 'L_LT',
      help: t('0 if both flanges are held throughout.', '0 si ambas alas están sujetas en toda su longitud.'),
      unit: 'm',
      min: 0,
      auto: t('by the restraints', 'según los arriostramientos'),
      override: true,
      group: MOMENTS,
    }),
    C1: input.optionalQuantity({
      label: t('Moment gradient factor', 'Factor del diagrama de momentos'),
      symbol: 'C_1',
      unit: '',
      above: 0,
      max: 4,
      auto: FROM_DIAGRAM,
      override: true,
      group: MOMENTS,
    }),
    Cmy: momentFactor(t('Equivalent moment, strong axis', 'Momento equivalente, eje fuerte'), 'C_my'),
    Cmz: momentFactor(t('Equivalent moment, weak axis', 'Momento equivalente, eje débil'), 'C_mz'),
    CmLT: momentFactor(
      t('Equivalent moment, lateral buckling', 'Momento equivalente, pandeo lateral'),
      'C_mLT',
    ),
  },
  outputs: { member: output.object(MEMBER, { main: true }) },

  run({ results, group: name, LcrY, betaY, LcrZ, betaZ, ...factors }, { trace }) {
    requireOneOf(LcrY, betaY, 'betaY');
    requireOneOf(LcrZ, betaZ, 'betaZ');
    const typed = Object.entries(factors).filter(([, value]) => value !== undefined);
    const overrides: Overrides = {
      y: { length: LcrY, factor: betaY },
      z: { length: LcrZ, factor: betaZ },
      given: typed.length > 0 ? Object.fromEntries(typed) : undefined,
    };
    const group = findGroup(results.frame, name);
    const member = memberOf(results, group, overrides);
    if (trace) traceLengths(results, group, member, overrides, trace);
    return { member };
  },

  views: ({ inputs: { results, group }, outputs }) => [
    {
      id: 'envelope',
      title: t('Envelope', 'Envolvente'),
      kind: 'picture',
      thumbnail: true,
      choices: ['chord', 'web', 'bracing'].includes(outputs.member.role)
        ? [AXIAL, MOMENT, SHEAR]
        : [MOMENT, SHEAR, AXIAL],
      build(choice) {
        const kind = [AXIAL, SHEAR].find(({ value }) => value === choice)?.value ?? MOMENT.value;
        return diagramDrawing(
          results,
          kind,
          ...responsesOf(results, 'envelope'),
          findGroup(results.frame, group).bars,
        );
      },
    },
    {
      id: 'forces',
      title: t('Forces', 'Esfuerzos'),
      kind: 'table',
      build: () => memberForcesTable(outputs.member),
    },
  ],
});

const MOMENT = { value: 'moment', label: t('Bending moment', 'Momentos flectores') } as const;
const SHEAR = { value: 'shear', label: t('Shear force', 'Cortantes') } as const;
const AXIAL = { value: 'axial', label: t('Axial force', 'Axiles') } as const;

function requireOneOf(length: number | undefined, factor: number | undefined, port: string): void {
  if (length === undefined || factor === undefined) return;
  throw new Problem(
    t(
      'A buckling length is given both as a length and as a factor. Clear one of them.',
      'Una longitud de pandeo se da a la vez como longitud y como coeficiente. Borre uno de los dos.',
    ),
    port,
  );
}
