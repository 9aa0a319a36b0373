import { SymbolText } from '@/editor/views/symbol-text';
import type { OutputDescription } from '@/engine/describe';
import { focusNode, useSay, useSummary } from '../state';

/** Each result leads to its working. */
export function Outputs({ nodeId, outputs }: { nodeId: string; outputs: OutputDescription[] }) {
  const say = useSay();
  const summary = useSummary(nodeId);
  return (
    <ul className="outputs">
      {outputs.map(({ name, label, symbol, kind, needs }) => {
        const value = summary?.outputs[name];
        const lack = summary?.status === 'ok' && needs ? needs : '–';
        return (
          <li key={name} data-output={name}>
            <button
              type="button"
              disabled={value === undefined}
              onClick={() => focusNode(nodeId, { item: name })}
            >
              <span>
                {say(label)} {symbol && <SymbolText symbol={symbol} />}
              </span>
              <span className="output-value" data-kind={value === undefined ? 'absent' : kind}>
                {say(value ?? lack)}
              </span>
            </button>
          </li>
        );
      })}
    </ul>
  );
}
