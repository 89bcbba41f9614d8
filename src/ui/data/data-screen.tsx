import './data.css';
import { lazy, Suspense, type ReactNode } from 'react';
import { t } from '@/messages/text';
import { ExportSection } from '@/ui/archive/export-section';
import { ListsSection } from '@/ui/archive/lists-section';
import { MergeSection } from '@/ui/archive/merge-section';
import { formatPages, formatWhen } from '@/ui/kit/format';
import { Icon } from '@/ui/kit/icon';
import { ErrorNotice } from '@/ui/kit/notice';
import { Screen } from '@/ui/kit/section';
import { useRequest } from '@/ui/kit/use-request';
import { hrefOf, useRoute } from '@/ui/library/route';
import { SyncSections } from '@/ui/sync/sync-sections';
import { isWhole, syncSummary } from '@/ui/sync/sync-state';

// Solana's libraries load only for those who open that part.
const BackupSections = lazy(async () => ({
  default: (await import('@/ui/backup/backup-sections')).BackupSections,
}));

/** Says what is safe where. Each of the three places has an address of its own. */
export function DataScreen(): ReactNode {
  const { name } = useRoute();
  const stats = useRequest('stats', undefined, ['pages']);
  const sync = useRequest('syncStatus', undefined, [
    'sync',
    'settings',
    'pages',
    'taste',
    'backup',
  ]);
  const own = useRequest('browse', { filter: { own: true }, offset: 0, limit: 0 }, ['pages']).data;
  const backedUpAt = useRequest('backupStatus', undefined, ['backup']).data?.backedUpAt;
  const { read = 0, unread = 0, lastExportAt } = stats.data ?? {};
  const places = [
    {
      route: 'data',
      icon: 'refresh',
      title: t('syncTitle'),
      isSafe: !!sync.data?.syncedAt && sync.data.isOn && !sync.data.failure && isWhole(sync.data),
      state: sync.data && syncSummary(sync.data),
    },
    {
      route: 'export',
      icon: 'download',
      title: t('archiveTitle'),
      isSafe: !!lastExportAt,
      state: lastExportAt
        ? t('archiveLastExport', formatWhen(lastExportAt))
        : t('archiveNeverExported'),
    },
    {
      route: 'backup',
      icon: 'shield',
      title: t('backupTitle'),
      isSafe: !!backedUpAt,
      state: backedUpAt ? t('dataBackedUp', formatWhen(backedUpAt)) : t('dataNotBackedUp'),
    },
  ] as const;

  return (
    <Screen
      title={t('menuData')}
      description={own ? t('dataLead', formatPages(own.total)) : '…'}
      busy={stats.loading || sync.loading}
    >
      <ErrorNotice error={stats.error ?? sync.error} onRetry={stats.reload} />
      <nav className="places" aria-label={t('dataPlaces')}>
        {places.map(({ route, icon, title, isSafe, state }) => (
          <a key={route} href={hrefOf(route)} aria-current={route === name ? 'page' : undefined}>
            <strong>
              <Icon name={icon} />
              {title}
              {isSafe && <Icon name="check" />}
            </strong>
            <span className="muted">{state}</span>
          </a>
        ))}
      </nav>
      {name === 'data' && sync.data && <SyncSections status={sync.data} />}
      {name === 'export' && (
        <>
          <ExportSection pageCount={read + unread} onExported={stats.reload} />
          <MergeSection />
          <ListsSection />
        </>
      )}
      {name === 'backup' && (
        <Suspense fallback={<div aria-busy />}>
          <BackupSections sync={sync.data} />
        </Suspense>
      )}
    </Screen>
  );
}
