import type { ConfigEnv, UserManifest } from 'wxt';
import { PUBLIC_KEY } from './identity';

const WEB = ['http://*/*', 'https://*/*'];

export function manifest({ browser }: ConfigEnv): UserManifest {
  return {
    name: 'Akin',
    description: '__MSG_extensionDescription__',
    default_locale: 'en',
    ...(browser === 'chrome' && { key: PUBLIC_KEY }),
    permissions: [
      'alarms',
      'contextMenus',
      'scripting',
      'storage',
      'unlimitedStorage',
      'webRequest',
    ],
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
