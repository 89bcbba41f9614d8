import type { ReactNode } from 'react';
import { askConsent } from '@/messages/data-consent';
import type { SyncStatus } from '@/messages/sync';
import { t } from '@/messages/text';
import { ErrorNotice, Notice } from '@/ui/kit/notice';
import { Switch } from '@/ui/kit/switch';
import { useConsent } from '@/ui/kit/use-consent';
import { useRequest } from '@/ui/kit/use-request';
import { useSettings } from '@/ui/kit/use-settings';
import { hrefOf } from '@/ui/library/route';
import { FriendsSection } from './friends-section';
import { NetworkSection } from './network-section';
import { RestoresSection } from './restores-section';
import { rpcName } from './rpc-name';
import { WalletSections } from './wallet-sections';
import './backup.css';

export function BackupSections({ sync }: { sync?: SyncStatus }): ReactNode {
  const { settings, change, error } = useSettings();
  const {
    data: status,
    error: statusError,
    reload,
  } = useRequest('backupStatus', undefined, ['backup']);
  const collections = useRequest('collections', undefined, ['collections']);
  const names = new Map([['', t('backupLibrary')]]);
  for (const { id, name } of collections.data ?? []) names.set(id, name);

  function onChange(): void {
    reload();
    collections.reload();
  }

  const isOn = useConsent('backup') && !!settings?.requests.backup;
  return (
    <>
      {sync?.hasSignedCopy && !sync.store && (
        <Notice
          tone="success"
          actions={
            <a className="button compact" href={hrefOf('data')}>
              {t('syncFetchSigned')}
            </a>
          }
        >
          {t('syncSignedTitle')}
        </Notice>
      )}
      <ErrorNotice error={error ?? statusError ?? collections.error} />
      {settings && status && (
        <>
          <div className="panel stack">
            <p className="muted">{t('backupIntro')}</p>
            {sync?.isNamedOnChain && <Notice>{t('syncNameHint')}</Notice>}
            <Switch
              label={t('backupSwitch')}
              hint={t('backupSwitchHint', rpcName(status.settings))}
              checked={isOn}
              onChange={async (wanted) => {
                const backup = wanted && (await askConsent('backup'));
                change({ requests: { ...settings.requests, backup } });
              }}
            />
          </div>
          {isOn && <WalletSections {...{ status, names, onChange }} />}
          <RestoresSection {...{ status, names, onChange }} />
          <FriendsSection {...{ status, isOn, onChange }} />
          <NetworkSection settings={status.settings} onChange={onChange} />
        </>
      )}
    </>
  );
}
