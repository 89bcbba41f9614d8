import { bytesToHex, concatBytes, hexToBytes } from '@noble/hashes/utils.js';
import type { PortableTaste, WeightedVector } from '@/library/records/taste';
import { ByteReader, floatBytes, integerBytes } from './bytes';
import { ENVELOPE_BYTES } from './envelope';
import { BackupError } from './errors';
import { dequantise, packedLength, quantise } from './four-bits';

const TRANSACTION_BYTES = 1232;
/** An `update` with no ciphertext, signed, beside both compute-budget instructions. */
const UPDATE_BYTES = 338;
/** Wallets add instructions of their own before they sign. */
export const WALLET_ROOM_BYTES = 128;
const PAYLOAD_BYTES = TRANSACTION_BYTES - UPDATE_BYTES - WALLET_ROOM_BYTES - ENVELOPE_BYTES;

const SALT_BYTES = 16;
const TEXT_BYTES = 80;
const WEIGHT_BYTES = 4;

/** What is encrypted. */
export interface Payload {
  taste: PortableTaste;
  /** The collection's name; empty for the whole library. */
  name: string;
  /** The Merkle root's salt, in hex. */
  salt: string;
}

/** A long text is cut between two characters. */
function textBytes(text: string): Uint8Array {
  const bytes = new Uint8Array(TEXT_BYTES);
  const { written } = new TextEncoder().encodeInto(text, bytes);
  return Uint8Array.of(written, ...bytes.subarray(0, written));
}

/** Keeps the preference vector, and as many of the heaviest interests as one transaction holds. */
export function packPayload({ taste, name, salt }: Payload): Uint8Array {
  const dimensions = taste.preference.vector.length;
  const head = concatBytes(
    hexToBytes(salt),
    textBytes(name),
    textBytes(taste.model),
    integerBytes(dimensions, 2),
  );
  const room = (PAYLOAD_BYTES - head.length) / (WEIGHT_BYTES + packedLength(dimensions));
  const vectors = [taste.preference, ...taste.interests].slice(0, Math.floor(room));
  return concatBytes(
    head,
    ...vectors.flatMap(({ vector, weight }) => [floatBytes(weight), quantise(vector)]),
  );
}

export function unpackPayload(bytes: Uint8Array): Payload {
  const reader = new ByteReader(bytes);
  const readText = (): string => new TextDecoder().decode(reader.take(reader.integer(1)));
  const salt = bytesToHex(reader.take(SALT_BYTES));
  const [name, model, dimensions] = [readText(), readText(), reader.integer(2)];

  function readVector(): WeightedVector {
    const weight = reader.float();
    if (!Number.isFinite(weight) || weight < 0) throw new BackupError('ALTERED');
    return { weight, vector: dequantise(reader.take(packedLength(dimensions)), dimensions) };
  }

  const taste: PortableTaste = { model, preference: readVector(), interests: [] };
  while (reader.remaining) taste.interests.push(readVector());
  return { taste, name, salt };
}
