import './products.css';
import { useState, type ReactNode } from 'react';
import { t } from '@/messages/text';
import { fallOf } from '@/recommend/products/prices';
import type { ProductOffers } from '@/recommend/products/looked-at';
import { Button } from '@/ui/kit/button';
import { EmptyState } from '@/ui/kit/empty-state';
import { ErrorNotice } from '@/ui/kit/notice';
import { Screen } from '@/ui/kit/section';
import { useSteadyChanges } from '@/ui/kit/use-changes';
import { useRequest } from '@/ui/kit/use-request';
import { ProductRow } from './product-row';

const STEP = 30;

function Group({ title, products }: { title: string; products: ProductOffers[] }): ReactNode {
  if (!products.length) return null;
  return (
    <section className="card-group stack" aria-label={title}>
      <h2>{title}</h2>
      <ul className="products steady">
        {products.map((offers) => (
          <ProductRow key={offers[0]!.id} offers={offers} />
        ))}
      </ul>
    </section>
  );
}

export function ProductsScreen(): ReactNode {
  const [limit, setLimit] = useState(STEP);
  const { data, error, loading, reload } = useRequest('products', { limit });
  useSteadyChanges(['pages'], reload);
  const products = data?.products ?? [];
  const fallen = products.filter(([first]) => fallOf(first!));
  return (
    <Screen title={t('menuProducts')} description={t('productsLead')}>
      <ErrorNotice error={error} onRetry={reload} />
      <div className="stack" aria-busy={loading}>
        <Group title={t('productsFallen')} products={fallen} />
        <Group title={t('productsLatest')} products={products.slice(fallen.length)} />
      </div>
      {data && !products.length && (
        <EmptyState icon="bag" title={t('productsEmpty')}>
          {t('productsEmptyHint')}
        </EmptyState>
      )}
      {data?.hasMore && <Button onClick={() => setLimit(limit + STEP)}>{t('showMore')}</Button>}
    </Screen>
  );
}
