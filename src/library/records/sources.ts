export interface Feed {
  url: string;
  title: string;
}

export interface SourceStores {
  feeds: { key: string; value: Feed };
}

export const SOURCE_STORES = { feeds: { keyPath: 'url' } } as const;
