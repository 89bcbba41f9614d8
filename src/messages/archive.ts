export type ArchiveMessages = Record<never, never>;
