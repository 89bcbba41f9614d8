import { useSyncExternalStore } from 'react';

export interface Route {
  name: string;
  params: URLSearchParams;
}

export function onRouteChange(listener: () => void): () => void {
  addEventListener('hashchange', listener);
  return () => removeEventListener('hashchange', listener);
}

/** The part of the address after `#/`, such as `search?q=rye`. */
export function currentRoute(): Route {
  const [, name = '', query] = /^#?\/?([^?]*)(.*)$/.exec(location.hash) ?? [];
  return { name, params: new URLSearchParams(query) };
}

export function useRoute(): Route {
  useSyncExternalStore(onRouteChange, () => location.hash);
  return currentRoute();
}

export function hrefOf(name: string, params: Record<string, string | undefined> = {}): string {
  const given = Object.entries(params).filter((entry): entry is [string, string] => !!entry[1]);
  return `#/${name}${given.length ? `?${new URLSearchParams(given)}` : ''}`;
}

export function navigate(name: string, params?: Record<string, string | undefined>): void {
  location.hash = hrefOf(name, params);
}
