import type { ReactNode } from 'react';
import { Icon, type IconName } from './icon';

interface EmptyStateProps {
  icon?: IconName;
  title: string;
  actions?: ReactNode;
  children?: ReactNode;
}

export function EmptyState({
  icon = 'akin',
  title,
  actions,
  children,
}: EmptyStateProps): ReactNode {
  return (
    <div className="empty-state">
      <Icon name={icon} />
      <strong>{title}</strong>
      {children && <p className="muted">{children}</p>}
      {actions && <div className="row">{actions}</div>}
    </div>
  );
}
