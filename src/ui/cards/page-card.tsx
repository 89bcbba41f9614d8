import { use, useRef, type MouseEvent, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { isOwn } from '@/library/filter';
import { send } from '@/messages/send';
import { t } from '@/messages/text';
import { Button, IconButton } from '@/ui/kit/button';
import { WebLink } from '@/ui/kit/web-link';
import { CardActionsContext } from './card-actions';
import { marked, PageMeta, PagePicture, Price, titleOf } from './page-parts';
import { reasonText } from './reason-text';
import type { Item, Verdict } from './use-verdicts';

const RIGHT_BUTTON = 2;

interface PageCardProps {
  item: Item;
  onJudge: (verdict: Verdict) => void;
  query?: string;
}

export function PageCard({ item, onJudge, query }: PageCardProps): ReactNode {
  const { findSimilar, read, collect } = use(CardActionsContext);
  const { page, verdict } = item;
  const isHit = !('reason' in item);
  const reason = isHit ? undefined : reasonText(item.reason);
  // A search finds a page whatever the user thinks of it.
  const isDismissed = !isHit && verdict === 'dislike';
  const card = useRef<HTMLLIElement>(null);

  function noteOpening(event: MouseEvent): void {
    if (isHit || event.button === RIGHT_BUTTON) return;
    // The page opens either way; a lost signal is not worth an error.
    send('openedRecommendation', { id: page.id }).catch(() => undefined);
  }

  /** The pressed button gives way to its opposite, which takes over the focus. */
  function toggleDislike(): void {
    flushSync(() => onJudge(verdict === 'dislike' ? undefined : 'dislike'));
    card.current?.querySelector<HTMLElement>('.dismissal button, footer > :last-child')?.focus();
  }

  const title = isHit && item.title.length ? marked(item.title) : titleOf(page);
  return (
    <li ref={card} className={isDismissed ? 'card dismissed' : 'card'}>
      {isDismissed && (
        <div className="dismissal">
          <span role="status">{t('dismissed')}</span>
          <Button compact onClick={toggleDislike}>
            {t('undo')}
          </Button>
        </div>
      )}
      <PagePicture page={page} />
      <header>
        {isDismissed ? (
          <span className="card-title">{title}</span>
        ) : (
          <WebLink
            className="card-title"
            href={page.url}
            dir="auto"
            onClick={noteOpening}
            onAuxClick={noteOpening}
          >
            {title}
          </WebLink>
        )}
        <Price page={page} />
      </header>
      {!isHit && <PageMeta page={page} />}
      <p className={isHit ? 'card-excerpt long' : 'card-excerpt'} dir="auto">
        {isHit ? marked(item.excerpt) : page.excerpt}
      </p>
      {page.note && !page.note.startsWith(page.excerpt.slice(0, -1)) && (
        <p className="card-excerpt note" dir="auto" title={page.note}>
          {t('cardNote', page.note)}
        </p>
      )}
      <footer>
        {isHit ? (
          <PageMeta page={page} />
        ) : (
          <span className="card-reason" title={reason}>
            {reason}
          </span>
        )}
        {collect && (
          <Button
            compact
            icon="plus"
            aria-label={t('addNamed', titleOf(page))}
            onClick={() => collect(page.id)}
          >
            {t('add')}
          </Button>
        )}
        {read && isOwn(page) && (
          <IconButton icon="book" label={t('readStored')} onClick={() => read(page.id, query)} />
        )}
        {findSimilar && (
          <IconButton icon="akin" label={t('findSimilar')} onClick={() => findSimilar(page.id)} />
        )}
        <IconButton
          icon="heart"
          label={t('like')}
          aria-pressed={verdict === 'like'}
          onClick={() => onJudge(verdict === 'like' ? undefined : 'like')}
        />
        <IconButton
          icon="dislike"
          label={t('notForMe')}
          aria-pressed={verdict === 'dislike'}
          onClick={toggleDislike}
        />
      </footer>
    </li>
  );
}
