import { Problem, t } from '@/text';

/** Numbers above zero, typed apart by semicolons or spaces. A comma is a decimal mark. */
export function readList(text: string, input: string): number[] {
  return text
    .split(/[;\s]+/)
    .filter(Boolean)
    .map((entry) => {
      const value = /^\d+([.,]\d+)?$/.test(entry) ? Number(entry.replace(',', '.')) : 0;
      if (value > 0) return value;
      throw new Problem(
        t(
          `"${entry}" is not a number above zero. Type plain numbers apart by semicolons, as in "6; 4.5; 6".`,
          `«${entry}» no es un número mayor que cero. Escriba números sin unidad separados por punto y coma, como en «6; 4,5; 6».`,
        ),
        input,
      );
    });
}
