export type BackupMessages = Record<never, never>;
