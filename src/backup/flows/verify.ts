import type { Parts } from '../parts';
import type { SlotView } from '../slots';
import { freshView } from './reading';

/** Whether the pages here are those that were backed up. Unlocks only for a salt it lacks. */
export async function verify(parts: Parts, listed: SlotView, scope: string): Promise<boolean> {
  const { keyring, guide, send } = parts;
  guide.show('read');
  const { account, seen, note } = await freshView(parts, listed);
  const matches = async (salt?: string): Promise<boolean> =>
    (await send('saltedRoot', { scope, salt })).root === account.merkleRoot;
  if (seen) return matches(note?.salt);
  return (await matches()) || matches((await keyring.unlock(account)).payload.salt);
}
