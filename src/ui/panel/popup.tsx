import { type ReactNode } from 'react';
import { send } from '@/messages/send';
import { t } from '@/messages/text';
import { IconButton } from '@/ui/kit/button';
import { Panel } from './panel';

export function Popup({ tabId }: { tabId: number | undefined }): ReactNode {
  async function openSidebar(): Promise<void> {
    await send('setSidebar', { tabId, open: true });
    close();
  }

  return (
    <Panel
      request={{ tabId }}
      controls={(state) => (
        <IconButton
          icon="sidebar"
          label={t('openSidebar')}
          disabled={!state || !('page' in state)}
          onClick={openSidebar}
        />
      )}
    />
  );
}
