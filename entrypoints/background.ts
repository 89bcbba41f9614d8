import { defineBackground } from 'wxt/utils/define-background';
import { startArchive } from '@/background/archive/start';
import { startBackup } from '@/background/backup/start';
import { startCapture } from '@/background/capture/start';
import { startLibrary } from '@/background/library/start';
import { startRecommend } from '@/background/recommend/start';
import { startReview } from '@/background/review/start';
import { startSources } from '@/background/sources/start';
import { startSync } from '@/background/sync/start';

// Each adds its listeners at once: the event that woke the worker reaches none that is added later.
export default defineBackground(() => {
  startLibrary();
  startCapture();
  startRecommend();
  startSources();
  startArchive();
  startBackup();
  startReview();
  startSync();
});
