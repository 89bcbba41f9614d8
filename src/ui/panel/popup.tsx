import type { ReactNode } from 'react';
import { send } from '@/messages/send';
import { t } from '@/messages/text';
import { IconButton } from '@/ui/kit/button';
import { useAction } from '@/ui/kit/use-action';
import { Panel } from './panel';

export function Popup({ tabId }: { tabId: number | undefined }): ReactNode {
  const openSidebar = useAction(async () => {
    await send('setSidebar', { tabId, open: true });
    close();
  });
  return (
    <Panel
      request={{ tabId }}
      error={openSidebar.error}
      controls={(state) => (
        <IconButton
          icon="sidebar"
          label={t('openSidebar')}
          disabled={!state || !('page' in state)}
          onClick={() => openSidebar.run()}
        />
      )}
    />
  );
}
