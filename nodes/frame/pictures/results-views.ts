import type { Option, ViewOffer } from '@/engine';
import { joinLabels, type Label, t, type Text } from '@/text';
import { both, combinationText, en, es, q, quantity } from '@/units';
import type { Table } from '@/views';
import { isUltimate, type Situation } from '@nodes/actions/combinations';
import { frameMass } from '../loads/self-weight';
import { bucklingModesOf, naturalModesOf } from '../analysis/modes';
import type { Response, Results } from '../results/results';
import { deformedDrawing, modeDrawing } from './deformed';
import { diagramDrawing, type DiagramKind } from './diagram';
import { loadsDrawing } from './loads-drawing';
import { barForcesTable, jointTable } from './tables';
import { framePicture } from './frame-views';
import { forceNotes } from './space';

const ENVELOPE: Option = { value: 'envelope', label: t('Ultimate envelope', 'Envolvente ELU') };

export const SITUATIONS: Record<Situation, Text> = {
  persistent: t('ULS', 'ELU'),
  accidental: t('Accidental', 'Accidental'),
  seismic: t('Seismic', 'Sísmica'),
  equilibrium: t('Equilibrium', 'Equilibrio'),
  characteristic: t('Characteristic', 'Característica'),
  frequent: t('Frequent', 'Frecuente'),
  'quasi-permanent': t('Quasi-permanent', 'Casi permanente'),
};

const DIAGRAMS: [DiagramKind, Text][] = [
  ['moment', t('Bending moment', 'Momentos flectores')],
  ['shear', t('Shear force', 'Cortantes')],
  ['axial', t('Axial force', 'Axiles')],
];

const MODES = 6;
const MODE_CHOICES = Array.from({ length: MODES }, (_, index): Option => {
  return { value: `${index + 1}`, label: t(`Mode ${index + 1}`, `Modo ${index + 1}`) };
});

const keyOf = ({ name, situation }: { name: string; situation: Situation }) => `${situation}: ${name}`;

/** A load case by its id, or a combination by its situation and name. Failing both, the first load case. */
export function responseOf({ cases, combinations }: Results, choice: string): Response {
  return (
    combinations.find((each) => keyOf(each) === choice) ??
    cases.find(({ name }) => name === choice) ??
    cases[0]
  );
}

export function responsesOf(results: Results, choice: string): [readonly Response[], Label] {
  const ultimate = results.combinations.filter(({ situation }) => isUltimate(situation));
  if (choice === ENVELOPE.value && ultimate.length > 0) return [ultimate, ENVELOPE.label];
  const response = responseOf(results, choice);
  return [[response], combinationText(response.name)];
}

/** The service combination that loads the frame most, which is the deformed shape to see first. */
function heaviestService({ cases, combinations }: Results): number {
  const weights = combinations.map(({ situation, factors }) =>
    situation === 'characteristic'
      ? factors.reduce((sum, { index, factor }) => sum - factor * cases[index].resultant[2], 0)
      : -Infinity,
  );
  return weights.indexOf(Math.max(...weights));
}

export function choicesOf(results: Results): Record<'cases' | 'single' | 'enveloped' | 'service', Option[]> {
  const cases = results.cases.map(({ name, action }) => ({
    value: name,
    label: joinLabels([name, action.label], ' · '),
  }));
  const combinations = results.combinations.map((each) => {
    const situation = SITUATIONS[each.situation];
    return {
      value: keyOf(each),
      label: joinLabels([situation, combinationText(each.name)], ' · '),
    };
  });
  const single = [...cases, ...combinations];
  const first = combinations[heaviestService(results)] ?? cases[0];
  return {
    cases,
    single,
    enveloped: [ENVELOPE, ...single],
    service: [first, ...single.filter((each) => each !== first)],
  };
}

export function resultsViews(results: Results): ViewOffer[] {
  const { frame, cases } = results;
  const choices = choicesOf(results);
  const forcesIn = (choice: string) => forceNotes(results, responsesOf(results, choice)[0]);
  const diagrams = DIAGRAMS.map(([id, title]): ViewOffer => ({
    id,
    title,
    choices: choices.enveloped,
    thumbnail: id === 'moment',
    ...framePicture(
      frame,
      (choice) => diagramDrawing(results, id, ...responsesOf(results, choice)),
      forcesIn,
    ),
  }));
  return [
    ...diagrams,
    {
      id: 'deformed',
      title: t('Deformed shape', 'Deformada'),
      choices: choices.service,
      ...framePicture(frame, (choice) => deformedDrawing(results, responseOf(results, choice)), forcesIn),
    },
    {
      id: 'loads',
      title: t('Loads', 'Cargas'),
      choices: choices.cases,
      ...framePicture(
        frame,
        (choice) => loadsDrawing(frame, cases.find(({ name }) => name === choice) ?? cases[0]),
        forcesIn,
      ),
    },
    {
      id: 'reactions',
      title: t('Reactions', 'Reacciones'),
      kind: 'table',
      choices: choices.single,
      build: (choice) => jointTable(results, responseOf(results, choice), 'reactions'),
    },
    {
      id: 'displacements',
      title: t('Displacements', 'Desplazamientos'),
      kind: 'table',
      choices: choices.service,
      build: (choice) => jointTable(results, responseOf(results, choice), 'displacements'),
    },
    {
      id: 'forces',
      title: t('Forces', 'Esfuerzos'),
      kind: 'table',
      choices: choices.enveloped,
      build: (choice) => barForcesTable(results, ...responsesOf(results, choice)),
    },
    ...modeViews(results),
  ];
}

function modeViews(results: Results): ViewOffer[] {
  const numberOf = (choice: string) => Math.min(Math.max(Math.round(Number(choice)) || 1, 1), MODES);
  const buckling = (choice: string) => {
    const mode = bucklingModesOf(results, numberOf(choice))[numberOf(choice) - 1];
    const under =
      results.stability.combination ?? t('envelope of compressions', 'envolvente de compresiones');
    return modeDrawing(results.frame, mode?.shape, mode ? both`αcr = ${mode.factor} · ${under}` : '');
  };
  const vibration = (choice: string) => {
    const mode = naturalModesOf(results, numberOf(choice)).modes[numberOf(choice) - 1];
    return modeDrawing(
      results.frame,
      mode?.shape,
      mode ? both`f = ${quantity(mode.frequency, 'Hz')} · T = ${q.time(mode.period)}` : '',
    );
  };
  return [
    {
      id: 'buckling',
      title: t('Buckling modes', 'Modos de pandeo'),
      choices: MODE_CHOICES,
      ...framePicture(results.frame, buckling),
    },
    {
      id: 'vibration',
      title: t('Natural modes', 'Modos de vibración'),
      choices: MODE_CHOICES,
      ...framePicture(results.frame, vibration),
    },
    {
      id: 'frequencies',
      title: t('Natural frequencies', 'Frecuencias propias'),
      kind: 'table',
      build: () => frequenciesTable(results),
    },
  ];
}

function frequenciesTable(results: Results): Table {
  const { modes, totalMass } = naturalModesOf(results, results.modes?.frequencies.length ?? MODES);
  const axes = results.frame.plane ? [0, 2] : [0, 1, 2];
  const own = q.mass(frameMass(results.frame));
  return {
    kind: 'table',
    columns: [
      { label: t('Mode', 'Modo'), decimals: 0 },
      { label: 'f', symbol: true, unit: 'Hz', decimals: 2 },
      { label: 'T', symbol: true, unit: 's', decimals: 3 },
      ...axes.map((axis) => ({
        label: t(`Mass in ${'XYZ'[axis]}`, `Masa en ${'XYZ'[axis]}`),
        unit: '%',
        decimals: 1,
      })),
    ],
    rows: modes.map(({ frequency, period, effectiveMass }, index) => ({
      cells: [
        index + 1,
        frequency,
        period,
        ...axes.map((axis) => (totalMass[axis] > 0 ? effectiveMass[axis] / totalMass[axis] : 0)),
      ],
    })),
    caption: t(
      en`The mass is the frame’s, ${own}, and that of the quasi-permanent loads.`,
      es`La masa es la de la estructura, ${own}, y la de las cargas casi permanentes.`,
    ),
  };
}
