import { Handle, Position } from '@xyflow/react';
import type { CSSProperties } from 'react';
import type { InputDescription, OutputDescription } from '@/engine/describe';
import type { CheckSummary } from '@/engine/summary';
import { joinLabels, t } from '@/text';
import { useWireDrag } from '../actions/wire-drag';
import { refusal, type Side } from '../actions/wiring';
import { UtilisationBar, VerdictBadge } from '../controls';
import { InputField } from '../fields/input-field';
import { focusNode, useEngineState, useIsStale, useSay, useSummary } from '../state';
import { SymbolText } from '@/editor/views/symbol-text';
import { colourOf, isCheck, type PortDescription, shadeOf, takesMany, takesWire } from './ports';

const HANDLES = {
  inputs: { type: 'target', position: Position.Left },
  outputs: { type: 'source', position: Position.Right },
} as const;

interface PortProps {
  id: string;
  side: Side;
  port: PortDescription;
  wired: boolean;
}

/** Round for an object, a diamond for a number, tall where several wires may arrive; hollow until wired. */
function Port({ id, side, port, wired }: PortProps) {
  const say = useSay();
  const fit = useWireDrag(({ drag }) => {
    if (!drag || (drag.end.node === id && drag.end.port.name === port.name && drag.end.side === side))
      return undefined;
    return refusal(drag.end, { node: id, side, port }, drag.barred) ? 'refuses' : 'accepts';
  });
  return (
    <Handle
      {...HANDLES[side]}
      id={port.name}
      className="port"
      title={say(port.label)}
      aria-label={say(port.label)}
      data-kind={port.kind}
      data-many={takesMany(port)}
      data-wired={wired}
      data-fit={fit}
      style={{ '--port': shadeOf(colourOf(port)) } as CSSProperties}
    />
  );
}

/** More letters than this do not fit beside a figure, so the symbol stands in. */
const LONGEST_LABEL = 15;

function PortName({ port }: { port: PortDescription }) {
  const label = useSay()(port.label);
  const symbol = label.length > LONGEST_LABEL ? port.symbol : undefined;
  return (
    <span className="port-name" title={label}>
      {symbol ? <SymbolText symbol={symbol} /> : label}
    </span>
  );
}

export function InputRow({ id, input, wired }: { id: string; input: InputDescription; wired: boolean }) {
  const faulty = useEngineState(({ summaries }) =>
    summaries
      .get(id)
      ?.messages.some(
        (message) => message.input === input.name && message.level === 'error' && !message.unwired,
      ),
  );
  return (
    <div className="port-row" data-kind={input.kind} data-faulty={faulty}>
      {(wired || takesWire(input)) && <Port id={id} side="inputs" port={input} wired={wired} />}
      <PortName port={input} />
      {input.kind !== 'object' && (
        <div className="port-field nodrag nopan">
          <InputField nodeId={id} input={input} compact />
        </div>
      )}
    </div>
  );
}

const SHOW_WORKING = t('Show the working', 'Ver el desarrollo');

export function OutputRow({ id, output, wired }: { id: string; output: OutputDescription; wired: boolean }) {
  const say = useSay();
  const summary = useSummary(id);
  const stale = useIsStale(id);
  const value = summary?.outputs[output.name];
  const check = isCheck(output) ? summary?.check : undefined;
  // An object's own words ("IPE 400 · S275") say more than the name of its port.
  const speaksForItself = output.kind === 'object' && value !== undefined;
  return (
    <div className="port-row port-output" data-kind={output.kind}>
      <button
        type="button"
        className={stale ? 'result stale' : 'result'}
        title={say(joinLabels([output.label, SHOW_WORKING], ' · '))}
        onClick={(event) => {
          if (event.shiftKey || event.ctrlKey || event.metaKey) return;
          event.stopPropagation();
          focusNode(id, { part: 'working', item: output.name });
        }}
      >
        {check && <CheckResult check={check} />}
        {!speaksForItself && <PortName port={output} />}
        {!check && value !== undefined && <span className="result-value">{say(value)}</span>}
      </button>
      <Port id={id} side="outputs" port={output} wired={wired} />
    </div>
  );
}

function CheckResult({ check }: { check: CheckSummary }) {
  const say = useSay();
  const waived = t(
    `${check.waived} waived`,
    `${check.waived} ${check.waived === 1 ? 'dispensada' : 'dispensadas'}`,
  );
  return (
    <span className="check-result">
      <span>
        <VerdictBadge verdict={check.verdict} />
        <UtilisationBar utilisation={check.utilisation} verdict={check.verdict} />
      </span>
      {check.governing && <small>{say(check.governing)}</small>}
      {check.waived > 0 && <small data-verdict="waived">{say(waived)}</small>}
    </span>
  );
}

/** A port known only from its wire: the node's type is unknown, or lacks it. */
export function StrayRow({ side, name }: { side: Side; name: string }) {
  return (
    <div className="port-row port-stray" data-side={side}>
      <Handle {...HANDLES[side]} id={name} className="port" isConnectable={false} data-wired />
      <span className="port-name">{name}</span>
    </div>
  );
}
