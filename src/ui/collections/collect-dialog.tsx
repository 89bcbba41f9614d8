import { useState, type ReactNode } from 'react';
import { send } from '@/messages/send';
import { t } from '@/messages/text';
import { Dialog, DoneFooter } from '@/ui/kit/dialog';
import { formatPages } from '@/ui/kit/format';
import { AddForm } from '@/ui/kit/add-form';
import { ErrorNotice } from '@/ui/kit/notice';
import { Checkbox } from '@/ui/kit/switch';
import { useAction } from '@/ui/kit/use-action';
import { useRequest } from '@/ui/kit/use-request';

interface CollectDialogProps {
  ids: string[];
  /** The collections known to hold all of these pages. */
  held: string[];
  onClose: () => void;
}

export function CollectDialog({ ids, held, onClose }: CollectDialogProps): ReactNode {
  const collections = useRequest('collections', undefined, ['collections']);
  const [ticks, setTicks] = useState<Record<string, boolean>>({});
  const place = useAction(async (id: string, isIn: boolean) => {
    setTicks((all) => ({ ...all, [id]: isIn }));
    try {
      await send('editPages', { ids, [isIn ? 'addTo' : 'removeFrom']: id });
    } catch (error) {
      setTicks((all) => ({ ...all, [id]: !isIn }));
      throw error;
    } finally {
      collections.reload();
    }
  });

  return (
    <Dialog title={t('collectTitle', formatPages(ids.length))} onClose={onClose}>
      {collections.data?.map(({ id, name }) => (
        <Checkbox
          key={id}
          label={name}
          checked={ticks[id] ?? held.includes(id)}
          onChange={(isIn) => place.run(id, isIn)}
        />
      ))}
      <ErrorNotice error={place.error ?? collections.error} />
      <AddForm
        label={t('collectionNew')}
        placeholder={t('collectionPlaceholder')}
        action={t('create')}
        onAdd={async (name) => place.run((await send('createCollection', { name })).id, true)}
      />
      <DoneFooter onDone={onClose} />
    </Dialog>
  );
}
