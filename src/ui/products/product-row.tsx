import { useState, type ReactNode } from 'react';
import type { Page } from '@/library/records/page';
import { t } from '@/messages/text';
import type { ProductOffers } from '@/recommend/products/looked-at';
import { cheapestOf, formerPrice, pricedAt, pricesOf } from '@/recommend/products/prices';
import { PagePicture, Price, SiteMark, titleOf } from '@/ui/cards/page-parts';
import { IconButton } from '@/ui/kit/button';
import { formatDate, formatPrice, formatWhen } from '@/ui/kit/format';
import { WebLink } from '@/ui/kit/web-link';
import { navigate } from '@/ui/library/route';
import { PricePlot } from './price-plot';

function Offer({ page, isCheapest }: { page: Page; isCheapest: boolean }): ReactNode {
  const { price, currency } = page.product ?? {};
  const [points, former] = [pricesOf(page), formerPrice(page)];
  const change = former ? price! - former.price : 0;
  const lowest = points.toSorted((a, b) => a.price - b.price)[0];
  return (
    <li className="offer">
      <p className="page-meta">
        <SiteMark site={page.site} />
        <WebLink className="truncate" href={page.url} title={titleOf(page)}>
          {page.site}
        </WebLink>
        {isCheapest && <span className="cheapest">{t('productCheapest')}</span>}
      </p>
      <div className="offer-price trend" data-trend={Math.sign(change)}>
        {price === undefined ? t('productNoPrice') : <Price page={page} />}
        {points.length > 1 && <PricePlot points={points} width={96} height={28} />}
      </div>
      {former && (
        <p className="trend small" data-trend={Math.sign(change)}>
          {t(
            change < 0 ? 'productDown' : 'productUp',
            formatPrice(Math.abs(change), currency),
            formatDate(former.at),
          )}
        </p>
      )}
      {former && lowest && (
        <p className="muted small">
          {lowest.price < price!
            ? t('productLowest', formatPrice(lowest.price, currency), formatDate(lowest.at))
            : t('productLowestNow')}
        </p>
      )}
      <p className="muted small">{t('productSeen', formatWhen(pricedAt(page)))}</p>
    </li>
  );
}

/** One product, with its offers side by side. */
export function ProductRow({ offers }: { offers: ProductOffers }): ReactNode {
  const [now] = useState(Date.now);
  const [page, cheapest] = [offers[0]!, cheapestOf(offers, now)];
  return (
    <li className={offers.length > 1 ? 'product wide' : 'product'}>
      <PagePicture page={page} hasStandIn />
      <header>
        <WebLink className="card-title" href={page.url} dir="auto">
          {titleOf(page)}
        </WebLink>
        <IconButton
          icon="akin"
          label={t('findSimilar')}
          onClick={() => navigate('like', { id: page.id })}
        />
      </header>
      <ul className="offers">
        {offers.map((offer) => (
          <Offer key={offer.id} page={offer} isCheapest={offer === cheapest} />
        ))}
      </ul>
    </li>
  );
}
