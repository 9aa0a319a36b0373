import { PencilRuler } from 'lucide-react';
import { lazy, Suspense, useState } from 'react';
import { t } from '@/text';
import { Button } from '../controls';
import { useSay } from '../state';

const SketchDialog = lazy(() => import('./sketch-dialog'));

export function SketchButton({ nodeId }: { nodeId: string }) {
  const say = useSay();
  const [isOpen, setOpen] = useState(false);
  return (
    <div className="inspector-help">
      <Button icon={PencilRuler} onClick={() => setOpen(true)}>
        {say(t('Draw on a grid', 'Dibujar en una retícula'))}
      </Button>
      <Suspense>{isOpen && <SketchDialog nodeId={nodeId} onClose={() => setOpen(false)} />}</Suspense>
    </div>
  );
}
