import type { BackupErrorCode } from '../errors';
import type { WalletAccount } from './wallet';

/** The signing page serves this file, by which the extension knows that it is published. */
export const SIGNING_MARKER = { path: '/akin-signing.json', protocol: 1 };

/** Bytes travel as base64. */
export type Ask =
  { type: 'connect' } | { type: 'signMessage' | 'signTransaction'; owner: string; bytes: string };

export type Answer =
  { value: WalletAccount | string } | { code: BackupErrorCode; values: string[] };

/** Both are posted to the signing page's own window: one by the extension, one by the page. */
export interface AskMessage {
  nonce: string;
  id: string;
  ask: Ask;
}

export interface AnswerMessage {
  id: string;
  answer: Answer;
}
