import { useState, type ReactNode } from 'react';
import type { Collection } from '@/library/records/collection';
import { send } from '@/messages/send';
import { t } from '@/messages/text';
import { Button } from '@/ui/kit/button';
import { ConfirmDialog } from '@/ui/kit/dialog';
import { Field } from '@/ui/kit/field';

export function CollectionActions(props: {
  collection: Collection;
  onChanged: () => void;
}): ReactNode {
  const { id, name } = props.collection;
  const [newName, setNewName] = useState<string>();
  const [isDeleting, setIsDeleting] = useState(false);
  return (
    <>
      <Button compact variant="quiet" onClick={() => setNewName(name)}>
        {t('rename')}
      </Button>
      <Button compact variant="quiet" onClick={() => setIsDeleting(true)}>
        {t('delete')}
      </Button>
      {newName !== undefined && (
        <ConfirmDialog
          title={t('renameTitle', name)}
          confirmLabel={t('rename')}
          onConfirm={() => send('renameCollection', { id, name: newName }).then(props.onChanged)}
          onClose={() => setNewName(undefined)}
        >
          <Field
            label={t('name')}
            value={newName}
            onChange={(event) => setNewName(event.target.value)}
          />
        </ConfirmDialog>
      )}
      {isDeleting && (
        <ConfirmDialog
          danger
          title={t('deleteTitle', name)}
          confirmLabel={t('delete')}
          onConfirm={() => send('deleteCollection', { id }).then(props.onChanged)}
          onClose={() => setIsDeleting(false)}
        >
          <p className="muted">{t('deleteWarning')}</p>
        </ConfirmDialog>
      )}
    </>
  );
}
