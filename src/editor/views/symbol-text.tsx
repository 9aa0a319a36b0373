import { symbolParts } from '@/views/render';
import './views.css';

/** `lambda_bar_LT` as an engineer writes it, without the weight of a typesetter. */
export function SymbolText({ symbol }: { symbol: string }) {
  const { base, subscript, bar, mark } = symbolParts(symbol);
  return (
    <span className="symbol">
      <var className={bar ? 'symbol-bar' : undefined}>{base}</var>
      {mark}
      {subscript && <sub>{subscript}</sub>}
    </span>
  );
}
