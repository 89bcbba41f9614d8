import { useSyncExternalStore } from 'react';

export interface Route {
  name: string;
  params: URLSearchParams;
}

function subscribe(listener: () => void): () => void {
  addEventListener('hashchange', listener);
  return () => removeEventListener('hashchange', listener);
}

/** The part of the address after `#/`, such as `search?q=rye`. */
export function useRoute(): Route {
  const hash = useSyncExternalStore(subscribe, () => location.hash);
  const [, name = '', query] = /^#?\/?([^?]*)(.*)$/.exec(hash) ?? [];
  return { name, params: new URLSearchParams(query) };
}

export function hrefOf(name: string, params: Record<string, string | undefined> = {}): string {
  const given = Object.entries(params).filter((entry): entry is [string, string] => !!entry[1]);
  return `#/${name}${given.length ? `?${new URLSearchParams(given)}` : ''}`;
}
