import { t, type Text } from '@/text';
import { formatNumber } from '@/units';

/** A bare number for a picture whose caption gives the unit. */
export function figure(value: number, decimals = 1): Text {
  return t(formatNumber(value, 'en', { decimals }), formatNumber(value, 'es', { decimals }));
}
