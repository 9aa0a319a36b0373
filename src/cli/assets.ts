import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Problem, t } from '@/text';

/**
 * The file behind an `import url from '…?url'`. In a build it lies with the command or, if the page uses it too,
 * with the page. Under the test runner it lies in its package.
 */
export function assetPath(url: string): string {
  const path = decodeURI(url).replace(/^\/@fs/, '');
  for (let folder = dirname(fileURLToPath(import.meta.url)); ; folder = dirname(folder)) {
    const found = [join(folder, path), join(folder, 'page', path)].find((each) => existsSync(each));
    if (found) return found;
    if (folder === dirname(folder)) break;
  }
  throw new Problem(
    t(
      `Nudo's file ${path} is missing. Install Nudo again.`,
      `Falta el archivo ${path} de Nudo. Instale Nudo de nuevo.`,
    ),
  );
}
