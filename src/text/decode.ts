import { Problem, t } from './index';

function encodingOf([first, second]: Uint8Array): string {
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  if (first === 0xfe && second === 0xff) return 'utf-16be';
  // Without a byte-order mark, UTF-16 shows in the zero half of an ASCII first character.
  if (first !== 0 && second === 0) return 'utf-16le';
  if (first === 0 && second !== 0) return 'utf-16be';
  return 'utf-8';
}

/** Reads UTF-8 or UTF-16, with or without a byte-order mark. Anything else is refused, not guessed. */
export function decodeText(bytes: Uint8Array): string {
  try {
    return new TextDecoder(encodingOf(bytes), { fatal: true }).decode(bytes);
  } catch {
    throw new Problem(
      t(
        'The file is not UTF-8 or UTF-16 text. If it is the right file, save it again as UTF-8.',
        'El archivo no es texto UTF-8 ni UTF-16. Si es el archivo correcto, guárdelo de nuevo como UTF-8.',
      ),
    );
  }
}
