import { X } from 'lucide-react';
import * as Radix from 'radix-ui/dialog';
import type { ReactNode } from 'react';
import { type Label, t } from '@/text';
import { useSay } from '../state';
import './button.css';
import './overlays.css';

interface DialogProps {
  title: Label;
  /** In pixels, or any CSS width. The window caps it. */
  width?: number | string;
  /** Buttons for its foot. */
  actions?: ReactNode;
  onClose(): void;
  children: ReactNode;
}

/** Open for as long as it is rendered. */
export function Dialog({ title, width = 480, actions, onClose, children }: DialogProps) {
  const say = useSay();
  return (
    <Radix.Root open onOpenChange={onClose}>
      <Radix.Portal>
        <Radix.Overlay className="dialog-overlay" />
        <Radix.Content className="dialog nokey" style={{ width }} aria-describedby={undefined}>
          <Radix.Title className="dialog-title">{say(title)}</Radix.Title>
          <div className="dialog-body">{children}</div>
          {actions && <footer className="dialog-actions">{actions}</footer>}
          <Radix.Close className="button button-icon dialog-close" aria-label={say(t('Close', 'Cerrar'))}>
            <X size={16} aria-hidden />
          </Radix.Close>
        </Radix.Content>
      </Radix.Portal>
    </Radix.Root>
  );
}
