import { AkinError } from '@/common/errors';

const MESSAGES = {
  BAD_STORE_ADDRESS: 'A store’s address starts with https://, and has no name or password in it.',
  INSECURE_STORE: 'Plain http is only for this computer or a private network. Use https.',
  STORE_UNREACHABLE:
    'The store cannot be reached. Check its address, its certificate and your connection.',
  STORE_SLOW: 'The store took too long to answer.',
  STORE_MOVED:
    'The store answers with a redirect, which Akin does not follow. Enter the address that it leads to.',
  WRONG_PASSWORD: 'The store does not accept this user name and password.',
  STORE_REFUSES: 'The store does not allow this account to do that.',
  NODE_REFUSES:
    'The IPFS node refuses Akin. Check the token, or allow Akin’s address under API.HTTPHeaders.Access-Control-Allow-Origin in the node’s configuration.',
  STORE_FULL: 'The store is full. Make room there, and Akin goes on by itself.',
  FILE_TOO_LARGE:
    'The store refuses a file of this size. Let it take uploads of 10 MB, or make room there.',
  STORE_FAULT: 'The store reports a fault.',
  NOT_A_STORE: 'No store of that kind answers at this address.',
  UPLOAD_LOST: 'The store did not keep a file as it was sent. Nothing was removed there.',
  FILE_GONE: 'The store lists a file that it does not hand out.',
  FILE_DAMAGED: 'A file of the copy is cut short or altered.',
  WRONG_PHRASE: 'That does not unlock the copy in this store.',
  NO_COPY: 'There is no copy at this address.',
  NEWER_FORMAT: 'A newer Akin writes this copy. Update Akin on this computer.',
  COPY_ERASED:
    'The copy has been erased. The library here is untouched. Stop the copy, and set up a new one if you want one.',
  NOT_SET_UP: 'No copy is set up on this computer.',
  STILL_CHANGING:
    'The library kept changing while its copy was made ready. Try again in a quiet moment.',
};

export type SyncErrorCode = keyof typeof MESSAGES;

export class SyncError extends AkinError<SyncErrorCode> {
  constructor(code: SyncErrorCode, detail?: string) {
    super(code, detail ? `${MESSAGES[code]} (${detail.slice(0, 200)})` : MESSAGES[code]);
  }
}

export const hasCode = (error: unknown, ...codes: SyncErrorCode[]): boolean =>
  error instanceof SyncError && codes.includes(error.code);
