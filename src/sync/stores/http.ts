import { utf8ToBytes } from '@noble/hashes/utils.js';
import { base64 } from '@scure/base';
import type { StoreAddress } from '@/library/records/sync';
import { SyncError, type SyncErrorCode } from '../errors';
import type { Bytes } from './store';

/** A file has about a megabyte, so this allows for a line of 100 kbit/s. */
const TIMEOUT_MS = 120_000;
const MEANINGS: Record<number, SyncErrorCode> = {
  401: 'WRONG_PASSWORD',
  403: 'STORE_REFUSES',
  404: 'NOT_A_STORE',
  405: 'NOT_A_STORE',
  413: 'FILE_TOO_LARGE',
  507: 'STORE_FULL',
};

export interface Reply {
  method: string;
  status: number;
  ok: boolean;
  bytes: Bytes;
}

export const textIn = ({ bytes }: Reply): string => new TextDecoder().decode(bytes);

export function refusal({ method, status }: Reply): SyncError {
  return new SyncError(MEANINGS[status] ?? 'STORE_FAULT', `HTTP ${status} for ${method}`);
}

/** A password without a user is a token. */
function authorization({ user, password = '' }: StoreAddress): Record<string, string> {
  if (user) return { authorization: `Basic ${base64.encode(utf8ToBytes(`${user}:${password}`))}` };
  return password ? { authorization: `Bearer ${password}` } : {};
}

/** Requests to one store: without cookies, and never to another address than the user gave. */
export class Http {
  clockGap?: number;

  constructor(
    private readonly address: StoreAddress,
    private readonly stop: AbortSignal,
    private readonly timeoutMs: number = TIMEOUT_MS,
  ) {}

  async send(
    method: string,
    url: string,
    { body, headers }: { body?: BodyInit; headers?: Record<string, string> } = {},
  ): Promise<Reply> {
    const timeout = AbortSignal.timeout(this.timeoutMs);
    try {
      const response = await fetch(url, {
        method,
        body,
        headers: { ...authorization(this.address), ...headers },
        credentials: 'omit',
        redirect: 'manual',
        cache: 'no-store',
        referrerPolicy: 'no-referrer',
        signal: AbortSignal.any([this.stop, timeout]),
      });
      const { status, ok, type } = response;
      if (type === 'opaqueredirect' || (status >= 300 && status < 400)) {
        throw new SyncError('STORE_MOVED');
      }
      this.clockGap = Date.parse(response.headers.get('date') ?? '') - Date.now() || undefined;
      return { method, status, ok, bytes: new Uint8Array(await response.arrayBuffer()) };
    } catch (error) {
      this.stop.throwIfAborted();
      if (error instanceof SyncError) throw error;
      throw new SyncError(timeout.aborted ? 'STORE_SLOW' : 'STORE_UNREACHABLE');
    }
  }
}
