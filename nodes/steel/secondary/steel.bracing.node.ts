import { defineNode, input, output } from '@/engine';
import { Problem, t } from '@/text';
import { both, combinationText, q } from '@/units';
import { draw, type Drawing, drawing } from '@/views';
import { COMBINATIONS, isUltimate } from '@nodes/actions/combinations';
import { BUILDING } from '@nodes/site/building';
import { type Bar, envelopeOf, MEMBER } from '../member';
import { SECTION, type Section } from '../section';
import { type BracingDesign, diagonalTension, panelOf } from './bracing';

/** The Jávea notes’ stand-in for the forces that hold the frames in place. */
const USUAL_ALLOWANCE = 1.3;

const NO_RAFTERS = t(
  'The forces that hold the frames in place are only estimated, as 30 % of the wind’s. Wire the rafters to have them calculated.',
  'Las fuerzas que estabilizan los pórticos solo se estiman, como el 30 % de las del viento. Conecte los dinteles para calcularlas.',
);

const NAMES = { roof: t('Roof bracing', 'Cruz de cubierta'), wall: t('Wall bracing', 'Cruz de fachada') };

/** Counting only the leg that is joined allows for the eccentricity. */
function joinedLeg(section: Section): Section {
  const { shape } = section;
  return shape.kind === 'angle'
    ? { ...section, A: Math.min(Math.max(shape.h, shape.b) * shape.t, section.A) }
    : section;
}

function crossDrawing(design: BracingDesign, bar: Bar): Drawing {
  const { bay, across } = panelOf(design);
  return drawing([
    draw.rectangle([0, 0], [bay, across], 'member', false),
    draw.line(
      [
        [0, across],
        [bay, 0],
      ],
      'hidden',
    ),
    draw.line(
      [
        [0, 0],
        [bay, across],
      ],
      'deformed',
    ),
    draw.arrow([-bay / 4, across], [0, across]),
    draw.label([0.7 * bay, 0.7 * across], both`${q.force(envelopeOf(bar).N.max)}`, 'left'),
    draw.dimension([0, 0], [bay, 0], -1),
    draw.dimension([bay, 0], [bay, across], -1),
  ]);
}

export default defineNode({
  type: 'steel.bracing',
  category: 'members',
  title: t('Cross bracing', 'Cruz de San Andrés'),
  help: t(
    'The diagonal of a cross that works in tension only, in the roof or in a side wall, under the wind on the gable. Wire it to a steel check. The struts of the cross are not included.',
    'La diagonal de una cruz que solo trabaja a tracción, en cubierta o en fachada lateral, con el viento sobre el hastial. Conéctela a una comprobación de acero. No incluye los montantes de la cruz.',
  ),
  keywords: 'tie rod wind girder arriostramiento tirante viga contraviento diagonal',
  inputs: {
    building: input.object(BUILDING),
    combinations: input.object(COMBINATIONS),
    section: input.object(SECTION),
    rafters: input.optionalObject(MEMBER, { label: t('Rafters', 'Dinteles') }),
    in: input.choice({
      label: t('In', 'En'),
      options: [
        { value: 'roof', label: t('The roof', 'La cubierta') },
        { value: 'wall', label: t('A side wall', 'Una fachada') },
      ],
      default: 'roof',
      main: true,
    }),
    postSpacing: input.quantity({
      label: t('Gable post spacing', 'Separación de pilares hastiales'),
      unit: 'm',
      default: 5,
      min: 1,
    }),
    postBase: input.choice({
      label: t('Bases of the posts', 'Bases de los pilares'),
      options: [
        { value: 'fixed', label: t('Fixed', 'Empotradas') },
        { value: 'pinned', label: t('Pinned', 'Articuladas') },
      ],
      default: 'pinned',
    }),
    bracedBays: input.choice({
      label: t('Braced bays', 'Vanos arriostrados'),
      options: [
        { value: 'ends', label: t('Both end bays', 'Los dos extremos') },
        { value: 'one', label: t('One bay', 'Uno solo') },
      ],
      default: 'ends',
    }),
    oneLeg: input.flag({
      label: t('Of an angle, count only the joined leg', 'De un angular, contar solo el ala unida'),
      default: true,
    }),
    allowance: input.optionalQuantity({
      label: t('Factor on the wind’s force', 'Factor sobre la fuerza del viento'),
      symbol: 'k_a',
      unit: '',
      min: 1,
      auto: t('1.3 without rafters', '1,3 sin dinteles'),
      override: true,
    }),
  },
  outputs: { member: output.object(MEMBER, { main: true }) },

  run(inputs, { trace, warn }) {
    const { rafters, combinations, oneLeg } = inputs;
    const design = { ...inputs, allowance: inputs.allowance ?? (rafters ? 1 : USUAL_ALLOWANCE) };
    if (!rafters && inputs.allowance === undefined) warn(NO_RAFTERS, 'rafters');
    const ultimate = combinations.list.flatMap((each) =>
      isUltimate(each.situation) ? { ...each, situation: each.situation } : [],
    );
    const tensionUnder = diagonalTension(design);
    const tensions = ultimate.map((combination) => tensionUnder(combination));
    if (!combinations.cases.some(({ blowing }) => blowing && blowing[1] !== 0) || ultimate.length === 0) {
      throw new Problem(
        t(
          'No ultimate combination has wind along the building, which is what bracing resists. Add that wind.',
          'Ninguna combinación última tiene viento longitudinal, que es lo que resiste el arriostramiento. Añádalo.',
        ),
        'combinations',
      );
    }
    if (combinations.cases.some(({ kind }) => kind === 'seismic')) {
      warn(
        t('The earthquake along the building is not included.', 'No se incluye el sismo longitudinal.'),
        'combinations',
      );
    }
    const worst = ultimate[tensions.indexOf(Math.max(...tensions))];
    trace?.({ heading: combinationText(worst.name) });
    if (trace) tensionUnder(worst, trace);

    const { diagonal } = panelOf(design);
    const label = NAMES[inputs.in];
    const bar: Bar = {
      id: 'diagonal',
      label,
      length: diagonal,
      section: oneLeg ? joinedLeg(inputs.section) : inputs.section,
      stations: Float64Array.of(0, diagonal),
      forces: Float64Array.from(tensions.flatMap((N) => [N, 0, 0, 0, 0, 0, N, 0, 0, 0, 0, 0])),
      // The diagonals are joined where they cross.
      LcrY: diagonal / 2,
      LcrZ: diagonal / 2,
      swayY: false,
      swayZ: false,
      top: [0, diagonal],
      bottom: [0, diagonal],
      loadLevel: 'centre',
    };
    const names = ultimate.map(({ name, situation }) => ({ name, situation }));
    return {
      member: {
        name: label,
        role: 'bracing' as const,
        bars: [bar],
        combinations: names,
        serviceCombinations: [],
        deformations: [],
      },
    };
  },

  views: ({ inputs, outputs }) => [
    {
      id: 'cross',
      title: t('The cross', 'La cruz'),
      kind: 'picture',
      thumbnail: true,
      build: () => crossDrawing({ ...inputs, allowance: 1 }, outputs.member.bars[0]),
    },
  ],
});
