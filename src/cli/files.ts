import { existsSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { type Graph, readGraph } from '@/graph';
import { Problem, t, type Text } from '@/text';
import { requireReadableSize } from '@/text/json';
import { en, es } from '@/units';

const EXAMPLE_FILES = import.meta.glob<string>('../../examples/*.json', { query: '?raw', import: 'default' });
const exampleName = (path: string) => path.replace(/^.*\/|\.json$/g, '');
const EXAMPLES = new Map(Object.entries(EXAMPLE_FILES).map(([path, load]) => [exampleName(path), load]));

const CAUSES: Record<string, Text> = {
  ENOENT: t(
    'There is no such file or folder. Check the path.',
    'No existe ese archivo o carpeta. Revise la ruta.',
  ),
  EISDIR: t('It is a folder. Name a file.', 'Es una carpeta. Indique un archivo.'),
  EACCES: t('Permission is denied. Check who may use it.', 'Permiso denegado. Revise quién puede usarlo.'),
};

/** Does something with a file, and puts the file's name to whatever goes wrong. */
export function aboutFile<Value>(path: string, work: () => Value): Value {
  try {
    return work();
  } catch (thrown) {
    const { code = '', message } = thrown as NodeJS.ErrnoException;
    const cause = thrown instanceof Problem ? thrown.text : (CAUSES[code] ?? message);
    throw new Problem(t(en`${path}: ${cause}`, es`${path}: ${cause}`));
  }
}

export function readUserFile<Value>(path: string, read: (bytes: Uint8Array) => Value): Value {
  return aboutFile(path, () => {
    requireReadableSize(statSync(path).size);
    return read(readFileSync(path));
  });
}

export function writeUserFile(path: string, content: string | Uint8Array): void {
  aboutFile(path, () => writeFileSync(path, content));
}

/** A graph file or, where there is no such file, the bundled example of that name. */
export async function openGraph(name: string): Promise<Graph> {
  const example = EXAMPLES.get(name.replace(/^examples\/|\.json$/g, ''));
  const isFile = existsSync(name) && !statSync(name).isDirectory();
  if (example && !isFile) return readGraph(await example());
  if (existsSync(name)) return readUserFile(name, readGraph);

  const names = [...EXAMPLES.keys()].join(', ');
  throw new Problem(
    t(
      `There is no file or example named "${name}". The examples are: ${names}.`,
      `No hay ningún archivo ni ejemplo llamado «${name}». Los ejemplos son: ${names}.`,
    ),
  );
}
