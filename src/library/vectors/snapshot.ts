import { bytesToHex, concatBytes } from '@noble/hashes/utils.js';
import { MODEL } from '../model';

export interface GraphState {
  links: Uint8Array;
  /** By slot: 0 without a node, the revision that the node holds, or minus that if it is hidden. */
  held: Int32Array;
}

export interface Snapshot extends GraphState {
  model: string;
  sha256: string;
}

async function checksum({ links, held }: GraphState): Promise<string> {
  const bytes = concatBytes(links, new Uint8Array(held.buffer));
  return bytesToHex(new Uint8Array(await crypto.subtle.digest('SHA-256', bytes)));
}

export async function seal(state: GraphState): Promise<Snapshot> {
  return { ...state, model: MODEL.name, sha256: await checksum(state) };
}

/** hnswlib trusts its file, so nothing that differs from what was written may reach it. */
export async function isSound(snapshot: Snapshot | undefined): Promise<boolean> {
  try {
    return snapshot?.model === MODEL.name && snapshot.sha256 === (await checksum(snapshot));
  } catch {
    return false;
  }
}
