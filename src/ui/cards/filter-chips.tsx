import { useState, type ReactNode } from 'react';
import type { PageFilter } from '@/library/filter';
import { PAGE_KINDS, type Page } from '@/library/records/page';
import { t } from '@/messages/text';
import { Button } from '@/ui/kit/button';
import { SelectChip, ToggleChip } from '@/ui/kit/chip';
import { EmptyState } from '@/ui/kit/empty-state';
import { formatPrice, startOfDay } from '@/ui/kit/format';
import { priceSteps } from './price-steps';

const KINDS = { article: 'kindArticle', product: 'kindProduct', other: 'kindOther' } as const;
const AGES = [
  [0, 'ageToday'],
  [7, 'ageWeek'],
  [30, 'ageMonth'],
  [365, 'ageYear'],
] as const;

export function isFiltered(filter: object): boolean {
  return Object.values(filter).some((value) => value !== undefined);
}

/** A shorter list is seen at a glance. */
const MIN_TO_FILTER = 6;

export const isWorthFiltering = (items: unknown[]): boolean => items.length >= MIN_TO_FILTER;

interface FilterChipsProps {
  filter: PageFilter;
  onChange: (filter: PageFilter) => void;
  /** The pages listed now. Their sites and prices are offered. */
  pages: Page[];
  /** More sites to offer. */
  sites?: string[];
  onlyUnread?: boolean;
  children?: ReactNode;
}

export function FilterChips(props: FilterChipsProps): ReactNode {
  const { filter, onChange, pages, onlyUnread, children } = props;
  // The choices come from the unfiltered list, or each filter would hide its own alternatives.
  const [unfiltered, setUnfiltered] = useState<Page[]>([]);
  const choosable = isFiltered(filter) ? [...unfiltered, ...pages] : pages;
  const sites = new Set([...choosable.map((page) => page.site), ...(props.sites ?? [])]);
  const { currency, limits } = priceSteps(
    isFiltered(filter) && unfiltered.length ? unfiltered : pages,
  );

  function change(part: PageFilter): void {
    if (!isFiltered(filter)) setUnfiltered(pages);
    onChange({ ...filter, ...part });
  }

  return (
    <div className="chips row" role="group" aria-label={t('filters')}>
      {!onlyUnread &&
        (['unread', 'read'] as const).map((status) => (
          <ToggleChip
            key={status}
            label={t(status)}
            pressed={filter.status === status}
            onChange={(pressed) => change({ status: pressed ? status : undefined })}
          />
        ))}
      <SelectChip
        label={t('kind')}
        anyLabel={t('kindAny')}
        value={filter.kind}
        options={PAGE_KINDS.map((value) => ({ value, label: t(KINDS[value]) }))}
        onChange={(kind) => change({ kind })}
      />
      <SelectChip
        label={t('site')}
        anyLabel={t('siteAny')}
        value={filter.site}
        options={[...sites]
          .filter(Boolean)
          .sort()
          .map((value) => ({ value, label: value }))}
        onChange={(site) => change({ site })}
      />
      <SelectChip
        label={t('age')}
        anyLabel={t('ageAny')}
        value={filter.since ?? filter.until}
        options={[
          ...AGES.map(([days, label]) => ({ value: startOfDay(days), label: t(label) })),
          { value: startOfDay(365) - 1, label: t('ageOlder') },
        ]}
        onChange={(time) =>
          change({
            since: undefined,
            until: undefined,
            [time && time < startOfDay(365) ? 'until' : 'since']: time,
          })
        }
      />
      <SelectChip
        label={t('price')}
        anyLabel={t('priceAny')}
        value={filter.maxPrice}
        options={limits.map((value) => ({
          value,
          label: t('priceUpTo', formatPrice(value, currency)),
        }))}
        onChange={(maxPrice) => change({ maxPrice, currency: maxPrice ? currency : undefined })}
      />
      {children}
    </div>
  );
}

export function NothingPasses({ onClear }: { onClear: () => void }): ReactNode {
  return (
    <EmptyState
      icon="search"
      title={t('nothingPasses')}
      actions={<Button onClick={onClear}>{t('clearFilters')}</Button>}
    />
  );
}
