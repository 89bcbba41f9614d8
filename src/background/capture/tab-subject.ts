import { AkinError } from '@/common/errors';
import { isSidebar, isSidePanel } from '@/messages/senders';
import type { Sender } from '@/messages/serve';
import type { TabRequest } from '@/messages/tab';
import type { Subject } from '@/recommend/subject';
import { examineTab, previewTab } from './examine';
import { noteOf } from './tab-memory';
import { leftAloneReason } from './tab-state';
import { requestedTab, unreadable } from './web-tab';

/** The id of the page in the tab, from its address alone: it waits for no script and no model. */
export async function tabPageId(request: TabRequest, from: Sender): Promise<string | undefined> {
  const tab = await requestedTab(request, from);
  return tab && ((await noteOf(tab)).pageId ?? tab.address.id);
}

/** The page in the tab, stored or not. Throws `OFF` or `UNREADABLE`. */
export async function tabSubject(request: TabRequest, from: Sender): Promise<Subject> {
  // A sidebar asks again after each write. If that stored too, a page that keeps changing its
  // address would be stored without end.
  const look = isSidebar(from) || isSidePanel(from) ? previewTab : examineTab;
  const tab = await requestedTab(request, from);
  // The tab may have moved on before the side panel has heard of it.
  if (tab && isSidePanel(from) && (await leftAloneReason(tab))) throw unreadable();
  const examined = await look(tab);
  if (examined.status === 'read') return examined.record;
  throw examined.status === 'off' ? new AkinError('OFF', 'Akin is not turned on.') : unreadable();
}
