import { useEffect, useState } from 'react';
import type { Failure } from '@/common/errors';
import type { PageFilter } from '@/library/filter';
import type { TabRequest, TabState } from '@/messages/tab';
import type { Matches } from '@/recommend/results';
import { isFiltered } from '@/ui/cards/filter-chips';
import { useAction } from '@/ui/kit/use-action';
import { useChanges, useSteadyChanges } from '@/ui/kit/use-changes';
import { useRequest, type Requested } from '@/ui/kit/use-request';
import { useLacksAccess } from '@/ui/site-access/use-lacks-access';

/** A view in a background tab gets no frames. */
const MAX_PAINT_WAIT_MS = 100;

/** Does something that may change how the tab stands, and then asks for that again. */
export type Act = (work: () => Promise<unknown>) => void;

export interface Tab {
  state: TabState | undefined;
  /** On a page of search results, what was searched for. Such a page has no matches. */
  query: string | undefined;
  matches: Matches | undefined;
  /** The filter that the matches are for, which lags behind the chosen one. */
  matchedFilter: PageFilter | undefined;
  /** Until the matches are final, or it is clear that there will be none. */
  busy: boolean;
  error: Failure | undefined;
  isForbidden: boolean;
  /** The browser keeps Akin out of sites that it should read. */
  lacksAccess: boolean;
  reload: () => void;
  act: Act;
  actError: Failure | undefined;
}

function useHasPainted(hasContent: boolean): boolean {
  const [hasPainted, setHasPainted] = useState(false);
  useEffect(() => {
    if (!hasContent) return;
    const done = (): void => setHasPainted(true);
    requestAnimationFrame(() => setTimeout(done));
    setTimeout(done, MAX_PAINT_WAIT_MS);
  }, [hasContent]);
  return hasPainted;
}

function answerFor<Reply>(
  subject: string | undefined,
  { data, answered }: Requested<Reply>,
): Reply | undefined {
  return (answered as { subject?: string } | undefined)?.subject === subject ? data : undefined;
}

/** The stored matches are painted first, since reading the tab may keep a cold worker busy. */
export function useTab(tabRequest: TabRequest, filter: PageFilter, subject?: string): Tab {
  // The subject only makes it another request, which the last page's replies do not answer.
  const request = { ...tabRequest, subject };
  const stored = useRequest('storedMatches', request);
  const storedMatches = answerFor(subject, stored);
  const hasPainted = useHasPainted(!!storedMatches);
  const tab = useRequest(
    'tabState',
    request,
    ['settings', 'collections'],
    storedMatches ? hasPainted : !stored.loading,
  );
  const state = answerFor(subject, tab);
  const query = state?.status === 'skipped' ? state.query : undefined;
  const hasPage = !!state && 'page' in state && !query;
  const fresh = useRequest(
    'moreLikeThis',
    { ...request, ...(isFiltered(filter) && { filter }) },
    [],
    hasPage,
  );
  useSteadyChanges(['pages', 'taste', 'settings'], fresh.reload);

  // The side panel's page may be stored while the answer that it waits is on its way.
  const mayBeWaiting = state ? state.status === 'waiting' : !!subject;
  useChanges(mayBeWaiting ? ['pages'] : [], tab.reload);

  function reload(): void {
    tab.reload();
    fresh.reload();
  }
  const action = useAction((work: () => Promise<unknown>) => work().then(reload));

  const lacksAccess = useLacksAccess();
  // A tab that could not be read may be readable once access is granted.
  useEffect(() => (lacksAccess ? tab.reload : undefined), [lacksAccess, tab.reload]);

  const error = tab.error ?? (hasPage ? fresh.error : undefined);
  const busy = !error && (tab.loading || (hasPage && fresh.loading));
  return {
    state,
    query,
    matches:
      (hasPage ? answerFor(subject, fresh) : undefined) ?? ((busy && storedMatches) || undefined),
    matchedFilter: fresh.answered?.filter,
    busy,
    error,
    isForbidden: (stored.error ?? error)?.code === 'FORBIDDEN',
    lacksAccess,
    reload,
    act: (work) => void action.run(work),
    actError: action.error,
  };
}
