import { sha256 } from '@noble/hashes/sha2.js';
import { concatBytes } from '@noble/hashes/utils.js';
import { base58, createBase58check } from '@scure/base';
import type { Network } from '@/library/records/backup';
import { BackupError } from './errors';

const NETWORK_ORDER: Network[] = ['mainnet', 'devnet', 'custom'];
const checked = createBase58check(sha256);

export interface Share {
  network: Network;
  address: string;
  secret: Uint8Array;
}

export function toShareCode({ network, address, secret }: Share): string {
  const networkByte = Uint8Array.of(NETWORK_ORDER.indexOf(network));
  return `akin1_${checked.encode(concatBytes(networkByte, base58.decode(address), secret))}`;
}

function decode(text: string): Uint8Array | undefined {
  try {
    return checked.decode(text);
  } catch {
    return undefined;
  }
}

/** Mail and chat programs wrap long lines and add quotation marks, so both are let through. */
export function fromShareCode(code: string): Share {
  const [, version, text = ''] =
    /akin(\d+)_([\dA-Za-z]{1,120})/i.exec(code.replace(/\s/g, '')) ?? [];
  if (Number(version) > 1) throw new BackupError('NEWER_BACKUP');
  const bytes = decode(text);
  const network = bytes?.length === 65 && NETWORK_ORDER[bytes[0]!];
  if (!bytes || !network) throw new BackupError('BAD_SHARE_CODE');
  return { network, address: base58.encode(bytes.subarray(1, 33)), secret: bytes.slice(33) };
}
