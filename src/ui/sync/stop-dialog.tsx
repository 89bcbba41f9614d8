import { useState, type ReactNode } from 'react';
import type { SyncStatus } from '@/messages/sync';
import { t } from '@/messages/text';
import { ConfirmDialog } from '@/ui/kit/dialog';
import { Checkbox } from '@/ui/kit/switch';

interface StopDialogProps {
  title: string;
  warning: string;
  confirmLabel: string;
  /** Without one, there is no copy to ask about. */
  store: SyncStatus['store'] | undefined;
  onConfirm: (erase: boolean) => unknown;
  onClose: () => void;
}

/** Confirms what ends this computer's part in the copy, and asks whether the copy goes too. */
export function StopDialog({ warning, store, onConfirm, ...dialog }: StopDialogProps): ReactNode {
  const [erase, setErase] = useState(false);
  const hints = [t('syncEraseHint'), store?.kind === 'ipfs' ? t('syncIpfsRemoval') : ''];
  return (
    <ConfirmDialog danger {...dialog} onConfirm={() => onConfirm(erase)}>
      <p className="muted">{warning}</p>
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
