import type { Trace } from '@/engine';
import type { Text } from '@/text';
import { q, type Quantity } from '@/units';
import type { BaseState } from '../model/equilibrium';

/** Writes the design value of something that each plane of bending gives: `C_Ed` from `C_x` and `C_y`. */
export function traceMean(
  trace: Trace,
  { x, y }: BaseState,
  name: string,
  label: Text,
  inX: Quantity,
  inY: Quantity,
): void {
  const symbol = `${name}_Ed`;
  const result = { value: x.share * inX.value + y.share * inY.value, unit: inX.unit };
  if (x.share === 0 || y.share === 0) {
    trace({ symbol, label, result });
    return;
  }
  trace({
    symbol,
    label,
    formula: `w_x * ${name}_x + w_y * ${name}_y`,
    values: { w_x: q.ratio(x.share), [`${name}_x`]: inX, w_y: q.ratio(y.share), [`${name}_y`]: inY },
    result,
  });
}
