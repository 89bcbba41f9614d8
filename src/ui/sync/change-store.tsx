import { useState, type ReactNode } from 'react';
import { toFailure } from '@/common/errors';
import type { StoreAddress } from '@/library/records/sync';
import { send } from '@/messages/send';
import { t } from '@/messages/text';
import { ConfirmDialog } from '@/ui/kit/dialog';
import { StoreForm } from './store-form';

/** Takes a new address or password, and asks first where the copy is not at that address. */
export function ChangeStore({ present }: { present: StoreAddress }): ReactNode {
  const [empty, setEmpty] = useState<StoreAddress>();

  async function change(store: StoreAddress): Promise<void> {
    try {
      await send('startSync', { store });
    } catch (error) {
      if (toFailure(error).code !== 'NO_COPY') throw error;
      setEmpty(store);
    }
  }

  return (
    <>
      <StoreForm initial={present} action={t('backupSave')} onSubmit={change} />
      {empty && (
        <ConfirmDialog
          title={t('syncMoveTitle')}
          confirmLabel={t('syncMove')}
          onConfirm={() => send('startSync', { store: empty, mayBeEmpty: true })}
          onClose={() => setEmpty(undefined)}
        >
          <code>{empty.url}</code>
          <p className="muted">{t('syncMoveWarning')}</p>
        </ConfirmDialog>
      )}
    </>
  );
}
