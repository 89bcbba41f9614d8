import { useState, type ReactNode } from 'react';
import type { Collection } from '@/library/records/collection';
import { send } from '@/messages/send';
import { t } from '@/messages/text';
import { AddForm } from '@/ui/kit/add-form';
import { Button } from '@/ui/kit/button';
import { ConfirmDialog } from '@/ui/kit/dialog';
import { EmptyState } from '@/ui/kit/empty-state';
import { Field } from '@/ui/kit/field';
import { ErrorNotice } from '@/ui/kit/notice';
import { Screen, Section } from '@/ui/kit/section';
import { useRequest } from '@/ui/kit/use-request';
import { CollectionDetails } from './collection-details';

function CollectionSection(props: { collection: Collection; onChanged: () => void }): ReactNode {
  const { id, name } = props.collection;
  const [newName, setNewName] = useState<string>();
  const [isDeleting, setIsDeleting] = useState(false);
  const actions = (
    <>
      <Button compact variant="quiet" onClick={() => setNewName(name)}>
        {t('rename')}
      </Button>
      <Button compact variant="quiet" onClick={() => setIsDeleting(true)}>
        {t('delete')}
      </Button>
    </>
  );
  return (
    <Section title={name} actions={actions}>
      <CollectionDetails collection={props.collection} />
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
    </Section>
  );
}

export function CollectionsScreen(): ReactNode {
  const { data, error, reload } = useRequest('collections', undefined, ['collections']);
  return (
    <Screen title={t('menuCollections')} description={t('collectionsLead')}>
      <AddForm
        label={t('collectionNew')}
        placeholder={t('collectionPlaceholder')}
        action={t('create')}
        onAdd={(name) => send('createCollection', { name }).then(reload)}
      />
      <ErrorNotice error={error} onRetry={reload} />
      {data?.length === 0 && (
        <EmptyState icon="folder" title={t('collectionsEmpty')}>
          {t('collectionsEmptyHint')}
        </EmptyState>
      )}
      {data?.map((collection) => (
        <CollectionSection key={collection.id} collection={collection} onChanged={reload} />
      ))}
      <Section title={t('wholeLibrary')} description={t('rootHint')}>
        <CollectionDetails />
      </Section>
    </Screen>
  );
}
