import { CircleAlert, Hourglass, Info, TriangleAlert } from 'lucide-react';
import type { Message } from '@/engine/result';
import { t } from '@/text';
import { focusNode, useIsStale, useNodeTitle, usePorts, useSay, useSummary } from '../state';
import { SpaceView } from '../space';

const ICONS = { error: CircleAlert, warning: TriangleAlert, info: Info };
const ORDER = ['error', 'warning', 'info'];

export function Messages({ nodeId }: { nodeId: string }) {
  const say = useSay();
  const { messages = [], waitsFor = [] } = useSummary(nodeId) ?? {};
  const isStale = useIsStale(nodeId);
  if (messages.length + waitsFor.length === 0) return null;

  const worstFirst = messages.toSorted((a, b) => ORDER.indexOf(a.level) - ORDER.indexOf(b.level));
  const space = messages.find((message) => message.space)?.space;
  return (
    <>
      <ul className={`inspector-messages ${isStale ? 'stale' : ''}`}>
        {worstFirst.map((message, index) => (
          <MessageLine key={index} nodeId={nodeId} message={message} />
        ))}
        {waitsFor.length > 0 && (
          <li data-level="info">
            <Hourglass size={14} aria-hidden />
            <p>
              {say(t('No result until this is mended:', 'Sin resultado hasta que se corrija:'))}
              {waitsFor.map((id) => (
                <NodeLink key={id} id={id} />
              ))}
            </p>
          </li>
        )}
      </ul>
      {space && <SpaceView compact space={space} label={say(space.caption ?? '')} />}
    </>
  );
}

function MessageLine({ nodeId, message }: { nodeId: string; message: Message }) {
  const say = useSay();
  const { text, input } = message;
  const level = message.unwired ? 'warning' : message.level;
  const Icon = ICONS[level];
  const label = usePorts(nodeId)?.inputs.find(({ name }) => name === input)?.label ?? input;
  return (
    <li data-level={level}>
      <Icon size={14} aria-hidden />
      <p>
        {label && (
          <button type="button" className="message-input" onClick={() => focusNode(nodeId, { input })}>
            {say(label)}:
          </button>
        )}{' '}
        {say(text)}
      </p>
    </li>
  );
}

function NodeLink({ id }: { id: string }) {
  return (
    <button type="button" className="message-node" onClick={() => focusNode(id, { reveal: true })}>
      {useSay()(useNodeTitle(id))}
    </button>
  );
}
