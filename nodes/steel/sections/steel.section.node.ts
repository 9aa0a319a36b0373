import { defineNode, input, output } from '@/engine';
import { t } from '@/text';
import { SECTION } from '../section';
import { findSection, suggestSections } from './catalogue';
import { OVERRIDE_INPUTS, traceProperties, withOverrides } from './properties';
import { sectionDrawing } from './section-drawing';
import { GRADES } from './strength';

export default defineNode({
  type: 'steel.section',
  category: 'materials',
  title: t('Steel section', 'Perfil de acero'),
  help: t(
    'A section from the catalogue, or a welded I given by its plates. Any property can be typed over.',
    'Un perfil del catálogo, o una viga armada definida por sus chapas. Cualquier propiedad puede sustituirse.',
  ),
  keywords: 'IPE HEA HEB HEM profile catalogue welded girder sección prontuario viga armada',
  inputs: {
    name: input.text({
      label: t('Section', 'Perfil'),
      help: t(
        'IPE 400, HE 200 B… For a welded I, its depth, width, web and flange in mm: I 600x200x8x15.',
        'IPE 400, HE 200 B… Para una viga armada, canto, ancho, alma y ala en mm: I 600x200x8x15.',
      ),
      default: 'IPE 300',
      suggest: suggestSections,
      main: true,
    }),
    grade: input.choice({
      label: t('Grade', 'Acero'),
      options: GRADES.map((grade) => ({ value: grade, label: grade })),
      default: 'S275',
      main: true,
    }),
    ...OVERRIDE_INPUTS,
  },
  outputs: { section: output.object(SECTION, { main: true }) },

  async run({ name, grade, ...typed }, { id, trace }) {
    const section = { ...withOverrides(await findSection(name, grade), typed), source: id };
    if (trace) traceProperties(section, trace);
    return { section };
  },

  views: ({ outputs }) => [
    {
      id: 'section',
      title: t('Section', 'Sección'),
      kind: 'picture',
      thumbnail: true,
      build: () => sectionDrawing(outputs.section),
    },
  ],
});
