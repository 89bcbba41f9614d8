import type { ReactNode } from 'react';
import { t } from '@/messages/text';
import { IconButton } from './button';

/** Short names that can each be removed. */
export function Tokens(props: { names: string[]; onRemove: (name: string) => void }): ReactNode {
  if (!props.names.length) return null;
  return (
    <ul className="tokens row">
      {props.names.map((name) => (
        <li key={name}>
          <span className="truncate">{name}</span>
          <IconButton
            icon="close"
            label={t('removeNamed', name)}
            onClick={() => props.onRemove(name)}
          />
        </li>
      ))}
    </ul>
  );
}
