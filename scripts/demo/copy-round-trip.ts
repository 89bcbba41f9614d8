import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { newRecoveryPhrase } from '@/keys/recovery-phrase';
import type { Secret } from '@/sync/set-up';
import type { Driver } from '../browser/driver';
import type { LocalWebDav } from '../stores/webdav';

/** Joins the store's copy or begins it, and describes the library once the two are in step. */
async function copy(akin: Driver, { store }: LocalWebDav, secret: Secret): Promise<string> {
  await akin.send('startSync', { store, secret });
  const { failure } = await akin.send('syncNow');
  if (failure) throw new Error(failure.message);
  const [own, liked] = [{ own: true }, { liked: true }] as const;
  const count = async (filter: object): Promise<number> =>
    (await akin.send('matchingIds', { filter })).length;
  const { root } = await akin.send('saltedRoot', { scope: '', salt: '00'.repeat(16) });
  return `${await count(own)} pages, ${await count(liked)} liked, Merkle root ${root.slice(0, 16)}…`;
}

/** Backs one profile up, and returns what restores another from that. Both print what they did. */
export async function printBackUp(
  akin: Driver,
  server: LocalWebDav,
): Promise<(other: Driver) => Promise<void>> {
  const secret: Secret = { kind: 'phrase', text: newRecoveryPhrase() };
  console.log(`\nCopying the library to ${server.store.url}, under the phrase\n  ${secret.text}`);
  const original = await copy(akin, server, secret);
  console.log(`  Backed up: ${original}\nAll that the store sees:`);
  for (const name of readdirSync(server.folder)) {
    console.log(`  ${name.slice(0, 56)}…  ${statSync(join(server.folder, name)).size} bytes`);
  }
  return async (other) => {
    console.log('\nIn a second, empty profile, with that address and phrase');
    const restored = await copy(other, server, secret);
    console.log(`  Restored:  ${restored}`);
    if (restored !== original) throw new Error('The restored library differs.');
    const query = 'keeping wild yeast alive';
    const [hit] = await other.send('search', { query, limit: 1 });
    console.log(`  A search for “${query}” finds “${hit?.page.title}”`);
  };
}
