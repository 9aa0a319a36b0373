import type { Trace } from '@/engine';
import { t } from '@/text';
import { q } from '@/units';
import type { ConcreteCode } from './concrete-code';
import { MPA, REBAR_E, type Strengths } from './strengths';

const CRUSHING_STRAIN = 0.0035;
const BLOCK_OVER_NEUTRAL_AXIS = 0.8;

/** A rectangle with tension steel only. */
export interface BentSection {
  b: number;
  d: number;
  /** The lever arm is not taken above this part of d. */
  greatestLever?: number;
}

/** The deepest stress block at which the steel still yields. */
function deepestBlock(d: number, fyd: number): number {
  return (BLOCK_OVER_NEUTRAL_AXIS * d * CRUSHING_STRAIN) / (CRUSHING_STRAIN + fyd / REBAR_E);
}

/** By the rectangular stress block. Steel beyond what can yield is not counted. */
export function bendingResistance(
  code: ConcreteCode,
  { b, d, greatestLever = 1 }: BentSection,
  As: number,
  { fcd, fyd }: Strengths,
  trace?: Trace,
): number {
  const yLim = deepestBlock(d, fyd);
  const y = Math.min((As * fyd) / (b * fcd), yLim);
  const z = Math.min(d - y / 2, greatestLever * d);
  const MRd = fcd * b * y * z;
  trace?.({
    symbol: 'y',
    label: t(
      'Depth of the stress block, no more than lets the steel yield',
      'Profundidad del bloque comprimido, sin superar la límite',
    ),
    formula: 'min(A_s * f_yd / (b * f_cd), y_lim)',
    values: { A_s: q.cm2(As), f_yd: q.stress(fyd), b: q.length(b), f_cd: q.stress(fcd), y_lim: q.mm(yLim) },
    result: q.mm(y),
  });
  trace?.({
    symbol: 'z',
    label: t('Lever arm', 'Brazo mecánico'),
    formula: greatestLever < 1 ? `min(d - y / 2, ${greatestLever} * d)` : 'd - y / 2',
    values: { d: q.mm(d), y: q.mm(y) },
    result: q.mm(z),
  });
  trace?.({
    symbol: 'M_Rd',
    label: t('Bending resistance', 'Momento resistente'),
    formula: 'f_cd * b * y * z',
    values: { f_cd: q.stress(fcd), b: q.length(b), y: q.mm(y), z: q.mm(z) },
    result: q.moment(MRd),
    clause: code.clauses.bending,
  });
  return MRd;
}

/** The inverse of `bendingResistance`. Past the limiting moment it gives the most steel that can yield. */
export function steelForMoment(
  { b, d, greatestLever = 1 }: BentSection,
  Md: number,
  { fcd, fyd }: Strengths,
): number {
  const free = d - Math.sqrt(Math.max(d * d - (2 * Md) / (fcd * b), 0));
  const capped = Md / (fcd * b * greatestLever * d);
  const y = Math.min(Math.max(free, capped), deepestBlock(d, fyd));
  return (fcd * b * y) / fyd;
}

/** The steel that carries the cracking moment of a rectangle, so that it does not fail without warning. */
export function crackingSteel(
  code: ConcreteCode,
  { b, h }: { b: number; h: number },
  { fctm, fyd }: Strengths,
  trace?: Trace,
): number {
  const fctmFl = Math.max(1.6 - h, 1) * fctm;
  const As = (((b * h * h) / 6) * fctmFl) / (0.8 * h * fyd);
  trace?.({
    symbol: 'f_ctm_fl',
    label: t('Mean flexural tensile strength', 'Resistencia media a flexotracción'),
    formula: 'max(1.6 - h / 1000 mm, 1) * f_ctm',
    values: { h: q.mm(h), f_ctm: q.stress(fctm) },
    result: q.stress(fctmFl),
  });
  trace?.({
    symbol: 'A_s_cr',
    label: t('Steel for the cracking moment', 'Armadura mínima mecánica'),
    formula: '(b * h^2 / 6) * f_ctm_fl / (0.8 * h * f_yd)',
    values: { b: q.length(b), h: q.length(h), f_ctm_fl: q.stress(fctmFl), f_yd: q.stress(fyd) },
    result: q.cm2(As),
    clause: code.clauses.leastSteel,
  });
  return As;
}

/** What may replace the cracking steel where little is needed and a brittle failure is unlikely. */
export function lightSteel(code: ConcreteCode, needed: number, cracking: number, trace?: Trace): number {
  const slides = code.lightSteel === 'sliding';
  const margin = slides ? Math.max(1.5 - (0.5 * needed) / cracking, 1) : 1.2;
  const As = Math.min(margin * needed, cracking);
  trace?.({
    symbol: 'A_s_mec',
    label: t(
      'Mechanical minimum of a lightly stressed section',
      'Mínimo mecánico de una sección poco solicitada',
    ),
    formula: `min(${slides ? 'max(1.5 - 0.5 * A_s_req / A_s_cr, 1)' : '1.2'} * A_s_req, A_s_cr)`,
    values: { A_s_req: q.cm2(needed), A_s_cr: q.cm2(cracking) },
    result: q.cm2(As),
    clause: code.clauses.leastSteel,
  });
  return As;
}

/** EHE-08 holds the steel of a tie to this stress, in place of checking its strain. */
export const GREATEST_TIE_STRESS = 400 * MPA;
