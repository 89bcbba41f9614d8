import { browser } from 'wxt/browser';
import type messages from '@@/public/_locales/en/messages.json';

export type TextKey = keyof typeof messages;

/** An interface string from `public/_locales`, with `$1`, `$2`… filled in. */
export function t(key: TextKey, ...values: (string | number)[]): string {
  const words = values.map((value) => (typeof value === 'number' ? value.toLocaleString() : value));
  return browser.i18n.getMessage(key as Parameters<typeof browser.i18n.getMessage>[0], words);
}
