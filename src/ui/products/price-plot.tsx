import type { ReactNode } from 'react';
import type { PricePoint } from '@/library/records/page';
import { t } from '@/messages/text';
import { formatDate, formatPrice } from '@/ui/kit/format';

const MARGIN = 3;

interface PricePlotProps {
  /** Two or more. */
  points: PricePoint[];
  width: number;
  height: number;
}

/** One step for each visit: Akin does not know what the price did in between. */
export function PricePlot({ points, width, height }: PricePlotProps): ReactNode {
  const prices = points.map((point) => point.price);
  const [low, high] = [Math.min(...prices), Math.max(...prices)];
  const places = prices.map((price, i) => [
    MARGIN + (i / (prices.length - 1)) * (width - 2 * MARGIN),
    MARGIN + (high > low ? (high - price) / (high - low) : 0.5) * (height - 2 * MARGIN),
  ]);
  const [x, y] = places.at(-1)!;
  const visits = points.map(
    ({ at, price, currency }) => `${formatDate(at)}: ${formatPrice(price, currency)}`,
  );
  return (
    <svg className="price-plot" width={width} height={height} role="img">
      <title>{[t('priceHistory'), ...visits].join('\n')}</title>
      <polygon points={[[MARGIN, height], ...places, [x, height]].join(' ')} />
      <polyline points={places.join(' ')} />
      <circle cx={x} cy={y} r={MARGIN - 0.5} />
    </svg>
  );
}
