import { type SubmitEvent, useState } from 'react';
import type { ItemVerdict } from '@/engine';
import { setWaiver } from '@/graph/edits';
import { t } from '@/text';
import { Button } from '../controls';
import { edit, useSay } from '../state';

interface WaiverProps {
  nodeId: string;
  item: string;
  /** Absent if the check no longer has the item. */
  verdict?: ItemVerdict;
  reason?: string;
}

const IN_FORCE = t('Waived:', 'Dispensada:');
/** It is shown so that it cannot silently hide a later failure. */
const DORMANT = t('Waived if it should fail:', 'Dispensada si llega a fallar:');

/** The way to set an item aside, which always takes a reason, and to take that back. */
export function Waiver({ nodeId, item, verdict, reason }: WaiverProps) {
  const say = useSay();
  const [draft, setDraft] = useState<string>();
  const store = (text?: string) => edit((graph) => setWaiver(graph, nodeId, item, text));

  function submit(event: SubmitEvent): void {
    event.preventDefault();
    store(draft);
    setDraft(undefined);
  }

  if (draft !== undefined) {
    return (
      <form className="waiver" onSubmit={submit}>
        <input
          autoFocus
          className="field-box"
          aria-label={say(t('Reason for waiving it', 'Motivo de la dispensa'))}
          placeholder={say(t('Your reason, which the annex prints', 'Su motivo, que figurará en el anejo'))}
          value={draft}
          onChange={({ target }) => setDraft(target.value)}
          onKeyDown={({ key }) => key === 'Escape' && setDraft(undefined)}
        />
        <Button type="submit" disabled={draft.trim() === ''}>
          {say(t('Waive', 'Dispensar'))}
        </Button>
        <Button variant="quiet" onClick={() => setDraft(undefined)}>
          {say(t('Cancel', 'Cancelar'))}
        </Button>
      </form>
    );
  }

  if (reason?.trim()) {
    return (
      <p className="waiver waiver-given">
        <span>
          {say(verdict === 'waived' ? IN_FORCE : DORMANT)} <q>{reason}</q>
        </span>
        <button type="button" className="link" onClick={() => setDraft(reason)}>
          {say(t('Edit', 'Editar'))}
        </button>
        <button type="button" className="link" onClick={() => store(undefined)}>
          {say(t('Withdraw', 'Retirar'))}
        </button>
      </p>
    );
  }

  if (verdict !== 'fail' && verdict !== 'not-checked') return null;
  return (
    <p className="waiver">
      <button type="button" className="link" onClick={() => setDraft('')}>
        {say(t('Waive with a reason…', 'Dispensar con un motivo…'))}
      </button>
    </p>
  );
}
