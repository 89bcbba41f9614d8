import { useState, type ReactNode } from 'react';
import { send } from '@/messages/send';
import { t } from '@/messages/text';
import { Button } from '@/ui/kit/button';
import { ConfirmDialog } from '@/ui/kit/dialog';
import { plural } from '@/ui/kit/format';
import { ErrorNotice, Notice } from '@/ui/kit/notice';
import { Checkbox } from '@/ui/kit/switch';
import { useAction } from '@/ui/kit/use-action';
import { useRequest } from '@/ui/kit/use-request';

interface StopDialogProps {
  title: string;
  warning: string;
  confirmLabel: string;
  onConfirm: (erase: boolean) => unknown;
  onClose: () => void;
}

/** Confirms what ends this computer's part in the copy, and asks whether the copy goes too. */
export function StopDialog({ warning, onConfirm, ...dialog }: StopDialogProps): ReactNode {
  const [erase, setErase] = useState(false);
  const { store, isOn, waiting = 0 } = useRequest('syncStatus', undefined, ['sync']).data ?? {};
  const now = useAction(() => send('syncNow'));
  const update = isOn && (
    <Button compact busy={now.busy} onClick={() => now.run()}>
      {t('syncNow')}
    </Button>
  );
  const hints = [t('syncEraseHint'), store?.kind === 'ipfs' ? t('syncIpfsRemoval') : ''];
  return (
    <ConfirmDialog danger {...dialog} onConfirm={() => onConfirm(erase)}>
      <p className="muted">{warning}</p>
      {waiting > 0 && !erase && (
        <>
          <Notice tone="warning" actions={update}>
            {plural(waiting, 'syncWaitingOne', 'syncWaitingMany')} {t('syncUnsent')}
          </Notice>
          <ErrorNotice error={now.error ?? now.result?.failure} />
        </>
      )}
      {store && (
        <Checkbox
          label={t('syncErase', new URL(store.url).host)}
          hint={hints.join(' ')}
          checked={erase}
          onChange={setErase}
        />
      )}
    </ConfirmDialog>
  );
}
