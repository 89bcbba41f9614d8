import { useState, type ReactNode } from 'react';
import type { Page } from '@/library/records/page';
import { send } from '@/messages/send';
import { t } from '@/messages/text';
import { CollectDialog } from '@/ui/collections/collect-dialog';
import { IconButton } from '@/ui/kit/button';
import { useRequest } from '@/ui/kit/use-request';
import type { Act } from './use-tab';

/** Like and Collect, which need a page that is saved. */
export function SubjectActions({ saved, act }: { saved?: Page; act: Act }): ReactNode {
  const id = saved?.id ?? '';
  const verdict = useRequest('verdictOf', { id }, ['taste'], !!saved);
  const isLiked = !!saved && verdict.data === 'like';
  const [isCollecting, setIsCollecting] = useState(false);
  const like = (): Promise<void> =>
    send('setVerdict', { ids: [id], verdict: isLiked ? null : 'like' }).then(verdict.reload);

  return (
    <>
      <IconButton
        icon="heart"
        label={t('likeThisPage')}
        aria-pressed={isLiked}
        disabled={!saved}
        onClick={() => act(like)}
      />
      <IconButton
        icon="folder"
        label={t('collectThisPage')}
        disabled={!saved}
        onClick={() => setIsCollecting(true)}
      />
      {isCollecting && saved && (
        <CollectDialog
          ids={[id]}
          held={saved.collections}
          onClose={() => act(async () => setIsCollecting(false))}
        />
      )}
    </>
  );
}
