import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex, utf8ToBytes } from '@noble/hashes/utils.js';
import { PublicKey } from '@solana/web3.js';
import { ByteReader, integerBytes, sameBytes } from '../bytes';
import type { Sealed } from '../envelope';
import { BackupError } from '../errors';
import { decodeFields, fieldsOf } from './borsh';
import { accounts } from './idl.json';

/** An account's size without its ciphertext. */
export const ACCOUNT_HEADER_BYTES = 100;

interface Stored extends Omit<Sealed, 'merkleRoot'> {
  bump: number;
  revision: number;
  /** In seconds, by the chain's clock. */
  createdAt: number;
  updatedAt: number;
  merkleRoot: Uint8Array;
}

export interface BackupAccount extends Omit<Stored, 'merkleRoot'>, Sealed {
  address: string;
  lamports: number;
  fingerprint: string;
}

export interface RawAccount {
  owner: PublicKey;
  lamports: number;
  data: Uint8Array;
}

export function findSlot(programId: string, owner: string, slot: number): [string, bump: number] {
  const seeds = [utf8ToBytes('backup'), new PublicKey(owner).toBytes(), integerBytes(slot, 2)];
  const [address, bump] = PublicKey.findProgramAddressSync(seeds, new PublicKey(programId));
  return [address.toBase58(), bump];
}

export function fingerprintOf(ciphertext: Uint8Array): string {
  return bytesToHex(sha256(ciphertext).subarray(0, 16));
}

/** Trusts nothing: the program must own it, and its fields must lead back to its address. */
export function readAccount(
  programId: string,
  address: string,
  raw: RawAccount | null,
): BackupAccount | undefined {
  // Anyone can send lamports to an address. That does not make it an account of ours.
  if (!raw?.data.length) return undefined;
  const { name, discriminator } = accounts[0]!;
  const isOurs = sameBytes(raw.data.subarray(0, discriminator.length), discriminator);
  if (raw.owner.toBase58() !== programId || !isOurs) {
    throw new BackupError('FOREIGN_ACCOUNT', address);
  }
  const reader = new ByteReader(raw.data.subarray(discriminator.length));
  const stored = decodeFields(fieldsOf(name), reader) as unknown as Stored;
  reader.end();
  const [expected, bump] = findSlot(programId, stored.owner, stored.slot);
  if (expected !== address || bump !== stored.bump) {
    throw new BackupError('FOREIGN_ACCOUNT', address);
  }
  return {
    ...stored,
    address,
    lamports: raw.lamports,
    merkleRoot: bytesToHex(stored.merkleRoot),
    fingerprint: fingerprintOf(stored.ciphertext),
  };
}
