import { runNode } from './run-node';
import { stepsOf } from './working';
import type { Check, WorkingEntry } from '@/engine';
import padCe from '@nodes/foundations/pad/footing.pad.ce.node';
import padEhe from '@nodes/foundations/pad/footing.pad.ehe.node';
import table from '@nodes/foundations/table/reaction.table.node';

export interface Load {
  N?: number;
  Vx?: number;
  Vy?: number;
  Mx?: number;
  My?: number;
}

export const PADS = { ehe: padEhe, ce: padCe };
export const PAD_CODES = ['ehe', 'ce'] as const;

export function row(kind: string, { N = 0, Vx = 0, Vy = 0, Mx = 0, My = 0 }: Load): string {
  // Six decimals, so that no figure can be mistaken for one with a thousands mark.
  return [kind, ...[N, Vx, Vy, Mx, My].map((force) => force.toFixed(6))].join(';');
}

export async function runPad(code: keyof typeof PADS, rows: string[], given: Record<string, unknown> = {}) {
  const text = ['case;kind;N;Vx;Vy;Mx;My', ...rows.map((line, index) => `R${index};${line}`)].join('\n');
  const { reactions } = (await runNode(table, { text })).outputs;
  const run = await runNode(PADS[code], { reactions, ...given });
  return { ...run, check: run.outputs.check };
}

/** The result of the first step with this symbol. */
export function stepValue(working: readonly WorkingEntry[], symbol: string): number {
  const step = stepsOf(working).find((candidate) => candidate.symbol === symbol);
  if (!step) throw new Error(`No step "${symbol}"`);
  return step.result.value;
}

export function idsOf(check: Check): string[] {
  return check.items.map((item) => item.id);
}

/** A proposal's edits, as inputs to run the node with again. */
export function editedInputs(edits: readonly { input: string; value?: unknown }[]): Record<string, unknown> {
  return Object.fromEntries(edits.map(({ input, value }) => [input, value === '' ? undefined : value]));
}
