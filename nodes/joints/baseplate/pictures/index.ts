import type { Check, Option, ViewOffer } from '@/engine';
import { joinLabels, t, translate } from '@/text';
import { combinationText } from '@/units';
import type { Drawing } from '@/views';
import type { Section } from '@nodes/steel/section';
import type { BasePlateCode } from '../codes';
import type { Design } from '../design';
import type { Inputs } from '../inputs';
import { prepareJob } from '../job';
import { designReactions } from '../loads';
import { baseOf } from '../model/base';
import { elevationDrawing } from './elevation';
import { forcesDrawing } from './forces';
import { planDrawing } from './plan';

export function basePlateViews(inputs: Inputs, code: BasePlateCode, check: Check): ViewOffer[] {
  if (inputs.footing.reactions.supports.length === 0) return [];
  const ofLargestColumn = (picture: (design: Design, column: Section) => Drawing) => async () => {
    const { design, supports } = await prepareJob(inputs, code);
    const columns = supports.map(({ column }) => column);
    return picture(
      design,
      columns.reduce((largest, next) => (next.shape.h > largest.shape.h ? next : largest)),
    );
  };
  const views: ViewOffer[] = [
    {
      id: 'plan',
      title: t('Plan', 'Planta'),
      kind: 'picture',
      thumbnail: true,
      build: ofLargestColumn(planDrawing),
    },
    {
      id: 'elevation',
      title: t('Elevation', 'Alzado'),
      kind: 'picture',
      build: ofLargestColumn(elevationDrawing),
    },
  ];

  const choices = loadingChoices(inputs, check);
  if (choices.length === 0) return views;
  const forces = async (choice: string) => {
    const { value } = choices.find((option) => option.value === choice) ?? choices[0];
    const [supportAt, reactionAt] = value.split(':').map(Number);
    const { design, supports } = await prepareJob(inputs, code);
    const support = supports[supportAt];
    return forcesDrawing({
      base: baseOf(design, support.column),
      support,
      reaction: support.reactions[reactionAt],
    });
  };
  const title = t('Compressed area and anchor forces', 'Área comprimida y fuerzas en los pernos');
  return [...views, { id: 'forces', title, kind: 'picture', choices, build: forces }];
}

/** Every combination that was checked, those that govern an item first and worst first. */
function loadingChoices({ footing }: Inputs, check: Check): Option[] {
  if (check.items.some(({ id }) => id === 'column-shape')) return [];
  const { supports } = footing.reactions;
  const ranked = supports.flatMap((support, supportAt) => {
    const here = check.items.filter(
      ({ place }) => place && translate(place, 'en') === translate(support.label, 'en'),
    );
    return designReactions(support).reactions.map(({ combination }, reactionAt) => {
      const governed = here.filter((item) => item.combination === combination);
      const name = combinationText(combination);
      const label = supports.length > 1 ? joinLabels([support.label, name], ' · ') : name;
      const utilisation = Math.max(-1, ...governed.map((item) => item.utilisation ?? 0));
      return { option: { value: `${supportAt}:${reactionAt}`, label }, utilisation };
    });
  });
  return ranked.sort((one, other) => other.utilisation - one.utilisation).map(({ option }) => option);
}
