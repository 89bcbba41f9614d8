import { browser } from 'wxt/browser';
import type { ChangeEnvelope } from '@/messages/envelope';
import type { Topic } from '@/messages/protocol';

const MIN_GAP_MS = 1000;
const GATHER_MS = 30;
const pending = new Set<Topic>();
let lastSentAt = -Infinity;

function flush(): void {
  const changed = [...pending];
  pending.clear();
  lastSentAt = performance.now();
  // It is no fault that no view is open to hear it.
  browser.runtime.sendMessage<ChangeEnvelope>({ changed }).catch(() => undefined);
}

/** Tells open views what changed, at most once a second so that an import cannot flood them. */
export function announce(...topics: Topic[]): void {
  if (!pending.size) {
    setTimeout(flush, Math.max(GATHER_MS, lastSentAt + MIN_GAP_MS - performance.now()));
  }
  for (const topic of topics) pending.add(topic);
}
