import { browser } from 'wxt/browser';

const KEEP_AWAKE_MS = 20_000;

/** Only calls to the extension API count as activity; work in IndexedDB does not. */
export async function keptAwake<Result>(work: () => Promise<Result>): Promise<Result> {
  const timer = setInterval(() => void browser.runtime.getPlatformInfo(), KEEP_AWAKE_MS);
  try {
    return await work();
  } finally {
    clearInterval(timer);
  }
}
