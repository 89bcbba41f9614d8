import { defineUnlistedScript } from 'wxt/utils/define-unlisted-script';
import { readPage } from '@/content/read-page';

// Injected when a page is to be read. The background gets what it returns.
export default defineUnlistedScript(() => JSON.stringify(readPage()));
