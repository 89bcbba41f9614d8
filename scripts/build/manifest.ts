import type { ConfigEnv, UserManifest } from 'wxt';
import { FIREFOX_ID, PUBLIC_KEY } from './identity';

const WEB = ['http://*/*', 'https://*/*'];
const CHROME = { key: PUBLIC_KEY, minimum_chrome_version: '128' };
const FIREFOX = {
  browser_specific_settings: {
    gecko: {
      id: FIREFOX_ID,
      strict_min_version: '140.0',
      // Asked for when a feature that sends them is turned on. See `src/messages/data-consent.ts`.
      data_collection_permissions: {
        required: ['none'],
        optional: ['financialAndPaymentInfo', 'browsingActivity', 'websiteContent'],
      },
    },
  },
};

export function manifest({ browser }: ConfigEnv): UserManifest {
  return {
    name: 'Akin',
    description: '__MSG_extensionDescription__',
    default_locale: 'en',
    permissions: [
      'alarms',
      'contextMenus',
      'scripting',
      'storage',
      'unlimitedStorage',
      'webRequest',
      ...(browser === 'firefox' ? [] : ['favicon', 'offscreen']),
    ],
    ...(browser === 'firefox' ? FIREFOX : CHROME),
    optional_permissions: ['bookmarks', 'history'],
    host_permissions: WEB,
    content_scripts: [{ matches: WEB, js: ['watcher.js'], run_at: 'document_idle' }],
    web_accessible_resources: [{ matches: WEB, resources: ['sidebar.html'] }],
    commands: {
      _execute_action: { suggested_key: { default: 'Alt+Shift+K' } },
      'toggle-sidebar': {
        suggested_key: { default: 'Alt+Shift+L' },
        description: '__MSG_captureToggleSidebar__',
      },
    },
    omnibox: { keyword: 'akin' },
    content_security_policy: {
      extension_pages: "script-src 'self' 'wasm-unsafe-eval'; object-src 'self'",
    },
  };
}
