import { library } from '@nodes/index';
import { calculate, type Cell, checkIn, type Evaluator } from '@/engine/evaluation';
import { migrateGraph } from '@/engine/migrate';
import type { Message } from '@/engine/result';
import { type Graph, splitAddress } from '@/graph';
import { type Language, t, translate } from '@/text';
import { openGraph } from './files';
import { setInput } from './set-inputs';
import { EXIT, type ExitStatus, type Voice } from './terminal';

export interface Calculation {
  graph: Graph;
  evaluator: Evaluator;
  /** In the order of the file. */
  cells: Cell[];
}

/** Opens a graph, applies each `--set` and calculates it. */
export async function calculateGraph(
  name: string,
  assignments: readonly string[] = [],
): Promise<Calculation> {
  const opened = await migrateGraph(await openGraph(name), library);
  const graph = assignments.reduce((edited, assignment) => setInput(edited, assignment, library), opened);
  const evaluator = await calculate(graph, library);
  return { graph, evaluator, cells: graph.nodes.flatMap(({ id }) => evaluator.cell(id) ?? []) };
}

/** A message with the node and the input that it is about: `building.span: …`. */
export function placed(id: string, { input, text }: Message, language: Language): string {
  return `${input ? `${id}.${input}` : id}: ${text[language]}`;
}

function danglingWires({ graph, evaluator }: Calculation) {
  return graph.wires.filter(({ to }) => !evaluator.cell(splitAddress(to).node));
}

/** Writes each error to standard error, and returns the exit status that the results call for. */
export function conclude(calculation: Calculation, { terminal, language }: Voice): ExitStatus {
  const errors = calculation.cells.flatMap(({ id, result }) =>
    (result?.messages ?? [])
      .filter(({ level }) => level === 'error')
      .map((error) => placed(id, error, language)),
  );
  for (const { from, to } of danglingWires(calculation)) {
    const dangling = t(
      `${to}: The wire from ${from} goes to a node that is not in the graph. Mend or remove it.`,
      `${to}: El cable desde ${from} va a un nodo que no está en el grafo. Corríjalo o quítelo.`,
    );
    errors.push(translate(dangling, language));
  }

  for (const error of errors) terminal.error(`${error}\n`);
  if (errors.length > 0) return EXIT.refused;
  const allPass = calculation.cells.every((cell) => (checkIn(cell)?.verdict ?? 'pass') === 'pass');
  return allPass ? EXIT.passes : EXIT.fails;
}
