import type { StoreAddress } from '@/library/records/sync';
import { SyncError } from '../errors';
import { checkedStoreUrl } from './address';
import { Http } from './http';
import { ipfsStore } from './ipfs';
import type { Store } from './store';
import { webDavStore } from './webdav';

const KINDS = { webdav: webDavStore, ipfs: ipfsStore };

export function openStore(address: StoreAddress, stop: AbortSignal, timeoutMs?: number): Store {
  if (!Object.hasOwn(KINDS, address.kind)) throw new SyncError('NOT_A_STORE');
  return KINDS[address.kind](checkedStoreUrl(address.url), new Http(address, stop, timeoutMs));
}
