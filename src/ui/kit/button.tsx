import type { ComponentProps, ReactNode } from 'react';
import { Icon, type IconName } from './icon';

interface ButtonProps extends ComponentProps<'button'> {
  variant?: 'primary' | 'plain' | 'quiet' | 'danger';
  icon?: IconName;
  compact?: boolean;
  /** Ignores presses but, unlike `disabled`, keeps the keyboard's focus. */
  busy?: boolean;
}

export function Button(props: ButtonProps): ReactNode {
  const { variant = 'plain', icon, compact, busy, className, children, onClick, ...rest } = props;
  return (
    <button
      type="button"
      className={['button', variant, compact && 'compact', className].filter(Boolean).join(' ')}
      aria-disabled={busy || undefined}
      onClick={busy ? (event) => event.preventDefault() : onClick}
      {...rest}
    >
      {icon && <Icon name={icon} />}
      {children}
    </button>
  );
}

export function IconButton(props: ButtonProps & { icon: IconName; label: string }): ReactNode {
  const { label, ...rest } = props;
  return (
    <Button variant="quiet" className="icon-only" aria-label={label} title={label} {...rest} />
  );
}
