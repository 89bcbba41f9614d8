import { randomBytes } from '@noble/hashes/utils.js';
import { FORMAT_VERSION, type Lock, newSalt, readEnvelope, seal, unseal } from '../envelope';
import { BackupError } from '../errors';
import type { Parts } from '../parts';
import { packPayload, unpackPayload } from '../payload';
import { fingerprintOf } from '../program/account';
import { type Receipt, submit } from '../sender';
import { fromShareCode, toShareCode } from '../share-code';
import { newShareSlot } from '../slots';
import { checkModel, slotsOf, tasteOf } from './reading';

export const MAX_FRIEND_NAME = 40;

// A friend gets the taste alone. With the salt they could test guesses against the owner's roots.
const NO_SALT = '00'.repeat(16);
const NO_ROOT = '00'.repeat(32);

/** Publishes a copy under a random key, in a slot of its own. */
export async function share(
  parts: Parts,
  owner: string,
  scope: string,
): Promise<Receipt & { shareCode: string }> {
  const { chain, guide } = parts;
  guide.show('read');
  const taste = await tasteOf(parts, scope);
  if (!taste) throw new BackupError('NO_TASTE');
  const slot = newShareSlot((await slotsOf(parts, owner)).views);
  const lock: Lock = { kind: 'share', salt: newSalt(), secret: randomBytes(32) };
  const binding = { owner, slot, version: FORMAT_VERSION, merkleRoot: NO_ROOT };
  const sealed = await seal(packPayload({ taste, name: '', salt: NO_SALT }), lock, binding);
  const { network } = chain.settings;
  const shareCode = toShareCode({ ...lock, network, address: chain.addressOf(owner, slot) });
  const fingerprint = fingerprintOf(sealed.ciphertext);
  const note = { fingerprint, scope, salt: NO_SALT, sketch: '', shareCode };
  return { ...(await submit(parts, { ...sealed, kind: 'create' }, note)), shareCode };
}

/** Needs no wallet. */
export async function addFriend(
  { chain, send }: Pick<Parts, 'chain' | 'send'>,
  code: string,
  typedName: string,
): Promise<void> {
  const name = typedName.replace(/\s+/g, ' ').trim();
  if (!name || name.length > MAX_FRIEND_NAME) {
    throw new BackupError('BAD_FRIEND_NAME', `${MAX_FRIEND_NAME}`);
  }
  const { network, address, secret } = fromShareCode(code);
  if (network !== chain.settings.network) throw new BackupError('SHARE_ON_OTHER_NETWORK', network);
  const account = await chain.account(address);
  if (!account || readEnvelope(account).kind !== 'share') throw new BackupError('SHARE_GONE');
  const { taste } = unpackPayload(await unseal(account, secret));
  checkModel(taste);
  await send('addFriend', { id: account.fingerprint, name, taste });
}
