import { browser } from 'wxt/browser';
import { serve } from '@/messages/serve';
import type { SyncMessages } from '@/messages/sync';
import { aside } from '@/messages/traffic';
import { announce } from '../announce';
import { namedCopies } from '../backup/copy-pins';
import { core } from '../core';
import { keptAwake } from '../keep-awake';
import { atSessionStart } from '../session-start';
import { onAlarm, roundWithin, runRound, startRound, SYNC_ALARM, WAITS } from './schedule';
import { allowedSync, setSyncSwitch, syncService, syncStatus } from './service';

async function followSwitch(): Promise<void> {
  const [isOn, isScheduled] = [!!(await allowedSync()), !!(await browser.alarms.get(SYNC_ALARM))];
  if (isOn === isScheduled) return;
  if (!isOn) (await syncService()).interrupt();
  startRound();
  announce('sync');
}

async function followLibrary(): Promise<void> {
  (await core()).library.onChange(({ topic, forgotten }) => {
    if (topic === 'settings') followSwitch().catch(console.warn);
    if (!['pages', 'taste', 'collections'].includes(topic)) return;
    roundWithin(forgotten?.length ? WAITS.forgetting : WAITS.change).catch(console.warn);
  });
}

export function startSync(): void {
  serve<SyncMessages>({
    syncStatus,

    inspectStore: (request) => aside(async () => (await syncService()).inspect(request)),

    async startSync(request) {
      await aside(() => keptAwake(async () => (await syncService()).start(request)));
      await setSyncSwitch(true);
      startRound();
      announce('sync');
    },

    syncNow: () => aside(runRound).then(syncStatus),

    async stopSync({ erase }) {
      const named = await namedCopies((await core()).library.state);
      await aside(() => keptAwake(async () => (await syncService()).stop({ erase, named })));
      await setSyncSwitch(false);
      announce('sync');
    },

    async nameCopyOnChain({ isNamed }) {
      await (await syncService()).change(() => ({ isUnnamed: !isNamed }));
      announce('sync');
    },
  });
  browser.alarms.onAlarm.addListener(({ name }) => name === SYNC_ALARM && onAlarm());
  for (const consent of [browser.permissions.onAdded, browser.permissions.onRemoved]) {
    consent.addListener(() => void followSwitch());
  }
  atSessionStart('sync', async () => startRound());
  void followLibrary();
}
