import { Info, RotateCcw, Unplug } from 'lucide-react';
import type { ReactNode } from 'react';
import type { InputDescription } from '@/engine/describe';
import type { Message } from '@/engine/result';
import { setInput, unwireInput } from '@/graph/edits';
import { t } from '@/text';
import { quantity } from '@/units';
import { IconButton, Tooltip } from '../controls';
import { edit, useDocument, useSay } from '../state';
import { SymbolText } from '@/editor/views/symbol-text';
import { asText } from './control';
import { isBare, type QuantityInput, shownQuantity, valueOf } from './quantity-text';
import { WireSources } from './wire-sources';

export type Origin = 'default' | 'auto' | 'typed' | 'override' | 'wired';

interface FieldRowProps {
  nodeId: string;
  input: InputDescription;
  controlId: string;
  origin: Origin;
  stored: unknown;
  messages: Message[];
  children: ReactNode;
}

/** The most characters that a list shows beside its label. */
const SHORT_OPTION = 22;

function needsFullWidth(input: InputDescription, stored: unknown, say: ReturnType<typeof useSay>): boolean {
  if (input.kind === 'text') {
    const sample = input.default ?? say(input.auto ?? '');
    return Boolean(input.multiline) || !input.suggests || sample.length > SHORT_OPTION;
  }
  if (input.kind !== 'choice') return false;
  const labels = [input.auto ?? asText(stored), ...input.options.map(({ label }) => label)];
  return labels.some((label) => say(label).length > SHORT_OPTION);
}

/** An input in the inspector: its label, its control, the way back to its default, and what is wrong. */
export function FieldRow({ nodeId, input, controlId, origin, stored, messages, children }: FieldRowProps) {
  const say = useSay();
  const isWired = origin === 'wired';
  const overrides = origin === 'override' || (isWired && input.override);
  return (
    <div
      className="field field-row"
      data-input={input.name}
      data-kind={input.kind}
      data-origin={origin}
      data-wide={needsFullWidth(input, stored, say)}
    >
      <div className="field-label">
        <label htmlFor={input.kind === 'object' ? undefined : controlId}>{say(input.label)}</label>
        {input.symbol && <SymbolText symbol={input.symbol} />}
        {input.help && (
          <Tooltip text={input.help} side="top">
            <span className="field-help" role="img" aria-label={say(input.help)} id={`${controlId}-help`}>
              <Info size={12} aria-hidden />
            </span>
          </Tooltip>
        )}
      </div>
      <div className="field-control">{children}</div>
      <FieldAction nodeId={nodeId} input={input} origin={origin} />
      <div className="field-notes" id={`${controlId}-notes`}>
        {isWired && input.kind !== 'object' && <WireSources nodeId={nodeId} input={input.name} />}
        {!isWired && input.kind === 'quantity' && <Conversion input={input} stored={stored} />}
        {overrides && (
          <p className="field-override">
            {say(t('Overrides the code or the catalogue', 'Sustituye al valor de norma o de catálogo'))}
          </p>
        )}
        {messages.map(({ level, text, unwired }, index) => (
          <p key={index} className="field-message" data-level={unwired ? 'warning' : level}>
            {say(text)}
          </p>
        ))}
      </div>
    </div>
  );
}

function FieldAction({ nodeId, input, origin }: Pick<FieldRowProps, 'nodeId' | 'input' | 'origin'>) {
  if (origin === 'default' || origin === 'auto') return null;
  const { en, es } = input.label;
  return origin === 'wired' ? (
    <IconButton
      className="field-action"
      icon={Unplug}
      label={t(`Disconnect: ${en}`, `Desconectar: ${es}`)}
      onClick={() => edit((graph) => unwireInput(graph, nodeId, input.name))}
    />
  ) : (
    <IconButton
      className="field-action"
      icon={RotateCcw}
      label={t(`Back to the default: ${en}`, `Volver al valor por defecto: ${es}`)}
      onClick={() => edit((graph) => setInput(graph, nodeId, input.name, undefined))}
    />
  );
}

/** How a value typed in another unit is read. */
function Conversion({ input, stored }: { input: QuantityInput; stored: unknown }) {
  const say = useSay();
  const newtonsPerKp = useDocument(({ graph }) => graph.settings?.newtonsPerKp);
  const text = shownQuantity(asText(stored), input.unit, 'en');
  const value = isBare(text) ? undefined : valueOf(text, input.unit, { newtonsPerKp });
  return value === undefined ? null : <p className="field-reading">= {say(quantity(value, input.unit))}</p>;
}
