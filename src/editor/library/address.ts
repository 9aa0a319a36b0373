/** What the page's address names: a saved graph, an example, or neither. */
export interface Address {
  graph?: string;
  example?: string;
}

const KEYS = ['graph', 'example'] as const;

export function readAddress(): Address {
  const query = new URLSearchParams(location.search);
  return { graph: query.get('graph') || undefined, example: query.get('example') || undefined };
}

export function writeAddress(address: Address): void {
  const url = new URL(location.href);
  for (const key of KEYS) {
    const value = address[key];
    if (value === undefined) url.searchParams.delete(key);
    else url.searchParams.set(key, value);
  }
  if (url.href !== location.href) history.replaceState(null, '', url);
}
