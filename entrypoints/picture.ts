import { defineUnlistedScript } from 'wxt/utils/define-unlisted-script';
import { readPicture } from '@/content/page-picture';

// Injected once a page is stored. The background gets what it returns.
export default defineUnlistedScript(readPicture);
