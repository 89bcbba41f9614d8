import { useState, type ReactNode } from 'react';
import { askConsent } from '@/messages/data-consent';
import { send } from '@/messages/send';
import type { SyncStatus } from '@/messages/sync';
import { t } from '@/messages/text';
import { Button } from '@/ui/kit/button';
import { Details } from '@/ui/kit/details';
import { ErrorNotice } from '@/ui/kit/notice';
import { Section } from '@/ui/kit/section';
import { Switch } from '@/ui/kit/switch';
import { useAction } from '@/ui/kit/use-action';
import { ChangeStore } from './change-store';
import { SetUp } from './set-up';
import { StopDialog } from './stop-dialog';
import { SyncState } from './sync-state';

function Running({
  status,
  store,
}: {
  status: SyncStatus;
  store: NonNullable<SyncStatus['store']>;
}): ReactNode {
  const [isStopping, setIsStopping] = useState(false);
  const now = useAction(() => send('syncNow'));
  const name = useAction((isNamed: boolean) => send('nameCopyOnChain', { isNamed }));

  const turn = useAction(async (isOn: boolean) => {
    const sync = isOn && (await askConsent('sync'));
    await send('changeSettings', { requests: { ...(await send('settings')).requests, sync } });
  });

  const actions = (
    <>
      <Button icon="refresh" disabled={!status.isOn} busy={now.busy} onClick={() => now.run()}>
        {t('syncNow')}
      </Button>
      <Button variant="quiet" onClick={() => setIsStopping(true)}>
        {t('syncStop')}
      </Button>
    </>
  );
  return (
    <Section title={t('syncTitle')} description={<code>{store.url}</code>} actions={actions}>
      <SyncState status={status} />
      <ErrorNotice error={now.error ?? name.error ?? turn.error} />
      <Switch
        label={t('requestSync')}
        hint={t('syncWhat')}
        checked={status.isOn}
        onChange={turn.run}
      />
      {store.kind === 'ipfs' && (
        <>
          <Switch
            label={t('syncName')}
            hint={t('syncNameHint')}
            disabled={!status.isOn}
            checked={status.isNamedOnChain}
            onChange={name.run}
          />
          <p className="muted small">{t('syncIpfsRemoval')}</p>
        </>
      )}
      <Details summary={t('syncChange')} isNeeded={status.failure?.code === 'WRONG_PASSWORD'}>
        <ChangeStore present={store} />
      </Details>
      {isStopping && (
        <StopDialog
          title={t('syncStopTitle')}
          warning={t('syncStopWarning')}
          confirmLabel={t('syncStop')}
          onConfirm={(erase) => send('stopSync', { erase })}
          onClose={() => setIsStopping(false)}
        />
      )}
    </Section>
  );
}

export function SyncSections({ status }: { status: SyncStatus }): ReactNode {
  if (status.store) return <Running status={status} store={status.store} />;
  return (
    <>
      {status.hasSignedCopy && (
        <Section title={t('syncSignedTitle')} description={t('syncSigned')}>
          <SetUp isSigned />
        </Section>
      )}
      <Section title={t('syncTitle')} description={t('syncIntro')}>
        <SetUp />
      </Section>
    </>
  );
}
