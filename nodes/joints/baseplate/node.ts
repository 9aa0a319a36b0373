import { checkOf, type Code, defineNode, output } from '@/engine';
import { t, type Text } from '@/text';
import { checkBasePlate, NEVER_COVERED } from './check';
import type { BasePlateCode } from './codes';
import { INPUTS } from './inputs';
import { assumedColumn, COLUMN_OVERRULED, prepareJob, unusedColumn } from './job';
import { basePlateViews } from './pictures';
import { proposeSizes } from './sizing';

interface Variant {
  type: string;
  codes: readonly Code[];
  code: BasePlateCode;
}

const HELP: Text = t(
  `A column’s base plate, plain or stiffened, with its anchors and welds, from pure compression to uplift and with both moments. ${NEVER_COVERED.en}`,
  `La placa de anclaje de un pilar, con o sin cartabones, con sus pernos y soldaduras, desde la compresión centrada hasta el levantamiento y con ambos momentos. ${NEVER_COVERED.es}`,
);

/** The one base plate node, under a code. */
export function basePlateNode({ type, codes, code }: Variant) {
  return defineNode({
    type,
    family: 'baseplate',
    category: 'joints',
    codes,
    title: t('Base plate', 'Placa de anclaje'),
    help: HELP,
    keywords:
      'column base anchor bolt holding-down stiffener gusset basa placa base perno cartela cartabón rigidizador',
    inputs: INPUTS,
    outputs: {
      check: output.check(),
      T: output.quantity({
        label: t('Tension of the anchor row', 'Tracción de la fila de pernos'),
        symbol: 'T_Ed',
        unit: 'kN',
        main: true,
      }),
    },

    async run(inputs, context) {
      const job = await prepareJob(inputs, code);
      if (job.assumed) context.warn(assumedColumn(job.assumed), 'columnName');
      const unused = unusedColumn(inputs);
      if (unused) context.inform(COLUMN_OVERRULED, unused);
      const items = checkBasePlate(job, context);
      return { check: checkOf(items), T: items.find(({ id }) => id === 'anchor-tension')?.demand ?? 0 };
    },

    views: ({ inputs, outputs }) => basePlateViews(inputs, code, outputs.check),

    proposals: ({ id, inputs }) => [
      { id: 'size', title: t('Size it', 'Dimensionar'), propose: () => proposeSizes(id, inputs, code) },
    ],
  });
}
