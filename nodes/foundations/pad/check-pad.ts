import { type Check, checkOf, type CheckItem, type Trace, uncheckedItem } from '@/engine';
import { t, type Text } from '@/text';
import { en, es, q } from '@/units';
import type { FootingBars } from '../footing';
import type { Reactions } from '../reactions';
import { checkConcrete } from './concrete/check-concrete';
import type { FootingCode } from './concrete/footing-code';
import { type Base, baseOf, contactOf } from './ground/base';
import { groundItems } from './ground/check-ground';
import { type LoadRow, sortRows } from './load-rows';
import { heightOf, type Pad, traceWeight } from './pad';

export interface PadResult {
  check: Check;
  bars: FootingBars[];
  /** Over the unfactored combinations. Absent if there are none, or if one has no equilibrium. */
  peakPressure: number | undefined;
}

export function checkPad(code: FootingCode, pad: Pad, reactions: Reactions, trace?: Trace): PadResult {
  const rows = sortRows(reactions);
  const base = baseOf(pad);
  if (trace) traceFooting(pad, trace);

  const ground = groundItems(base, rows, trace);
  const concrete = checkConcrete(code, pad, base, rows, trace);
  const items = [...ground, ...concrete.items, ...analysisItems(reactions.inadmissible)];
  return { check: checkOf(items), bars: concrete.bars, peakPressure: greatestPeak(base, rows.ground) };
}

function greatestPeak(base: Base, rows: LoadRow[]): number | undefined {
  let peak = 0;
  for (const row of rows) peak = Math.max(peak, contactOf(base, row)?.peak ?? Infinity);
  return peak > 0 && peak < Infinity ? peak : undefined;
}

function analysisItems(inadmissible: Text | undefined): CheckItem[] {
  if (!inadmissible) return [];
  const label = t('Analysis behind the reactions', 'Análisis del que salen las reacciones');
  return [uncheckedItem({ id: 'analysis', label, clause: 'DB SE 3.4' }, inadmissible)];
}

function traceFooting(pad: Pad, trace: Trace): void {
  const [a, b] = [pad.column.a, q.length(pad.column.b)];
  trace({ heading: t('The footing', 'La zapata') });
  trace({
    remark: t(
      en`The load enters at the centre, through an area of ${a} × ${b}. Settlement, overall stability, ground water, cracking and the steel of the column or pedestal are not checked here.`,
      es`La carga entra centrada, por un área de ${a} × ${b}. Aquí no se comprueban asientos, estabilidad global, nivel freático, fisuración ni la armadura del pilar o del enano.`,
    ),
  });
  traceWeight(pad, trace);
  trace({
    symbol: 'h_t',
    label: t('From the base of the column to the ground', 'Del arranque del pilar al plano de apoyo'),
    result: q.length(heightOf(pad)),
  });
}
