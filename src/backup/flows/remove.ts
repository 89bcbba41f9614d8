import { BackupError } from '../errors';
import type { Parts } from '../parts';
import { type Receipt, submit } from '../sender';
import type { SlotView } from '../slots';
import { freshView } from './reading';

/** Closes the account and takes back its rent. Needs no key, so a lost passphrase costs nothing. */
export async function remove(parts: Parts, listed: SlotView): Promise<Receipt> {
  parts.guide.show('read');
  const { account, seen, note } = await freshView(parts, listed);
  const isNews = !seen && account.fingerprint !== listed.account.fingerprint;
  if (isNews) throw new BackupError('STALE_REVISION');
  const { owner, slot, fingerprint } = account;
  const receipt = await submit(parts, { kind: 'close', owner, slot, fingerprint }, null);
  if (note?.copyAddress) await parts.send('unpinCopies', { replaced: note.copyAddress });
  return receipt;
}
