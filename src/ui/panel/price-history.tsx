import type { ReactNode } from 'react';
import type { Page } from '@/library/records/page';
import { t } from '@/messages/text';
import { formerPrice, pricesOf } from '@/recommend/products/prices';
import { formatPrice } from '@/ui/kit/format';
import { PricePlot } from '@/ui/products/price-plot';

/** How the price compares with the visit before, if it has ever changed. */
export function PriceHistory({ page }: { page: Page }): ReactNode {
  const { price, currency } = page.product ?? {};
  if (price === undefined) return null;
  const points = pricesOf(page);
  const before = points.at(-2);
  if (!before || !formerPrice(page)) return null;
  const change = price - before.price;
  const trend = change < 0 ? 'priceDown' : change > 0 ? 'priceUp' : 'priceSame';
  return (
    <div className="price-history trend" data-trend={Math.sign(change)}>
      <PricePlot points={points} width={52} height={18} />
      <p className="small">{t(trend, formatPrice(Math.abs(change), currency))}</p>
    </div>
  );
}
