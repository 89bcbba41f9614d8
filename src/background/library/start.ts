import { browser } from 'wxt/browser';
import type { LibraryMessages } from '@/messages/library';
import { serve } from '@/messages/serve';
import { core } from '../core';
import { RESUME_ALARM } from '../work-loop';
import { collectionHandlers } from './collections';
import { pageHandlers } from './pages';
import { applyRetention, RETENTION_ALARM } from './retention';

async function resumeWork(): Promise<void> {
  const { ingest, work } = await core();
  if (await ingest.queue.waiting()) work.wake();
}

export function startLibrary(): void {
  serve<LibraryMessages>({
    ...pageHandlers,
    ...collectionHandlers,

    settings: async () => (await core()).library.state.settings(),

    async changeSettings(change) {
      const settings = await (await core()).library.state.changeSettings(() => change);
      if ('keepDays' in change) await applyRetention();
      return settings;
    },

    async stats() {
      const { library } = await core();
      const catalog = await library.catalog();
      const read = catalog.where((entry) => entry.readAt !== undefined).length;
      return {
        read,
        unread: catalog.size - read,
        bytesUsed: (await navigator.storage.estimate()).usage ?? 0,
        lastExportAt: (await library.state.get('lastExportAt')) ?? null,
      };
    },

    async workStatus() {
      const { library, ingest, work } = await core();
      const failed = await ingest.queue.failed();
      return {
        waiting: await ingest.queue.waiting(),
        stalled: work.stalled,
        failed: failed.map(({ draft: { id, title }, failure }) => ({
          id,
          title,
          failure: failure!,
        })),
        unindexed: library.unindexed,
        pages: (await library.catalog()).size,
      };
    },

    async retryFailed() {
      const { ingest, work } = await core();
      await ingest.queue.retryFailed();
      work.wake();
    },
  });

  browser.alarms.onAlarm.addListener(async ({ name }) => {
    if (name === RETENTION_ALARM) await applyRetention();
    if (name !== RESUME_ALARM) return;
    // The worker was stopped in mid-work, which may have been upkeep of indexes not yet loaded.
    const { library, work } = await core();
    await library.catalog();
    work.wake();
  });
  // Alarms do not always outlast the browser or an update.
  browser.runtime.onStartup.addListener(applyRetention);
  browser.runtime.onInstalled.addListener(applyRetention);
  void resumeWork();
}
