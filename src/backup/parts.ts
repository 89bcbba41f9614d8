import type { Protocol } from '@/messages/protocol';
import type { Send } from '@/messages/send';
import type { Chain } from './chain/chain';
import type { Guide } from './guide';
import type { Keyring } from './keyring';
import type { Wallet } from './wallet/wallet';

/** What every flow works with. */
export interface Parts {
  chain: Chain;
  wallet: Wallet;
  keyring: Keyring;
  guide: Guide;
  /** Reaches the background, which keeps the library and the ledger. */
  send: Send<Protocol>;
}
