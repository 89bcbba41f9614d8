import type { ReactNode } from 'react';
import { t } from '@/messages/text';
import { formatWhen } from '@/ui/kit/format';
import { ErrorNotice, Notice } from '@/ui/kit/notice';
import { Screen } from '@/ui/kit/section';
import { useRequest } from '@/ui/kit/use-request';
import { ExportSection } from './export-section';
import { ListsSection } from './lists-section';
import { MergeSection } from './merge-section';

export function ArchiveScreen(): ReactNode {
  const { data: stats, error, reload } = useRequest('stats', undefined, ['pages']);
  const last = stats?.lastExportAt;
  return (
    <Screen title={t('archiveTitle')} description={t('archiveIntro')}>
      <ErrorNotice error={error} onRetry={reload} />
      <Notice tone={stats && !last ? 'warning' : 'info'} title={t('archiveUninstall')}>
        {stats && (last ? t('archiveLastExport', formatWhen(last)) : t('archiveNeverExported'))}
      </Notice>
      <ExportSection pageCount={stats ? stats.read + stats.unread : 0} onExported={reload} />
      <MergeSection />
      <ListsSection />
    </Screen>
  );
}
