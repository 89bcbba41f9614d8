// Firefox has its own consent for data that leaves the browser. Chrome has none.
import { browser, type Browser } from 'wxt/browser';

const KINDS = {
  backup: ['financialAndPaymentInfo', 'browsingActivity'],
  sync: ['browsingActivity', 'websiteContent'],
};

export type Sending = keyof typeof KINDS;

export function consentNeeded(sending: Sending): Browser.permissions.Permissions | undefined {
  if (!('browser_specific_settings' in browser.runtime.getManifest())) return undefined;
  return { data_collection: KINDS[sending] } as Browser.permissions.Permissions;
}

/** Call it first in a click's handler: Firefox asks only then. */
export async function askConsent(sending: Sending): Promise<boolean> {
  const needed = consentNeeded(sending);
  return !needed || browser.permissions.request(needed);
}

export async function hasConsent(sending: Sending): Promise<boolean> {
  const needed = consentNeeded(sending);
  return !needed || browser.permissions.contains(needed);
}
