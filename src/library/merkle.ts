import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex, concatBytes, hexToBytes, utf8ToBytes } from '@noble/hashes/utils.js';
import type { Page } from './records/page';

// A first byte of its own for each kind of node, so that none can pass for another.
const [LEAF, BRANCH, ROOT] = [0, 1, 2];

function hash(kind: number, ...parts: Uint8Array[]): Uint8Array {
  return sha256(concatBytes(Uint8Array.of(kind), ...parts));
}

export function hashText(text: string): string {
  return bytesToHex(sha256(utf8ToBytes(text)));
}

/** Candidates have no leaf: they come and go without the user doing anything. */
export function merkleLeaf(page: Page, textHash: string): string | undefined {
  if (page.expiresAt !== undefined) return undefined;
  const facts = [page.id, page.url, page.title, textHash, page.readAt ?? null];
  return bytesToHex(hash(LEAF, utf8ToBytes(JSON.stringify([...facts, page.userTags.toSorted()]))));
}

/** Leaves, salt and root are hex. The order of the leaves does not matter. */
export function merkleRoot(leaves: string[], salt: string): string {
  let level: Uint8Array[] = leaves.toSorted().map(hexToBytes);
  while (level.length > 1) {
    const below = level;
    level = Array.from({ length: Math.ceil(below.length / 2) }, (_, i) =>
      hash(BRANCH, ...below.slice(2 * i, 2 * i + 2)),
    );
  }
  return bytesToHex(hash(ROOT, hexToBytes(salt), ...level));
}
