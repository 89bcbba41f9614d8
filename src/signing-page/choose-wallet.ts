import {
  isWalletAdapterCompatibleStandardWallet,
  type WalletAdapterCompatibleStandardWallet as StandardWallet,
} from '@solana/wallet-adapter-base';
import { getWallets } from '@wallet-standard/app';
import { BackupError } from '@/backup/errors';
import { show, text } from './view';

const REMEMBERED = 'wallet';
/** Wallets announce themselves a moment after the page has loaded. */
const SEARCH_MS = 2000;

/** With `remembered`, the wallet that was chosen last is taken without asking. */
export function chooseWallet(remembered: boolean): Promise<StandardWallet> {
  const registry = getWallets();
  const found = (): StandardWallet[] =>
    registry.get().filter(isWalletAdapterCompatibleStandardWallet);
  let stopListening: () => void;

  return new Promise<StandardWallet>((resolve, reject) => {
    function choose(wallet: StandardWallet): void {
      localStorage.setItem(REMEMBERED, wallet.name);
      resolve(wallet);
    }

    function offer(): void {
      const last = found().find(({ name }) => name === localStorage.getItem(REMEMBERED));
      if (remembered && last) return resolve(last);
      show('signingChoose', [
        ...found().map((w) => ({ label: w.name, icon: w.icon, onChoose: () => choose(w) })),
        { label: text('signingCancel'), onChoose: () => reject(new BackupError('CANCELLED')) },
      ]);
    }

    stopListening = registry.on('register', offer);
    setTimeout(() => found().length || reject(new BackupError('NO_WALLET')), SEARCH_MS);
    offer();
  }).finally(() => stopListening());
}
