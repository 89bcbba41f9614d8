import type { BackupMessages } from '@/messages/backup';
import { serve } from '@/messages/serve';
import { announce } from '../announce';
import { core } from '../core';
import { allowedSync } from '../sync/service';
import { backupHandlers } from './handlers';

export function startBackup(): void {
  serve<BackupMessages>(backupHandlers(async () => (await core()).library, announce, allowedSync));
}
