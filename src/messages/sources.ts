export type SourceMessages = Record<never, never>;
