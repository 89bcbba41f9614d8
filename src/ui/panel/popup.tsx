import type { ReactNode } from 'react';
import { browser } from 'wxt/browser';
import { send } from '@/messages/send';
import { t } from '@/messages/text';
import { Button, IconButton } from '@/ui/kit/button';
import { useAction } from '@/ui/kit/use-action';
import { Panel } from './panel';

type Firefox = { sidebarAction: { open(): Promise<void> } };

/** Browsers allow this only in direct answer to a click, so the background cannot do it. */
function openSidePanel(tabId: number): Promise<void> {
  return import.meta.env.FIREFOX
    ? (browser as unknown as Firefox).sidebarAction.open()
    : browser.sidePanel.open({ tabId });
}

export function Popup({ tabId }: { tabId: number | undefined }): ReactNode {
  const moveTo = useAction((open: () => Promise<void>) => open().then(() => close()));
  return (
    <Panel
      request={{ tabId }}
      error={moveTo.error}
      menu={
        <Button
          variant="quiet"
          icon="sidebar"
          disabled={tabId === undefined}
          onClick={() => moveTo.run(() => openSidePanel(tabId!))}
        >
          {t('openSidePanel')}
        </Button>
      }
      controls={(state) => (
        <IconButton
          icon="sidebar"
          label={t('openSidebar')}
          disabled={!state || !('page' in state)}
          onClick={() => moveTo.run(() => send('setSidebar', { tabId, open: true }))}
        />
      )}
    />
  );
}
