import './cards.css';
import './narrow-cards.css';
import { type KeyboardEvent, type ReactNode } from 'react';
import { ErrorNotice } from '@/ui/kit/notice';
import { PageCard } from './page-card';
import { useVerdicts, type Item } from './use-verdicts';

const STEPS: Record<string, number> = { ArrowDown: 1, ArrowUp: -1 };

function stepBetweenCards(event: KeyboardEvent): void {
  const step = STEPS[event.key];
  const own = (event.target as Element).closest('.card')?.querySelector('a');
  if (!step || !own) return;
  const links = [...document.querySelectorAll('.card a')].filter((link) => link.checkVisibility());
  const next = links[links.indexOf(own) + step];
  if (!(next instanceof HTMLElement)) return;
  event.preventDefault();
  next.focus();
}

interface CardListProps {
  items: Item[];
  /** The search that found them. */
  query?: string;
  /** Shown in place of a list without cards. */
  empty?: ReactNode;
  /** Wraps a list that has cards. */
  frame?: (list: ReactNode, count: number) => ReactNode;
}

export function CardList({ items: listed, query, empty, frame }: CardListProps): ReactNode {
  const { items, judge, error } = useVerdicts(listed);
  if (!items.length) return empty;
  const list = (
    <>
      <ErrorNotice error={error} />
      <ul className="cards steady" onKeyDown={stepBetweenCards}>
        {items.map((item, index) => (
          <PageCard
            key={item.page.id}
            item={item}
            onJudge={(verdict) => judge(index, verdict)}
            query={query}
          />
        ))}
      </ul>
    </>
  );
  return frame ? frame(list, items.length) : list;
}

export function LoadingCards({ label }: { label: string }): ReactNode {
  return (
    <div className="cards" role="status">
      <span className="visually-hidden">{label}</span>
      <div className="card placeholder" />
      <div className="card placeholder" />
      <div className="card placeholder" />
    </div>
  );
}
