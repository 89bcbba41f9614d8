import type { CSSProperties, ReactNode } from 'react';
import type { Page } from '@/library/records/page';
import { hearsayText } from '@/messages/hearsay-text';
import { t } from '@/messages/text';
import type { Highlighted } from '@/recommend/results';
import { formatPublished, formatPrice, formatWhen } from '@/ui/kit/format';
import { usePicture } from './use-picture';

export function titleOf(page: Pick<Page, 'title' | 'url'>): string {
  return page.title.trim() || page.url;
}

/** The same text always gets the same colour, which CSS reads from `--hue`. */
export function hueStyle(text: string): CSSProperties {
  const hue = [...text].reduce((sum, letter) => (sum * 31 + letter.codePointAt(0)!) % 359, 7);
  return { '--hue': hue } as CSSProperties;
}

export function marked(runs: Highlighted): ReactNode {
  return runs.map(({ text, hit }, i) => (hit ? <mark key={i}>{text}</mark> : text));
}

/** The site's stored icon, or else its first letter. */
export function SiteMark({ site }: { site: string }): ReactNode {
  const icon = usePicture('icon', site);
  if (icon) return <img className="site-icon" src={icon} alt="" />;
  return (
    <span className="site-mark" style={hueStyle(site)} data-letter={site[0]} aria-hidden="true" />
  );
}

/** With `hasStandIn`, a page without a picture gets its site's colour and letter in that place. */
export function PagePicture({ page, hasStandIn }: { page: Page; hasStandIn?: boolean }): ReactNode {
  const picture = usePicture('picture', page.id);
  if (picture) return <img className={`picture of-${page.kind}`} src={picture} alt="" />;
  const look = {
    style: hueStyle(page.site),
    'data-letter': page.site[0],
    'data-words': page.excerpt || page.site,
  };
  return hasStandIn && <span className="picture tinted" {...look} aria-hidden="true" />;
}

interface PageMetaProps {
  page: Page;
  /** The list says when its pages were read. */
  isDated?: boolean;
  children?: ReactNode;
}

export function PageMeta({ page, isDated, children }: PageMetaProps): ReactNode {
  const hearsay = hearsayText(page);
  const published = page.publishedAt === undefined ? '' : formatPublished(page.publishedAt);
  return (
    <p className="page-meta">
      <SiteMark site={page.site} />
      <span className="truncate">{page.site}</span>
      {published && (
        <span className="when" title={t('publishedOn', published)}>
          {published}
        </span>
      )}
      {page.readAt === undefined ? (
        <span className="unread">{t('unread')}</span>
      ) : (
        !isDated && <span className="when">{t('readWhen', formatWhen(page.readAt))}</span>
      )}
      {hearsay && (
        <span className="seen-on truncate" title={t('seenOnHint', hearsay)}>
          {hearsay}
        </span>
      )}
      {children}
    </p>
  );
}

export function Price({ page: { product } }: { page: Page }): ReactNode {
  if (product?.price === undefined) return null;
  return (
    <span className="price">
      {formatPrice(product.price, product.currency)}
      {product.availability === 'OutOfStock' && <small>{t('outOfStock')}</small>}
    </span>
  );
}
