import type { Answer, AnswerMessage, AskMessage } from '@/backup/wallet/signing-protocol';
import { answer } from './answer';
import { show } from './view';

// Taken out of the address, the nonce serves this one load of the page.
const nonce = window === window.top ? location.hash.slice(1) : '';
history.replaceState(null, '', location.pathname);
show(nonce ? 'signingWaiting' : 'signingStray');

const REFUSAL: Answer = { code: 'SIGNING_PAGE_CLOSED', values: [] };

addEventListener('message', async (event: MessageEvent<Partial<AskMessage> | null>) => {
  // Another site can open this page, but only an extension can post from inside it.
  if (event.origin !== location.origin) return;
  const { id, ask, nonce: given } = event.data ?? {};
  if (!id || !ask) return;
  const reply: AnswerMessage = {
    id,
    answer: nonce && given === nonce ? await answer(ask) : REFUSAL,
  };
  postMessage(reply, location.origin);
});
