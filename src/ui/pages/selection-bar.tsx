import type { ReactNode } from 'react';
import { t } from '@/messages/text';
import { Button, IconButton } from '@/ui/kit/button';
import type { Task } from './task-dialog';

interface SelectionBarProps {
  ids: string[];
  busy: boolean;
  onLike: (isLiked: boolean) => void;
  onTask: (task: Task) => void;
  onClear: () => void;
}

export function SelectionBar({ ids, busy, onLike, onTask, onClear }: SelectionBarProps): ReactNode {
  const shared = { compact: true, busy };
  return (
    <div className="row" role="group" aria-label={t('selectedPages')}>
      <Button {...shared} icon="heart" onClick={() => onLike(true)}>
        {t('like')}
      </Button>
      <Button {...shared} onClick={() => onLike(false)}>
        {t('unlike')}
      </Button>
      <Button {...shared} icon="tag" onClick={() => onTask({ kind: 'tag', ids })}>
        {t('tag')}
      </Button>
      <Button {...shared} icon="folder" onClick={() => onTask({ kind: 'collect', ids })}>
        {t('collect')}
      </Button>
      <Button
        {...shared}
        icon="trash"
        variant="danger"
        onClick={() => onTask({ kind: 'forget', ids })}
      >
        {t('forget')}
      </Button>
      <IconButton icon="close" label={t('clearSelection')} onClick={onClear} />
    </div>
  );
}
