import { useEffect, useState, type ReactNode } from 'react';
import { browser, type Browser } from 'wxt/browser';
import { Panel } from './panel';

/** An app changes its address first and its content later, and a user flips through tabs. */
const SETTLE_MS = 400;

type Shown = { tabId?: number; url?: string };

/** The window's active tab, once it has loaded and holds still. */
function useActiveTab(): Shown | undefined {
  const [shown, setShown] = useState<Shown>();
  useEffect(() => {
    let timer: ReturnType<typeof setTimeout>;
    async function look(): Promise<void> {
      const [tab] = await browser.tabs.query({ active: true, currentWindow: true });
      const isLoading = tab?.status === 'loading';
      // A place within the page is no other page.
      const url = isLoading ? undefined : tab?.url?.replace(/#(?![/!]).*/, '');
      setShown({ tabId: tab?.id, url });
    }
    function lookSoon(): void {
      clearTimeout(timer);
      timer = setTimeout(look, SETTLE_MS);
    }
    function onUpdated(_id: number, change: Browser.tabs.OnUpdatedInfo, tab: Browser.tabs.Tab) {
      if (tab.active && (change.url || change.status)) lookSoon();
    }
    void look();
    browser.tabs.onActivated.addListener(lookSoon);
    browser.tabs.onUpdated.addListener(onUpdated);
    return () => {
      clearTimeout(timer);
      browser.tabs.onActivated.removeListener(lookSoon);
      browser.tabs.onUpdated.removeListener(onUpdated);
    };
  }, []);
  return shown;
}

/** In the browser's own side panel, where it covers nothing and no page can cover it. */
export function SidePanel(): ReactNode {
  const shown = useActiveTab();
  return shown && <Panel request={{ tabId: shown.tabId }} subject={JSON.stringify(shown)} />;
}
