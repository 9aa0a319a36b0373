import type { Trace } from '@/engine';
import { t } from '@/text';
import { q } from '@/units';
import { tensionResistance } from '../../bolts/resistance';
import type { Design } from '../design';
import type { Base } from '../model/base';
import { constant, type Measure, type Rule } from './rule';

export const anchorTension: Measure = (state) => state.anchorTension;

export function anchorResistance({ anchors, code, shortcuts }: Design, trace?: Trace): number {
  if (shortcuts.anchorResistance === undefined) return tensionResistance(anchors.bolt, code.bolts, trace);
  trace?.({
    symbol: 'F_t_Rd',
    label: t('Tension resistance, as typed', 'Resistencia a tracción, valor introducido'),
    result: q.force(shortcuts.anchorResistance),
  });
  return shortcuts.anchorResistance;
}

/** Stated for a whole row, every anchor of it pulling as hard as the most loaded. */
export function anchorTensionRule({ design }: Base): Rule {
  const n = design.anchors.perRow;
  const resistance = (trace?: Trace) => {
    const one = anchorResistance(design, trace);
    trace?.({
      symbol: 'T_Rd',
      label: t('Resistance of the row', 'Resistencia de la fila'),
      formula: 'n * F_t_Rd',
      values: { n: q.ratio(n), F_t_Rd: q.force(one) },
      result: q.force(n * one),
    });
    return n * one;
  };
  return {
    facts: {
      id: 'anchor-tension',
      label: t('Anchors in tension', 'Tracción en los pernos'),
      clause: design.code.clauses.anchors,
    },
    always: true,
    demand({ anchorTension: Ft }, trace) {
      trace?.({
        symbol: 'T_Ed',
        label: t(
          'Tension of the row, from its most loaded anchor',
          'Tracción de la fila, según su perno más cargado',
        ),
        formula: 'n * F_t_Ed',
        values: { n: q.ratio(n), F_t_Ed: q.force(Ft) },
        result: q.force(n * Ft),
      });
      return n * Ft;
    },
    resistance: { of: constant(resistance), unit: 'kN', symbols: ['T_Ed', 'T_Rd'] },
  };
}
