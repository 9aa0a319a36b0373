import type { LucideIcon } from 'lucide-react';
import type { ComponentProps } from 'react';
import { IconButton, MenuItem } from '../controls';
import { runCommand, useCommand } from './command-store';

interface CommandProps {
  id: string;
  icon: LucideIcon;
}

export function CommandButton({ id, icon, ...rest }: CommandProps & ComponentProps<'button'>) {
  const command = useCommand(id);
  if (!command) return null;
  return (
    <IconButton
      icon={icon}
      label={command.title}
      shortcut={command.shortcut}
      onClick={() => runCommand(id)}
      {...rest}
    />
  );
}

export function CommandItem({ id, icon }: CommandProps) {
  const command = useCommand(id);
  if (!command) return null;
  // A closing menu hands the focus back to its button. The command runs after that, so that it can take the focus.
  const run = () => setTimeout(() => runCommand(id), 20);
  return <MenuItem icon={icon} label={command.title} shortcut={command.shortcut} onSelect={run} />;
}
