import type { ReactNode } from 'react';
import { ORIGINS } from '@/library/records/page';
import type { BrowseFilter } from '@/messages/library';
import { t } from '@/messages/text';
import { FilterChips } from '@/ui/cards/filter-chips';
import { ScopeChip } from '@/ui/collections/scope-chip';
import { SelectChip, ToggleChip } from '@/ui/kit/chip';
import { useRequest } from '@/ui/kit/use-request';

const ORIGIN_LABELS = {
  visit: 'originVisit',
  history: 'originHistory',
  bookmark: 'originBookmark',
  feed: 'originFeed',
  link: 'originLink',
} as const;

interface PageFiltersProps {
  filter: BrowseFilter;
  onChange: (filter: BrowseFilter) => void;
  children: ReactNode;
}

export function PageFilters({ filter, onChange, children }: PageFiltersProps): ReactNode {
  // Counting sites and tags goes through every page: too much for each second of an import.
  const facets = useRequest('facets', undefined);
  const { sites = [], tags = [] } = facets.data ?? {};
  return (
    <div onPointerEnter={facets.reload} onFocus={facets.reload}>
      <FilterChips
        filter={filter}
        onChange={onChange}
        pages={[]}
        sites={sites.map((site) => site.name)}
      >
        <SelectChip
          label={t('origin')}
          anyLabel={t('originAny')}
          value={filter.origin}
          options={ORIGINS.map((value) => ({ value, label: t(ORIGIN_LABELS[value]) }))}
          onChange={(origin) => onChange({ ...filter, origin })}
        />
        <SelectChip
          label={t('tag')}
          anyLabel={t('tagAny')}
          value={filter.tag}
          options={tags.map(({ name }) => ({ value: name, label: name }))}
          onChange={(tag) => onChange({ ...filter, tag })}
        />
        <ScopeChip
          value={filter.collection}
          onChange={(collection) => onChange({ ...filter, collection })}
        />
        <ToggleChip
          label={t('liked')}
          pressed={!!filter.liked}
          onChange={(liked) => onChange({ ...filter, liked: liked || undefined })}
        />
        {children}
      </FilterChips>
    </div>
  );
}
