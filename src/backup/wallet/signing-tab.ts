import { base64 } from '@scure/base';
import { browser } from 'wxt/browser';
import { pause } from '../chain/patient-fetch';
import { BackupError } from '../errors';
import { checkSigningPage } from './signing-page-check';
import type { Answer, AnswerMessage, Ask, AskMessage } from './signing-protocol';
import type { Wallet, WalletAccount } from './wallet';

const POLL_MS = 100;

/** Runs inside the signing tab, so it can use nothing from this file. */
function relay(origin: string, message: AskMessage): Promise<Answer | null> {
  return new Promise((resolve) => {
    if (location.origin !== origin) return resolve(null);
    window.addEventListener('pagehide', () => resolve(null));
    window.addEventListener('message', (event: MessageEvent<Partial<AnswerMessage> | null>) => {
      const { id, answer } = event.data ?? {};
      if (event.origin === origin && id === message.id && answer) resolve(answer);
    });
    window.postMessage(message, origin);
  });
}

/**
 * The wallet, reached through the signing page in a tab that this object opens. Each request is a
 * script injected into that tab, which works alike in Chrome and Firefox and leaves the page no way
 * to call the extension.
 */
export class SigningTab implements Wallet {
  #tab?: { id: number; nonce: string };

  constructor(private readonly origin: string) {}

  async connect(): Promise<WalletAccount> {
    return (await this.#ask({ type: 'connect' })) as WalletAccount;
  }

  signMessage(owner: string, message: Uint8Array): Promise<Uint8Array> {
    return this.#sign('signMessage', owner, message);
  }

  signTransaction(owner: string, transaction: Uint8Array): Promise<Uint8Array> {
    return this.#sign('signTransaction', owner, transaction);
  }

  /** The next request opens a new tab, under a new nonce. */
  async close(): Promise<void> {
    const tab = this.#tab;
    this.#tab = undefined;
    if (tab) await browser.tabs.remove(tab.id).catch(() => undefined);
  }

  async #sign(type: 'signMessage' | 'signTransaction', owner: string, bytes: Uint8Array) {
    return base64.decode((await this.#ask({ type, owner, bytes: base64.encode(bytes) })) as string);
  }

  async #open(openerTabId?: number): Promise<{ id: number; nonce: string }> {
    await checkSigningPage(this.origin);
    const nonce = crypto.randomUUID();
    const { id } = await browser.tabs.create({ url: `${this.origin}/#${nonce}`, openerTabId });
    return { id: id!, nonce };
  }

  async #relay(tabId: number, message: AskMessage): Promise<Answer | null | undefined> {
    // Firefox reports a new tab as complete while it is still blank.
    for (let tab; tab?.status !== 'complete' || tab.url === 'about:blank'; await pause(POLL_MS)) {
      tab = await browser.tabs.get(tabId);
    }
    await browser.tabs.update(tabId, { active: true });
    const [injection] = await browser.scripting.executeScript({
      target: { tabId },
      func: relay,
      args: [this.origin, message],
    });
    return injection?.result;
  }

  async #ask(ask: Ask): Promise<WalletAccount | string> {
    const ownId = (await browser.tabs.getCurrent())?.id;
    // The user may have closed it while Akin was waiting for them.
    if (this.#tab) await browser.tabs.get(this.#tab.id).catch(() => this.close());
    const { id, nonce } = (this.#tab ??= await this.#open(ownId));
    const answer = await this.#relay(id, { nonce, id: crypto.randomUUID(), ask }).catch(() => null);
    if (ownId !== undefined) await browser.tabs.update(ownId, { active: true });
    if (!answer) throw new BackupError('SIGNING_PAGE_CLOSED');
    if ('code' in answer) throw new BackupError(answer.code, ...answer.values);
    return answer.value;
  }
}
