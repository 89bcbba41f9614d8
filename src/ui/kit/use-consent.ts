import { useEffect, useState } from 'react';
import { browser } from 'wxt/browser';
import { consentNeeded, hasConsent, type Sending } from '@/messages/data-consent';

/** False until it is known, and again once the user takes it back in Firefox's settings. */
export function useConsent(sending: Sending): boolean {
  const [isGiven, setGiven] = useState(() => !consentNeeded(sending));
  useEffect(() => {
    const check = (): void => void hasConsent(sending).then(setGiven);
    const events = [browser.permissions.onAdded, browser.permissions.onRemoved];
    check();
    events.forEach((event) => event.addListener(check));
    return () => events.forEach((event) => event.removeListener(check));
  }, [sending]);
  return isGiven;
}
