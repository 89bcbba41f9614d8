import { parseWebUrl } from '@/capture/address';
import { isPrivateHost } from '@/capture/local-address';
import { SyncError } from '../errors';

/** The address that the user typed, in its usual form. Throws if Akin may not use it. */
export function checkedStoreUrl(typed: string): string {
  const url = parseWebUrl(String(typed).trim());
  if (!url || url.username || url.password) throw new SyncError('BAD_STORE_ADDRESS');
  if (url.protocol === 'http:' && !isPrivateHost(url.href)) throw new SyncError('INSECURE_STORE');
  return url.origin + url.pathname;
}
