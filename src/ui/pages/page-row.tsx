import { memo, type ReactNode } from 'react';
import { t } from '@/messages/text';
import { PageMeta, PagePicture, Price, titleOf } from '@/ui/cards/page-parts';
import { IconButton } from '@/ui/kit/button';
import { WebLink } from '@/ui/kit/web-link';
import { navigate } from '@/ui/library/route';
import type { Task } from './task-dialog';
import type { Row } from './use-rows';

interface PageRowProps {
  row: Row;
  /** Given for the first page of a day. */
  day?: string;
  isSelected: boolean;
  onSelect: (id: string, isSelected: boolean, isRange: boolean) => void;
  onLike: (ids: string[], isLiked: boolean) => void;
  onTask: (task: Task) => void;
}

/** Memoised, because the list is drawn again at every step of scrolling. */
export const PageRow = memo(function PageRow(props: PageRowProps): ReactNode {
  const { row, day, isSelected, onSelect, onLike, onTask } = props;
  const { page, verdict } = row;
  const title = titleOf(page);
  const start = (kind: Task['kind']) => (): void => onTask({ kind, ids: [page.id], page });
  return (
    <>
      <div className="page-day">{day && <h2>{day}</h2>}</div>
      <input
        type="checkbox"
        aria-label={t('selectPage', title)}
        checked={isSelected}
        onChange={({ target, nativeEvent }) =>
          onSelect(page.id, target.checked, (nativeEvent as MouseEvent).shiftKey)
        }
      />
      <PagePicture page={page} hasStandIn />
      <div className="page-row-text">
        <WebLink className="truncate" href={page.url} title={title} dir="auto">
          {title}
        </WebLink>
        <PageMeta page={page} isDated>
          {verdict === 'dislike' && <span className="tag">{t('notForMe')}</span>}
          {page.userTags.map((tag) => (
            <span key={tag} className="tag">
              {tag}
            </span>
          ))}
        </PageMeta>
      </div>
      <Price page={page} />
      <div className="page-row-actions">
        <IconButton
          icon="book"
          label={t('readStored')}
          onClick={() => navigate('read', { id: page.id })}
        />
        <IconButton
          icon="akin"
          label={t('findSimilar')}
          onClick={() => navigate('like', { id: page.id })}
        />
        <IconButton icon="tag" label={t('tag')} onClick={start('tag')} />
        <IconButton icon="folder" label={t('collect')} onClick={start('collect')} />
        <IconButton icon="trash" label={t('forget')} onClick={start('forget')} />
        <IconButton
          icon="heart"
          label={t('like')}
          aria-pressed={verdict === 'like'}
          onClick={() => onLike([page.id], verdict !== 'like')}
        />
      </div>
    </>
  );
});
