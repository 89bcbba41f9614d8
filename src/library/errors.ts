/** An error whose cause a program can read from `code`. Codes survive the trip in a message. */
export class AkinError<Code extends string = string> extends Error {
  override name = 'AkinError';

  constructor(
    readonly code: Code,
    message: string,
    options?: ErrorOptions,
  ) {
    super(message, options);
  }
}

export class LibraryError extends AkinError<
  | 'DIMENSION_MISMATCH'
  | 'INVALID_VECTOR'
  | 'INVALID_ID'
  | 'INVALID_PAGE'
  | 'INVALID_QUERY'
  | 'INVALID_NAME'
  | 'NOT_FOUND'
  | 'STORAGE_FULL'
  | 'NEWER_FORMAT'
> {}

export interface Failure {
  code: string;
  message: string;
}

/** Anything thrown, as plain data that can be stored or sent. */
export function toFailure(error: unknown): Failure {
  if (error instanceof AkinError) return { code: error.code, message: error.message };
  if (error instanceof Error && error.name === 'QuotaExceededError') {
    return { code: 'STORAGE_FULL', message: 'The disk is full. What is saved is safe.' };
  }
  return { code: 'UNEXPECTED', message: error instanceof Error ? error.message : String(error) };
}
