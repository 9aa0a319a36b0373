import { decodeText } from './decode';
import { Problem, t } from './index';

const MOST_BYTES = 50 * 1024 * 1024;

/** Call it before reading a file, so that a huge one is refused at once. */
export function requireReadableSize(bytes: number): void {
  if (bytes <= MOST_BYTES) return;
  throw new Problem(
    t(
      'The file is over the limit of 50 MB. Check that it is the right file, or split it.',
      'El archivo supera el límite de 50 MB. Compruebe que es el archivo correcto, o divídalo.',
    ),
  );
}

/** Parses a user's JSON file. A fault is a Problem that says whether it is empty, cut off, foreign or mistyped. */
export function readJson(content: Uint8Array | string): unknown {
  requireReadableSize(content.length);
  const text = (typeof content === 'string' ? content : decodeText(content)).trimEnd().replace(/^\ufeff/, '');
  try {
    return JSON.parse(text);
  } catch (error) {
    throw jsonProblem(text, String(error));
  }
}

function jsonProblem(text: string, parserMessage: string): Problem {
  if (text === '')
    return new Problem(t('The file is empty. Choose another.', 'El archivo está vacío. Elija otro.'));
  if (!/^\s*[{[]/.test(text)) {
    return new Problem(
      t(
        'The file is not JSON. Choose a .json file that Nudo can read.',
        'El archivo no es JSON. Elija un archivo .json que Nudo pueda leer.',
      ),
    );
  }
  if (endsUnclosed(text)) {
    return new Problem(
      t(
        'The file is cut off before its end. Download or copy it again.',
        'El archivo está cortado antes de su final. Descárguelo o cópielo de nuevo.',
      ),
    );
  }

  const position = /position (\d+)/.exec(parserMessage)?.[1];
  const line = position && text.slice(0, Number(position)).split('\n').length;
  return new Problem(
    t(
      `The file is not valid JSON${line ? ` at line ${line}` : ''}. Look for a missing or extra comma, quote or bracket.`,
      `El archivo no es JSON válido${line ? ` en la línea ${line}` : ''}. Busque una coma, una comilla o una llave de más o de menos.`,
    ),
  );
}

function endsUnclosed(text: string): boolean {
  let depth = 0;
  let inString = false;
  for (let index = 0; index < text.length; index++) {
    const character = text[index];
    if (character === '"') inString = !inString;
    else if (inString && character === '\\') index++;
    // A string never spans lines, so this is a missing quote and not a missing end.
    else if (inString && character === '\n') return false;
    else if (!inString && '{['.includes(character)) depth++;
    else if (!inString && '}]'.includes(character)) depth--;
  }
  return depth > 0;
}
