import { useState, type ReactNode } from 'react';
import type { Page } from '@/library/records/page';
import { send } from '@/messages/send';
import { t } from '@/messages/text';
import { titleOf } from '@/ui/cards/page-parts';
import { CollectDialog } from '@/ui/collections/collect-dialog';
import { AddForm } from '@/ui/kit/add-form';
import { ConfirmDialog, Dialog, DoneFooter } from '@/ui/kit/dialog';
import { formatPages } from '@/ui/kit/format';
import { ErrorNotice } from '@/ui/kit/notice';
import { Tokens } from '@/ui/kit/tokens';
import { useAction } from '@/ui/kit/use-action';
import { CopyRemark } from '@/ui/sync/copy-remark';

export interface Task {
  kind: 'tag' | 'collect' | 'forget';
  ids: string[];
  /** Given when the task is about one page. */
  page?: Page;
}

interface TaskDialogProps {
  task: Task;
  /** The tags and collections to show as present on several pages. */
  known: Pick<Page, 'userTags' | 'collections'>;
  onForgotten: (ids: string[]) => void;
  onClose: () => void;
}

function TagDialog(props: { ids: string[]; tags: string[]; onClose: () => void }): ReactNode {
  const { ids, onClose } = props;
  const [tags, setTags] = useState(props.tags);
  const without = (all: string[], tag: string): string[] =>
    all.filter((other) => other.toLowerCase() !== tag.toLowerCase());
  const remove = useAction(async (removeTag: string) => {
    await send('editPages', { ids, removeTag });
    setTags((all) => without(all, removeTag));
  });

  async function add(typed: string): Promise<void> {
    const addTag = typed.replace(/\s+/g, ' ').trim();
    await send('editPages', { ids, addTag });
    setTags((all) => [...without(all, addTag), addTag]);
  }

  return (
    <Dialog title={t('tagTitle', formatPages(ids.length))} onClose={onClose}>
      <AddForm label={t('tagNew')} action={t('add')} onAdd={add} />
      <Tokens names={tags} onRemove={remove.run} />
      <ErrorNotice error={remove.error} />
      <DoneFooter onDone={onClose} />
    </Dialog>
  );
}

export function TaskDialog({ task, known, onForgotten, onClose }: TaskDialogProps): ReactNode {
  const { kind, ids, page } = task;
  const { userTags, collections } = page ?? known;
  if (kind === 'tag') return <TagDialog ids={ids} tags={userTags} onClose={onClose} />;
  if (kind === 'collect') return <CollectDialog ids={ids} held={collections} onClose={onClose} />;
  return (
    <ConfirmDialog
      danger
      title={t('forgetTitle', formatPages(ids.length))}
      confirmLabel={t('forget')}
      onConfirm={async () => {
        await send('forgetPages', { ids });
        onForgotten(ids);
      }}
      onClose={onClose}
    >
      {page && <strong>{titleOf(page)}</strong>}
      <p className="muted">{t('forgetWarning')}</p>
      <CopyRemark>{t('forgetEverywhere')}</CopyRemark>
    </ConfirmDialog>
  );
}
