import type { RunContext } from '@/engine';
import { Problem, t } from '@/text';
import type { LoadCase, Loads } from '../loads';

/** The cases of several wires in one list, with ids of their own, and the frame's weight counted once. */
export function gatherCases(wires: readonly Loads[], { inform }: Pick<RunContext, 'inform'>): LoadCase[] {
  const given = wires.flatMap(({ cases }) => cases);
  if (given.length === 0) {
    throw new Problem(
      t('No wire brings a load case. Wire some loads.', 'Ningún cable trae hipótesis. Conecte alguna carga.'),
      'loads',
    );
  }

  const taken = new Set(given.map(({ id }) => id));
  const seen = new Set<string>();
  const weighed = given.findIndex(({ selfWeight }) => selfWeight);
  const renamings: string[] = [];
  const cases = given.map((loadCase, index) => {
    const id = seen.has(loadCase.id) ? freeId(loadCase.id, taken) : loadCase.id;
    if (id !== loadCase.id) renamings.push(`${loadCase.id} → ${id}`);
    seen.add(id);
    taken.add(id);
    const weighsAgain = loadCase.selfWeight && index !== weighed;
    return id === loadCase.id && !weighsAgain ? loadCase : { ...loadCase, id, selfWeight: index === weighed };
  });

  if (renamings.length > 0) {
    const list = renamings.join(', ');
    inform(
      t(
        `Cases that share a name are renamed: ${list}.`,
        `Se renombran las hipótesis con nombre repetido: ${list}.`,
      ),
      'loads',
    );
  }
  return cases;
}

function freeId(id: string, taken: ReadonlySet<string>): string {
  let copy = 2;
  while (taken.has(`${id}.${copy}`)) copy++;
  return `${id}.${copy}`;
}
