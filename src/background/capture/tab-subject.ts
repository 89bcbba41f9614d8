import type { Sender } from '@/messages/serve';
import type { TabRequest } from '@/messages/tab';
import type { Subject } from '@/recommend/subject';

/** The id of the page in the tab, from its address alone: it waits for no script and no model. */
export declare function tabPageId(request: TabRequest, from: Sender): Promise<string | undefined>;

/** The page in the tab, stored or not. Throws `OFF` or `UNREADABLE`. */
export declare function tabSubject(request: TabRequest, from: Sender): Promise<Subject>;
