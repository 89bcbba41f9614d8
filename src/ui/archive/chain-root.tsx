import { useEffect, useState, type ReactNode } from 'react';
import { compareRootWithChain, type RootComparison } from '@/backup/compare-root';
import { send } from '@/messages/send';
import { askConsent } from '@/messages/data-consent';
import { t } from '@/messages/text';
import { rpcName } from '@/ui/backup/rpc-name';
import { Button } from '@/ui/kit/button';
import { Notice } from '@/ui/kit/notice';
import { useRequest } from '@/ui/kit/use-request';
import { useConsent } from '@/ui/kit/use-consent';

const VERDICTS = {
  same: ['success', 'archiveChainSame'],
  different: ['warning', 'archiveChainDifferent'],
  unknown: ['info', 'archiveChainUnknown'],
} as const;

interface ChainRootProps {
  root: string;
  /** The file names the wallet of its backup, which this library has yet to take over. */
  isOwnerComing: boolean;
}

/** Says whether the root is the one on chain. It asks only while backup requests are on. */
export function ChainRoot({ root, isOwnerComing }: ChainRootProps): ReactNode {
  const { data: settings } = useRequest('settings', undefined, ['settings']);
  const backup = useRequest('backupStatus', undefined, ['backup']).data;
  const [verdict, setVerdict] = useState<RootComparison>();
  const canAsk = useConsent('backup') && !!backup?.owner && !!settings?.requests.backup;

  useEffect(() => {
    if (canAsk) compareRootWithChain(send, root).then(setVerdict, () => setVerdict('unknown'));
  }, [canAsk, root]);

  if (!settings || !backup) return null;
  if (!backup.owner)
    return <Notice>{t(isOwnerComing ? 'archiveChainLater' : 'archiveChainNone')}</Notice>;
  if (!canAsk) {
    const requests = { ...settings.requests, backup: true };
    const button = (
      <Button
        compact
        onClick={async () => (await askConsent('backup')) && send('changeSettings', { requests })}
      >
        {t('archiveChainAllow')}
      </Button>
    );
    return <Notice actions={button}>{t('archiveChainOff', rpcName(backup.settings))}</Notice>;
  }
  if (!verdict) return <Notice>{t('archiveChainAsking')}</Notice>;
  const [tone, words] = VERDICTS[verdict];
  return <Notice tone={tone}>{t(words)}</Notice>;
}
