import { useEffect, useState, type ReactNode } from 'react';
import { t } from '@/messages/text';
import { SearchView } from '@/ui/cards/search-view';
import { Screen } from '@/ui/kit/section';
import { useDebounced } from '@/ui/kit/use-debounced';
import { currentRoute, hrefOf, onRouteChange } from '@/ui/library/route';

const queryInAddress = (): string => currentRoute().params.get('q') ?? '';

export function SearchScreen(): ReactNode {
  const [typed, setTyped] = useState(queryInAddress);
  const settled = useDebounced(typed);
  useEffect(() => onRouteChange(() => setTyped(queryInAddress())), []);
  // Replaced rather than pushed, so that Back leaves the search instead of untyping it.
  useEffect(() => {
    if (currentRoute().name === 'search')
      history.replaceState(null, '', hrefOf('search', { q: settled }));
  }, [settled]);
  return (
    <Screen title={t('menuSearch')} description={t('searchLead')}>
      <SearchView typed={typed} onType={setTyped} />
    </Screen>
  );
}
