import type { Home } from '../merge/lists';
import type { Store } from '../stores/store';
import type { CopyFolder } from './copy-folder';

export interface Progress {
  /** Files while receiving or checking, and entries while sending. */
  phase: 'receiving' | 'sending' | 'checking';
  done: number;
  total: number;
}

/** What the steps of one exchange with the store work with. */
export interface Round extends Home {
  store: Store;
  folder: CopyFolder;
  /** Called before each short step. It gives way to the user, and throws once the round is stopped. */
  step(progress?: Progress): Promise<void>;
}
