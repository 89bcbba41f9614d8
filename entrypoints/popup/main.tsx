import { browser } from 'wxt/browser';
import { mount } from '@/ui/kit/mount';
import { Popup } from '@/ui/panel/popup';

async function subjectTabId(): Promise<number | undefined> {
  const named = new URLSearchParams(location.search).get('tab');
  if (named && /^\d+$/.test(named)) return Number(named);
  const [active] = await browser.tabs.query({ active: true, currentWindow: true });
  return active?.id;
}

void subjectTabId().then((tabId) => mount(<Popup tabId={tabId} />));
