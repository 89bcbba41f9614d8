import { checkChainSettings, DEFAULT_CHAIN_SETTINGS } from '@/backup/networks';
import type { Library } from '@/library/library';
import type { BackupMessages, BackupStatus } from '@/messages/backup';
import type { Topic } from '@/messages/protocol';
import type { Handlers } from '@/messages/serve';
import { aside } from '@/messages/traffic';
import type { Sync } from '@/sync/sync';
import { pinCopy, unpinCopies } from './copy-pins';
import { beginSend, endSend, ledgerOf } from './ledger';
import { pagesNear, restoreTaste, undoRestore } from './restores';

async function statusOf({ state }: Library): Promise<BackupStatus> {
  const friends = (await state.get('friends')) ?? [];
  const restored = Object.entries((await state.get('restoredTastes')) ?? {});
  const ledgers = Object.values((await state.get('backupLedgers')) ?? {});
  const times = ledgers.flatMap(({ notes }) =>
    Object.values(notes).flatMap(({ scope, shareCode, stamp }) =>
      scope || shareCode ? [] : (stamp?.writtenAt ?? []),
    ),
  );
  return {
    backedUpAt: times.length ? Math.max(...times) : undefined,
    settings: { ...DEFAULT_CHAIN_SETTINGS, ...(await state.get('backupSettings')) },
    owner: (await state.get('backupOwner')) ?? null,
    friends: friends.map(({ id, name, addedAt }) => ({ id, name, addedAt })),
    restores: restored.map(([scope, { mode, at }]) => ({ scope, mode, at })),
  };
}

export function backupHandlers(
  open: () => Promise<Library>,
  announce: (...topics: Topic[]) => void,
  /** Gives the library's copy while Akin may talk to its store. */
  openSync: () => Promise<Sync | undefined> = async () => undefined,
): Handlers<BackupMessages> {
  const changing =
    <Request>(change: (library: Library, request: Request) => Promise<unknown>, ...also: Topic[]) =>
    async (request: Request): Promise<void> => {
      await change(await open(), request);
      announce('backup', ...also);
    };

  return {
    backupStatus: async () => statusOf(await open()),
    changeChainSettings: changing(async (library, change) => {
      const { settings } = await statusOf(library);
      checkChainSettings({ ...settings, ...change });
      await library.state.update('backupSettings', (own) => ({ ...own, ...change }));
      // Connecting again is what checks that the wallet is on the new network.
      if (change.network && change.network !== settings.network) {
        await library.state.update('backupOwner', () => null);
      }
    }),
    setBackupOwner: changing(({ state }, { owner }) => state.update('backupOwner', () => owner)),
    backupLedger: async ({ chain }) => ledgerOf(await open(), chain),
    async saltedRoot({ scope, salt }) {
      const { state, collections } = await open();
      salt ??= await state.merkleSalt();
      return { root: await collections.merkleRoot(scope || undefined, salt), salt };
    },
    pinCopy: () => aside(async () => pinCopy(await open(), await openSync())),
    unpinCopies: async ({ replaced }) => unpinCopies(await open(), await openSync(), replaced),
    beginSend: async (request) => beginSend(await open(), request),
    endSend: changing(endSend),
    pagesNear: async ({ vectors }) => pagesNear(await open(), vectors),
    restoreTaste: changing(restoreTaste, 'taste'),
    undoRestore: changing(undoRestore, 'taste'),
    addFriend: changing(
      ({ state }, friend) =>
        state.update('friends', (friends = []) => [
          ...friends.filter(({ id }) => id !== friend.id),
          { ...friend, addedAt: Date.now() },
        ]),
      'taste',
    ),
    removeFriend: changing(
      ({ state }, { id }) =>
        state.update('friends', (friends = []) => friends.filter((friend) => friend.id !== id)),
      'taste',
    ),
  };
}
