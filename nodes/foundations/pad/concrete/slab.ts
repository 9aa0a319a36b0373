import type { Trace } from '@/engine';
import { t, type Text } from '@/text';
import { en, es, q } from '@/units';
import type { Base } from '../ground/base';
import { type Axis, type Pad, spanOf } from '../pad';
import type { CaseGroup, DesignCase } from './design-cases';
import type { FootingCode } from './footing-code';
import { type Overhang, overhangOf } from './overhang';

/** The footing as a piece of concrete under its design cases. */
export interface Slab {
  code: FootingCode;
  pad: Pad;
  base: Base;
  rigid: boolean;
  groups: CaseGroup[];
}

export type Face = 'bottom' | 'top';

/** Which layer of bars: those of one face that run along one axis. */
export interface Place {
  face: Face;
  axis: Axis;
}

/** Sagging stretches the bottom, and counts as positive. */
export function senseOf(face: Face): number {
  return face === 'bottom' ? 1 : -1;
}

/** The half of the footing that stretches a face the most. */
export function overhangFor(pad: Pad, each: DesignCase, { face, axis }: Place): Overhang {
  return overhangOf(pad, each.contact, each.weight, axis, senseOf(face));
}

export function nameOf({ face, axis }: Place): Text {
  const along = axis.toUpperCase();
  return face === 'bottom'
    ? t(`Bottom steel along ${along}`, `Armadura inferior según ${along}`)
    : t(`Top steel along ${along}`, `Armadura superior según ${along}`);
}

function greatestOverhang(pad: Pad): number {
  return Math.max(spanOf(pad, 'x').overhang, spanOf(pad, 'y').overhang);
}

export function isRigid({ rigidOverhang }: FootingCode, pad: Pad): boolean {
  return rigidOverhang !== undefined && greatestOverhang(pad) <= rigidOverhang * pad.h + 1e-9;
}

export function traceClass({ code, pad, rigid }: Slab, trace: Trace): void {
  if (code.rigidOverhang === undefined) return;
  const [v, limit] = [q.length(greatestOverhang(pad)), q.length(code.rigidOverhang * pad.h)];
  const remark = rigid
    ? t(
        en`Rigid footing: its greatest overhang, ${v}, is within ${limit}. It works by struts and ties, and needs no check of shear or punching.`,
        es`Zapata rígida: su vuelo máximo, ${v}, no supera ${limit}. Trabaja por bielas y tirantes, y no precisa comprobar cortante ni punzonamiento.`,
      )
    : t(
        en`Flexible footing: its greatest overhang, ${v}, exceeds ${limit}. It works in bending.`,
        es`Zapata flexible: su vuelo máximo, ${v}, supera ${limit}. Trabaja a flexión.`,
      );
  trace({ remark, clause: code.clauses.model });
}
