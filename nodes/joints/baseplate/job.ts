import { Problem, t, type Text } from '@/text';
import type { Grade, Section } from '@nodes/steel/section';
import { findSection, sectionsOfSeries } from '@nodes/steel/sections';
import { columnsOf, type Job } from './check';
import type { BasePlateCode } from './codes';
import { designOf } from './defaults';
import type { Inputs } from './inputs';
import { designReactions } from './loads';

/** A job, and the column that was assumed for it if nothing gave one. */
export interface PreparedJob extends Job {
  assumed?: Section;
}

export async function prepareJob(inputs: Inputs, code: BasePlateCode): Promise<PreparedJob> {
  const { supports: given, inadmissible } = inputs.footing.reactions;
  const lacksColumn = given.length === 0 || given.some(({ column }) => !column);
  const known = lacksColumn ? (inputs.column ?? (await namedColumn(inputs))) : given[0].column;
  const fallback = known ?? (await modestColumn(inputs));

  const supports = given.map((support) => ({
    label: support.label,
    column: support.column ?? fallback,
    ...designReactions(support),
  }));
  const key =
    inputs.shearBy === 'key'
      ? { section: await sectionFor('keyName', inputs.keyName, inputs.grade), depth: inputs.keyDepth }
      : undefined;
  const design = designOf(inputs, code, supports.length > 0 ? columnsOf(supports) : [fallback], key);
  return { design, supports, inadmissible, assumed: known ? undefined : fallback };
}

export function assumedColumn({ name }: Section): Text {
  return t(
    `The reactions bring no column, so ${name} is assumed. Type or wire the real one: a smaller column loads the plate more.`,
    `Las reacciones no traen pilar, así que se supone un ${name}. Escriba o conecte el real: un pilar menor solicita más la placa.`,
  );
}

/** The input that gives a column which the reactions overrule. */
export function unusedColumn({ footing, column, columnName }: Inputs): string | undefined {
  if (footing.reactions.supports.some((support) => !support.column)) return undefined;
  if (column) return 'column';
  return columnName === undefined ? undefined : 'columnName';
}

export const COLUMN_OVERRULED = t(
  'The reactions bring their own column, so this one is not used.',
  'Las reacciones traen su propio pilar, así que este no se usa.',
);

function namedColumn({ columnName, grade }: Inputs): Promise<Section> | undefined {
  return columnName === undefined ? undefined : sectionFor('columnName', columnName, grade);
}

/** The catalogue blames its own input, which this node does not have. */
async function sectionFor(input: string, name: string, grade: Grade): Promise<Section> {
  try {
    return await findSection(name, grade);
  } catch (error) {
    throw error instanceof Problem ? new Problem(error.text, input) : error;
  }
}

async function modestColumn({ a, b, grade }: Inputs): Promise<Section> {
  const series = await sectionsOfSeries('HEB', grade);
  const fitting = series.filter(({ shape }) => shape.h <= a / 2 + 1e-9 && shape.b <= 0.7 * b + 1e-9);
  return fitting.at(-1) ?? series[0];
}
