import { useEffect, type ReactNode } from 'react';
import { send } from '@/messages/send';
import { t } from '@/messages/text';
import { IconButton } from '@/ui/kit/button';
import { Panel } from './panel';

function closeSidebar(): void {
  // A frame that Akin did not open is refused, and has nothing to close.
  send('setSidebar', { open: false }).catch(() => undefined);
}

function closeOnEscape(event: KeyboardEvent): void {
  if (event.key === 'Escape' && !document.querySelector('dialog[open]')) closeSidebar();
}

export function Sidebar(): ReactNode {
  useEffect(() => {
    addEventListener('keydown', closeOnEscape);
    return () => removeEventListener('keydown', closeOnEscape);
  }, []);
  return (
    <Panel
      request={{}}
      controls={() => <IconButton icon="close" label={t('closeSidebar')} onClick={closeSidebar} />}
    />
  );
}
