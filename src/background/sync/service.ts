import { lazy } from '@/common/lazy';
import { hasConsent } from '@/messages/data-consent';
import type { SyncStatus } from '@/messages/sync';
import { isNamedOnChain } from '@/sync/signed-copy';
import { Sync } from '@/sync/sync';
import { announce } from '../announce';
import { core } from '../core';
import { giveWay } from '../give-way';
import { sources } from '../sources/sources';

const WEEK_MS = 7 * 86_400_000;

export const syncService: () => Promise<Sync> = lazy(async () => {
  const [{ library, work }, { feeds }] = [await core(), await sources()];
  return new Sync({
    library,
    feeds,
    async onStep(progress) {
      if (progress?.phase === 'receiving') work.putOffUpkeep();
      announce('sync');
      await giveWay();
    },
  });
});

async function isAllowed(): Promise<boolean> {
  const { state } = (await core()).library;
  const isWanted = (await state.settings()).requests.sync && (await state.get('syncSetup'));
  return !!isWanted && hasConsent('sync');
}

/** Undefined unless a copy is set up and Akin may talk to its store. */
export async function allowedSync(): Promise<Sync | undefined> {
  return (await isAllowed()) ? syncService() : undefined;
}

export async function syncStatus(): Promise<SyncStatus> {
  const { state, sync: ledger } = (await core()).library;
  const setup = await state.get('syncSetup');
  const report = (setup && (await state.get('syncReport'))) ?? {};
  const isOn = await isAllowed();
  delete report.leftovers;
  delete report.digestsHeard;
  return {
    ...report,
    store: setup ? { kind: setup.store.kind, url: setup.store.url, user: setup.store.user } : null,
    isOn,
    progress: isOn ? (await syncService()).progress : undefined,
    waiting: setup ? await ledger.countPending() : 0,
    isOverdue: isOn && Date.now() - (report.failingSince ?? Infinity) >= WEEK_MS,
    isNamedOnChain: isOn && isNamedOnChain(setup),
    hasSignedCopy: !!(await state.get('signedCopy')),
  };
}

export async function setSyncSwitch(sync: boolean): Promise<void> {
  const { state } = (await core()).library;
  if (!!(await state.settings()).requests.sync === sync) return;
  await state.changeSettings(({ requests }) => ({ requests: { ...requests, sync } }));
}
