import * as Radix from 'radix-ui/tooltip';
import type { ReactElement } from 'react';
import type { Label } from '@/text';
import { useSay } from '../state';
import { Shortcut } from './shortcut';
import './overlays.css';

interface TooltipProps {
  text: Label;
  shortcut?: string;
  side?: 'top' | 'right' | 'bottom' | 'left';
  children: ReactElement;
}

export function Tooltip({ text, shortcut, side = 'bottom', children }: TooltipProps) {
  const say = useSay();
  return (
    <Radix.Provider delayDuration={450} disableHoverableContent>
      <Radix.Root>
        <Radix.Trigger asChild onFocus={skipUnlessTabbedTo}>
          {children}
        </Radix.Trigger>
        <Radix.Portal>
          <Radix.Content className="tooltip" side={side} sideOffset={6} collisionPadding={8}>
            {say(text)} {shortcut && <Shortcut keys={shortcut} />}
          </Radix.Content>
        </Radix.Portal>
      </Radix.Root>
    </Radix.Provider>
  );
}

/** A dialog or a menu that moves the focus should not raise a tooltip. */
function skipUnlessTabbedTo(event: React.FocusEvent): void {
  if (!event.relatedTarget || !event.target.matches(':focus-visible')) event.preventDefault();
}
