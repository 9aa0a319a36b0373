import type { NodeDefinition } from '@/engine';
import { NodeLibrary } from '@/engine/library';

const files = import.meta.glob<NodeDefinition>('./**/*.node.ts', { import: 'default' });

// A file is named after its type, so a graph's nodes can be loaded without loading the rest.
const typeOf = (path: string) => path.replace(/^.*\/|\.node\.ts$/g, '');

export const library = new NodeLibrary(
  new Map(Object.entries(files).map(([path, load]) => [typeOf(path), load])),
);
