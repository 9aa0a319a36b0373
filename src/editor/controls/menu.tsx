import { Check, type LucideIcon } from 'lucide-react';
import * as Radix from 'radix-ui/dropdown-menu';
import type { ReactElement, ReactNode } from 'react';
import type { Label } from '@/text';
import { useSay } from '../state';
import { Shortcut } from './shortcut';
import './overlays.css';

interface MenuProps {
  /** A button. */
  trigger: ReactElement;
  align?: 'start' | 'end';
  children: ReactNode;
}

export function Menu({ trigger, align = 'start', children }: MenuProps) {
  return (
    <Radix.Root modal={false}>
      <Radix.Trigger asChild>{trigger}</Radix.Trigger>
      <Radix.Portal>
        <Radix.Content
          className="menu nokey"
          align={align}
          sideOffset={4}
          collisionPadding={8}
          // React bubbles a portal's events to its owner, which may be a node on the canvas.
          onClick={(event) => event.stopPropagation()}
        >
          {children}
        </Radix.Content>
      </Radix.Portal>
    </Radix.Root>
  );
}

interface MenuItemProps {
  label: Label;
  detail?: Label;
  icon?: LucideIcon;
  shortcut?: string;
  /** For one of a set of choices. */
  checked?: boolean;
  disabled?: boolean;
  onSelect(): void;
}

export function MenuItem({ label, detail, icon, shortcut, checked, disabled, onSelect }: MenuItemProps) {
  const say = useSay();
  const Icon = checked ? Check : icon;
  const choice = checked === undefined ? {} : { role: 'menuitemradio', 'aria-checked': checked };
  return (
    <Radix.Item className="menu-item" disabled={disabled} onSelect={() => onSelect()} {...choice}>
      <span className="menu-icon">{Icon && <Icon size={15} aria-hidden />}</span>
      <span className="menu-label">
        {say(label)}
        {detail && <small>{say(detail)}</small>}
      </span>
      {shortcut && <Shortcut keys={shortcut} />}
    </Radix.Item>
  );
}

export function MenuHeading({ label }: { label: Label }) {
  return <Radix.Label className="menu-heading">{useSay()(label)}</Radix.Label>;
}

export function MenuSeparator() {
  return <Radix.Separator className="menu-separator" />;
}
