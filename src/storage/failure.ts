import { Problem, t, type Text } from '@/text';

/** Why the browser's store did not answer, with the remedy. */
export function describeFailure(error: unknown): Text {
  if (error instanceof Problem) return error.text;
  if (error instanceof DOMException && error.name === 'QuotaExceededError') {
    return t(
      "The browser's storage is full. Download the graph to keep it, then free some space.",
      'El almacenamiento del navegador está lleno. Descargue el grafo para conservarlo, y libere espacio.',
    );
  }
  return t(
    "The browser's storage is not available. Download the graph to keep it, and allow this site to store data.",
    'El almacenamiento del navegador no está disponible. Descargue el grafo para conservarlo, y permita que este sitio guarde datos.',
  );
}

/** Asks the browser not to evict the saved graphs when the disk runs low. It may say no. */
export async function askToPersist(): Promise<boolean> {
  try {
    return (await navigator.storage.persisted()) || (await navigator.storage.persist());
  } catch {
    return false;
  }
}
