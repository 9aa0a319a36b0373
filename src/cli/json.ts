import type { Language } from '@/text';

function isText(value: object): value is Record<Language, string> {
  const keys = Object.keys(value);
  return keys.length === 2 && keys.includes('en') && keys.includes('es');
}

/** JSON for programs: texts in one language, and typed arrays as lists. */
export function toJson(data: unknown, language: Language): string {
  const plain = (_key: string, value: unknown) => {
    if (typeof value !== 'object' || value === null) return value;
    if (ArrayBuffer.isView(value)) return Array.from(value as Float64Array);
    return !Array.isArray(value) && isText(value) ? value[language] : value;
  };
  return `${JSON.stringify(data, plain, 2)}\n`;
}
