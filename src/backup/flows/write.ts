import { sketchOf } from '../drift';
import { type Binding, FORMAT_VERSION, type Lock, seal } from '../envelope';
import type { Parts } from '../parts';
import { packFormat2 } from '../payload/format-2';
import type { Payload } from '../payload/payload';
import { type BackupAccount, fingerprintOf } from '../program/account';
import type { Change } from '../program/instructions';
import { type Receipt, submit } from '../sender';

interface Write extends Omit<Binding, 'version'> {
  scope: string;
  payload: Payload;
  lock: Lock;
  /** When the taste was read, in milliseconds. */
  writtenAt: number;
  /** The account as it was opened. The write fails if it holds anything else by then. */
  replaced?: BackupAccount;
}

export async function writeBackup(parts: Parts, write: Write): Promise<Receipt> {
  const { owner, slot, merkleRoot, scope, payload, lock, writtenAt, replaced } = write;
  const stamp = { revision: (replaced?.revision ?? 0) + 1, writtenAt };
  const binding = { owner, slot, merkleRoot, version: FORMAT_VERSION };
  const sealed = await seal(packFormat2({ ...payload, stamp }), lock, binding);
  const change: Change = replaced
    ? { ...sealed, kind: 'update', replaces: replaced.revision, fingerprint: replaced.fingerprint }
    : { ...sealed, kind: 'create' };
  return submit(parts, change, {
    fingerprint: fingerprintOf(sealed.ciphertext),
    scope,
    salt: payload.salt,
    sketch: sketchOf(payload.taste.preference.vector),
    stamp,
    copyAddress: payload.copyAddress,
  });
}
