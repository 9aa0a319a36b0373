import { Maximize2, Box } from 'lucide-react';
import { useState } from 'react';
import type { ViewListing } from '@/engine/summary';
import { t } from '@/text';
import type { View } from '@/views';
import { ErrorBoundary, IconButton } from '../controls';
import { Dialog } from '../controls/dialog';
import { ExportMenu } from '../export/export-menu';
import { useEngine, useNodeTitle, useSay } from '../state';
import { ChoicePicker } from './choice-picker';
import { PictureView } from './picture-view';
import { TableView } from './table-view';
import { type Answer, useAnswer } from './use-answer';
import { useSize } from './use-size';
import { ZoomedPicture } from './zoomed-picture';
import './view-panel.css';
import { SpaceView } from '../space';

const PICTURE_HEIGHT = 300;
const IN_3D = t('View in 3D', 'Ver en 3D');

/** A node's pictures, or its tables: one at a time, with its variants, and a large view. */
export function ViewPanel({ nodeId, offers }: { nodeId: string; offers: ViewListing[] }) {
  const say = useSay();
  const engine = useEngine();
  const nodeTitle = useNodeTitle(nodeId);
  const [wanted, setWanted] = useState<{ view?: string; choice?: string }>({});
  const [isLarge, setLarge] = useState(false);
  const [wantsSpace, setSpace] = useState(false);

  // Until the user picks a variant the first is shown, which follows whatever governs.
  const offer = offers.find(({ id }) => id === wanted.view) ?? offers[0];
  const { choices = [] } = offer;
  const choice = (choices.find(({ value }) => value === wanted.choice) ?? choices.at(0))?.value;
  const answer = useAnswer(nodeId, `${offer.id}/${choice}`, () => engine.view(nodeId, offer.id, choice));
  const { value: view } = answer;

  function enlarge(inSpace: boolean): void {
    setSpace(inSpace);
    setLarge(true);
  }

  const tabs = (
    <div className="view-tabs">
      {offers.map(({ id, title }) => (
        <button
          key={id}
          type="button"
          aria-pressed={id === offer.id}
          onClick={() => setWanted({ ...wanted, view: id })}
        >
          {say(title)}
        </button>
      ))}
    </div>
  );
  const picker = choice !== undefined && choices.length > 1 && (
    <ChoicePicker
      choices={choices}
      value={choice}
      onChange={(value) => setWanted({ ...wanted, choice: value })}
    />
  );
  const save = (
    <ExportMenu view={view} name={`${say(offer.title)} ${say(nodeTitle)}`} disabled={!answer.isCurrent} />
  );

  return (
    <div className="view-panel">
      <div className="view-bar">
        {tabs}
        {save}
        {offer.hasSpace && <IconButton icon={Box} label={IN_3D} onClick={() => enlarge(true)} />}
        <IconButton icon={Maximize2} label={t('Enlarge', 'Ampliar')} onClick={() => enlarge(false)} />
      </div>
      {picker}
      <Figure answer={answer} label={say(offer.title)} onEnlarge={() => enlarge(false)} />
      {isLarge && (
        <Dialog title={nodeTitle} width="min(1600px, 96vw)" onClose={() => setLarge(false)}>
          <div className="view-panel view-panel-large">
            <div className="view-bar">
              {tabs}
              {picker}
              {offer.hasSpace && (
                <IconButton
                  icon={Box}
                  label={IN_3D}
                  aria-pressed={wantsSpace}
                  onClick={() => setSpace(!wantsSpace)}
                />
              )}
              {save}
            </div>
            {wantsSpace && offer.hasSpace ? (
              <SpaceFigure nodeId={nodeId} offer={offer} choice={choice} />
            ) : (
              <Figure answer={answer} label={say(offer.title)} />
            )}
          </div>
        </Dialog>
      )}
    </div>
  );
}

function SpaceFigure({ nodeId, offer, choice }: { nodeId: string; offer: ViewListing; choice?: string }) {
  const say = useSay();
  const engine = useEngine();
  const {
    value: space,
    failure,
    isCurrent,
  } = useAnswer(nodeId, `${offer.id}/${choice}`, () => engine.space(nodeId, offer.id, choice));
  return (
    <figure className={`view-figure ${isCurrent ? '' : 'stale'}`}>
      {failure && <p role="alert">{say(failure)}</p>}
      <ErrorBoundary resetOn={space}>
        {space && <SpaceView space={space} label={say(offer.title)} />}
      </ErrorBoundary>
      {space?.caption && <figcaption>{say(space.caption)}</figcaption>}
    </figure>
  );
}

interface FigureProps {
  answer: Answer<View>;
  label: string;
  /** Absent in the large view. */
  onEnlarge?(): void;
}

function Figure({ answer: { value: view, failure, isCurrent }, label, onEnlarge }: FigureProps) {
  const say = useSay();
  const [{ width }, measure] = useSize({ width: 360, height: 0 });

  function content(shown: View) {
    if (shown.kind === 'table')
      return <TableView key={label} table={shown} label={label} firstRows={onEnlarge ? 14 : 500} />;
    if (!onEnlarge) return <ZoomedPicture picture={shown} label={label} />;
    return (
      <div className="view-picture" onClick={onEnlarge}>
        <PictureView picture={shown} label={label} width={width} height={PICTURE_HEIGHT} />
      </div>
    );
  }

  return (
    <figure
      ref={measure}
      className={`view-figure ${isCurrent ? '' : 'stale'}`}
      data-empty={!view && !failure}
    >
      {failure && <p role="alert">{say(failure)}</p>}
      <ErrorBoundary resetOn={view}>{view && content(view)}</ErrorBoundary>
      {view?.caption && <figcaption>{say(view.caption)}</figcaption>}
    </figure>
  );
}
