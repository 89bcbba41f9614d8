import type { ReactNode } from 'react';
import type { Page, PricePoint } from '@/library/records/page';
import { t } from '@/messages/text';
import { Price } from '@/ui/cards/page-parts';
import { formatDate, formatPrice } from '@/ui/kit/format';

const [WIDTH, HEIGHT, MARGIN] = [52, 18, 3];

function Plot({ points }: { points: PricePoint[] }): ReactNode {
  const prices = points.map((point) => point.price);
  const [low, high] = [Math.min(...prices), Math.max(...prices)];
  const places = prices.map((price, i) => [
    MARGIN + (i / (prices.length - 1)) * (WIDTH - 2 * MARGIN),
    MARGIN + (high > low ? (high - price) / (high - low) : 0.5) * (HEIGHT - 2 * MARGIN),
  ]);
  const [x, y] = places.at(-1)!;
  const visits = points.map(
    ({ at, price, currency }) => `${formatDate(at)}: ${formatPrice(price, currency)}`,
  );
  return (
    <svg width={WIDTH} height={HEIGHT} role="img">
      <title>{[t('priceHistory'), ...visits].join('\n')}</title>
      <polyline points={places.join(' ')} />
      <circle cx={x} cy={y} r={MARGIN - 0.5} />
    </svg>
  );
}

/** The price now, and how it compares with the visit before. */
export function PriceHistory({ page }: { page: Page }): ReactNode {
  const { price, currency } = page.product ?? {};
  if (price === undefined) return null;
  const points = page.prices.filter((point) => point.currency === currency);
  const before = points.at(-2);
  if (!before) return <Price page={page} />;
  const change = price - before.price;
  const trend = change < 0 ? 'priceDown' : change > 0 ? 'priceUp' : 'priceSame';
  return (
    <div className="price-history" data-trend={Math.sign(change)}>
      <Plot points={points} />
      <Price page={page} />
      <p className="small">{t(trend, formatPrice(Math.abs(change), currency))}</p>
    </div>
  );
}
