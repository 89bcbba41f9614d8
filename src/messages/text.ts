import { browser } from 'wxt/browser';
import type background from '@@/public/_locales/en/background.json';
import type backup from '@@/public/_locales/en/backup.json';
import type capture from '@@/public/_locales/en/capture.json';
import type messages from '@@/public/_locales/en/messages.json';
import type sources from '@@/public/_locales/en/sources.json';

export type TextKey = keyof (typeof messages & typeof background & typeof backup & typeof capture & typeof sources);

/** An interface string from `public/_locales`, with `$1`, `$2`… filled in. */
export function t(key: TextKey, ...values: (string | number)[]): string {
  const words = values.map((value) => (typeof value === 'number' ? value.toLocaleString() : value));
  return browser.i18n.getMessage(key as Parameters<typeof browser.i18n.getMessage>[0], words);
}
