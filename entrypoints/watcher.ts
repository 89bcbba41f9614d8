import { defineUnlistedScript } from 'wxt/utils/define-unlisted-script';
import { startWatcher } from '@/content/watcher';

// The manifest lists it by hand, because WXT's content scripts announce themselves to the page.
export default defineUnlistedScript(startWatcher);
