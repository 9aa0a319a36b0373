import type { LucideIcon } from 'lucide-react';
import type { ComponentProps } from 'react';
import type { Label } from '@/text';
import { useSay } from '../state';
import { Tooltip } from './tooltip';
import './button.css';

interface ButtonProps extends ComponentProps<'button'> {
  variant?: 'plain' | 'primary' | 'quiet' | 'danger';
  icon?: LucideIcon;
}

export function Button({ variant = 'plain', icon: Icon, className = '', children, ...rest }: ButtonProps) {
  return (
    <button type="button" className={`button button-${variant} ${className}`} {...rest}>
      {Icon && <Icon size={15} aria-hidden />}
      {children}
    </button>
  );
}

interface IconButtonProps extends ComponentProps<'button'> {
  icon: LucideIcon;
  /** Its tooltip and its accessible name. */
  label: Label;
  shortcut?: string;
}

export function IconButton({ icon: Icon, label, shortcut, className = '', ...rest }: IconButtonProps) {
  const say = useSay();
  return (
    <Tooltip text={label} shortcut={shortcut}>
      <button type="button" className={`button button-icon ${className}`} aria-label={say(label)} {...rest}>
        <Icon size={16} aria-hidden />
      </button>
    </Tooltip>
  );
}
