import { Problem, t } from '@/text';
import { en, es, q, toBase } from '@/units';
import type { Grade } from '../section';

export const GRADES: readonly Grade[] = ['S235', 'S275', 'S355', 'S450'];

const THIN = toBase(40, 'mm');
const THICKEST = toBase(80, 'mm');

/** fy and fu in MPa, up to 40 mm and up to 80 mm: EN 1993-1-1 table 3.1, steels to EN 10025-2. */
const STRENGTHS: Record<Grade, { thin: [number, number]; thick: [number, number] }> = {
  S235: { thin: [235, 360], thick: [215, 360] },
  S275: { thin: [275, 430], thick: [255, 410] },
  S355: { thin: [355, 490], thick: [335, 470] },
  S450: { thin: [440, 550], thick: [410, 550] },
};

export function nominalStrength(grade: Grade, thickness: number): { fy: number; fu: number } {
  if (thickness > THICKEST) {
    throw new Problem(
      t(
        en`The codes give no strength for steel over 80 mm thick, and this is ${q.mm(thickness)}. Use a thinner part.`,
        es`Las normas no dan la resistencia del acero de más de 80 mm, y este tiene ${q.mm(thickness)}. Use menos espesor.`,
      ),
    );
  }
  const [fy, fu] = STRENGTHS[grade][thickness <= THIN ? 'thin' : 'thick'];
  return { fy: toBase(fy, 'MPa'), fu: toBase(fu, 'MPa') };
}
