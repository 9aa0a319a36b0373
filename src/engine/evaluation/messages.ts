import { joinLabels, Problem, t, type Text } from '@/text';
import { en, es } from '@/units';
import type { Message } from '../result';
import { ShownProblem } from '../shown-problem';

const error = (text: Text, input?: string): Message => ({ level: 'error', text, input });

const MOST_NAMED = 8;

function quoted(ids: readonly string[]): Text {
  const named = ids.slice(0, MOST_NAMED).map((id) => t(`"${id}"`, `«${id}»`));
  return joinLabels(ids.length > MOST_NAMED ? [...named, '…'] : named);
}

/** A Problem is the user's to mend; anything else is ours, and says so. */
export function problemOf(thrown: unknown): Problem {
  if (thrown instanceof Problem) return thrown;
  const cause = thrown instanceof Error ? thrown.message : String(thrown);
  return new Problem(
    t(
      `Nudo could not calculate this (${cause}). Check the inputs; if they are sound, please report it with the graph.`,
      `Nudo no ha podido calcular esto (${cause}). Revise los datos; si son correctos, comuníquelo junto con el grafo.`,
    ),
  );
}

export function thrownMessage(thrown: unknown, input?: string): Message {
  const problem = problemOf(thrown);
  const message = error(problem.text, input ?? problem.input);
  return problem instanceof ShownProblem ? { ...message, space: problem.space } : message;
}

export const unknownType = (type: string) =>
  error(
    t(
      `This Nudo has no node of type "${type}". The node is kept as it is: update Nudo, or replace the node.`,
      `Este Nudo no tiene nodos de tipo «${type}». El nodo se conserva tal cual: actualice Nudo o sustitúyalo.`,
    ),
  );

export const newerNode = (version: number, known: number) =>
  error(
    t(
      `The node is version ${version} of its type, and this Nudo knows up to version ${known}. It is kept as it is: update Nudo.`,
      `El nodo es la versión ${version} de su tipo, y este Nudo conoce hasta la ${known}. Se conserva tal cual: actualice Nudo.`,
    ),
  );

export const inCycle = (ids: readonly string[], input?: string) =>
  error(
    t(
      en`The wires form a cycle through ${quoted(ids)}. Remove one of them.`,
      es`Los cables forman un ciclo por ${quoted(ids)}. Quite uno de ellos.`,
    ),
    input,
  );

export const unwired = (input: string, needed: Text): Message => ({
  ...error(t(en`It needs a wire: connect "${needed}".`, es`Falta un cable: conecte «${needed}».`), input),
  unwired: true,
});

export const tooManyWires = (input: string) =>
  error(t('It takes one wire only. Remove the others.', 'Solo admite un cable. Quite los demás.'), input);

export const missingSource = (input: string, id: string) =>
  error(
    t(
      `Its wire comes from "${id}", which is not in the graph. Wire it again.`,
      `Su cable viene de «${id}», que no está en el grafo. Conéctelo de nuevo.`,
    ),
    input,
  );

export const missingOutput = (input: string, id: string, port: string, outputs: string[]) =>
  error(
    t(
      `Its wire comes from "${id}.${port}", but that node's outputs are: ${outputs.join(', ')}. Wire it again.`,
      `Su cable viene de «${id}.${port}», pero las salidas de ese nodo son: ${outputs.join(', ')}. Conéctelo de nuevo.`,
    ),
    input,
  );

export const missingInput = (input: string) =>
  error(
    t(
      `A wire goes to "${input}", which is not an input of this node. Remove it, or wire another input.`,
      `Un cable llega a «${input}», que no es una entrada de este nodo. Quítelo o conéctelo a otra entrada.`,
    ),
    input,
  );

export const misfit = (input: string, refusal: Text) =>
  error(
    t(en`${refusal} Wire an output that fits.`, es`${refusal} Conecte una salida que corresponda.`),
    input,
  );

export const absentOutput = (input: string, id: string, needs: Text | undefined) =>
  error(
    t(
      en`"${id}" has no value for this wire. ${needs ?? ''}`.trim(),
      es`«${id}» no tiene valor para este cable. ${needs ?? ''}`.trim(),
    ),
    input,
  );

export const unusedInput = (input: string): Message => ({
  level: 'warning',
  input,
  text: t(
    `This node takes no typed value "${input}". It is kept, but not used: check its spelling.`,
    `Este nodo no admite un valor escrito «${input}». Se conserva, pero no se usa: revise cómo está escrito.`,
  ),
});

export const perhapsThousands = (input: string, typed: string): Message => ({
  level: 'warning',
  input,
  text: t(
    `In "${typed}" the mark is read as a decimal mark. If you mean thousands, type the number without it.`,
    `En «${typed}» el separador se lee como decimal. Si son miles, escriba el número sin él.`,
  ),
});

export const waiting = (ids: readonly string[]): Message => ({
  level: 'info',
  text: t(en`It waits for ${quoted(ids)} to be mended.`, es`Espera a que se corrija ${quoted(ids)}.`),
});
