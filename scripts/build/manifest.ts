import type { ConfigEnv, UserManifest } from 'wxt';
import { PUBLIC_KEY } from './identity';

export function manifest({ browser }: ConfigEnv): UserManifest {
  return {
    name: 'Akin',
    description: '__MSG_extensionDescription__',
    default_locale: 'en',
    ...(browser === 'chrome' && { key: PUBLIC_KEY }),
    permissions: ['alarms', 'contextMenus', 'scripting', 'storage', 'unlimitedStorage'],
    optional_permissions: ['bookmarks', 'history'],
    host_permissions: ['http://*/*', 'https://*/*'],
    omnibox: { keyword: 'akin' },
    content_security_policy: {
      extension_pages: "script-src 'self' 'wasm-unsafe-eval'; object-src 'self'",
    },
  };
}
