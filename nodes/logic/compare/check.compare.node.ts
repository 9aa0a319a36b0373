import { CHECK, defineNode, input, output } from '@/engine';
import { t } from '@/text';
import { explain } from './explain';
import { sidesOf } from './sides';
import { differencesTable, utilisationBars, utilisationTable } from './views';

export default defineNode({
  type: 'check.compare',
  role: 'comparison',
  category: 'logic',
  title: t('Comparison', 'Comparación'),
  help: t(
    'Sets checks side by side, item by item, and shows the steps in which their workings part: one member under several codes, two sections, two frames.',
    'Pone varias comprobaciones una junto a otra, apartado por apartado, y muestra los pasos en que sus cálculos se separan: una barra con varias normas, dos perfiles, dos pórticos.',
  ),
  keywords: 'compare codes differences comparar normas diferencias',
  inputs: { checks: input.objects(CHECK, { label: t('Checks', 'Comprobaciones') }) },
  outputs: {
    highest: output.quantity({
      label: t('Highest utilisation', 'Aprovechamiento máximo'),
      unit: '',
      main: true,
    }),
    lowest: output.quantity({ label: t('Lowest utilisation', 'Aprovechamiento mínimo'), unit: '' }),
  },

  run({ checks }, { trace, sources }) {
    const utilisations = checks.map(({ utilisation }) => utilisation);
    const outputs = { highest: Math.max(...utilisations), lowest: Math.min(...utilisations) };
    return trace ? explain(sidesOf(checks, sources('checks')), trace).then(() => outputs) : outputs;
  },

  views({ inputs, sources }) {
    const sides = sidesOf(inputs.checks, sources('checks'));
    return [
      {
        id: 'table',
        title: t('Utilisation by item', 'Aprovechamiento por apartado'),
        kind: 'table',
        build: () => utilisationTable(sides),
      },
      {
        id: 'bars',
        title: t('Utilisations compared', 'Aprovechamientos comparados'),
        kind: 'picture',
        thumbnail: true,
        build: () => utilisationBars(sides),
      },
      {
        id: 'differences',
        title: t('Where they part', 'Dónde difieren'),
        kind: 'table',
        build: () => differencesTable(sides),
      },
    ];
  },
});
