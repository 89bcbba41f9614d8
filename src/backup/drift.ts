import { bytesToHex } from '@noble/hashes/utils.js';

/** One bit for each dimension: enough to measure a turn, without keeping the vector. */
export function sketchOf(vector: readonly number[]): string {
  const bytes = new Uint8Array(Math.ceil(vector.length / 8));
  vector.forEach((value, i) => (bytes[i >> 3]! |= Number(value < 0) << (i % 8)));
  return bytesToHex(bytes);
}

/** From 0, the same direction, to 1, unrelated. Unrelated vectors differ in half of their signs. */
export function driftFrom(sketch: string, vector: readonly number[]): number {
  const differing = BigInt(`0x${sketch}`) ^ BigInt(`0x${sketchOf(vector)}`);
  const flips = differing.toString(2).replaceAll('0', '').length;
  return Math.min(1, (2 * flips) / vector.length);
}
