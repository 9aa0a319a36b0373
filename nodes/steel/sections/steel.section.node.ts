import { defineNode, input, output } from '@/engine';
import { t } from '@/text';
import { SECTION } from '../section';
import { findSection, suggestSections } from './catalogue';
import { OVERRIDE_INPUTS, readingOf, traceProperties, withOverrides } from './properties';
import { sectionDrawing } from './section-drawing';
import { GRADES } from './strength';

const NOT_LISTED = t(
  'This is not a catalogue size: its properties come from the sizes typed. Make sure that it is made.',
  'No es una medida de catálogo: sus propiedades salen de las medidas escritas. Compruebe que se fabrica.',
);

export default defineNode({
  type: 'steel.section',
  category: 'materials',
  title: t('Steel section', 'Perfil de acero'),
  help: t(
    'A rolled section, a tube, a bar or a built-up section, from the catalogue or by its sizes. Any property can be typed over.',
    'Un perfil laminado, un tubo, una barra o una sección armada, del catálogo o por sus medidas. Cualquier propiedad puede sustituirse.',
  ),
  keywords:
    'IPE IPN HEA HEB HEM UPN UPE SHS RHS CHS profile catalogue angle channel hollow round flat welded girder sección prontuario angular tubo redondo pletina cajón viga armada',
  inputs: {
    name: input.text({
      label: t('Section', 'Perfil'),
      help: t(
        'IPE 400, HE 200 B, UPN 180, L 50x5, #120x80x4, CHS 60.3x3, Ø16, FL 80x8. Add HF to a hot-finished tube. Pairs: 2 UPN 180 (a box), 2 L 80x8 gap 10. Welded: I 600x200x8x15. Haunched: IPE 300 h540, IPE 300 + T 270.',
        'IPE 400, HE 200 B, UPN 180, L 50x5, #120x80x4, CHS 60.3x3, Ø16, FL 80x8. Añada HF a un tubo acabado en caliente. Dobles: 2 UPN 180 (en cajón), 2 L 80x8 sep 10. Armada: I 600x200x8x15. Acartelada: IPE 300 h540, IPE 300 + T 270.',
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

  async run({ name, grade, ...typed }, { id, trace, inform }) {
    const section = { ...withOverrides(await findSection(name, grade), typed), source: id };
    if (!section.series && section.shape.kind !== 'I') inform(NOT_LISTED, 'name');
    if (trace) traceProperties(section, trace);
    const reading = readingOf(section);
    if (reading) trace?.({ remark: reading });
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
    {
      id: 'strength',
      title: t('Strength by code', 'Resistencia por norma'),
      kind: 'table',
      build: async () => (await import('./strength-table')).strengthTable(outputs.section),
    },
  ],
});
