import type { Article, Offer } from './sample';

export const FRONT_PAGE_URL = 'http://daily.example/';
export const FEED_URL = 'http://daily.example/feed.xml';

const STYLE = `body{font:18px/1.6 Georgia,serif;max-width:42rem;margin:0 auto;padding:1rem;color:#222}
  nav,footer{font:14px system-ui,sans-serif;color:#555;padding:1rem 0}nav a{margin-right:1rem}`;

const escaped = (text: string): string =>
  text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);

const paragraphsOf = (text: string): string[] => text.split('\n').map((line) => line.trim());

function structured(data: object): string {
  const json = JSON.stringify({ '@context': 'https://schema.org', ...data });
  return `<script type="application/ld+json">${json.replaceAll('<', '\\u003c')}</script>`;
}

/** Every site has the same menu and footer, so a match that rests on them would show. */
function layout(title: string, head: string, main: string): string {
  return `<!doctype html><html lang="en"><head><meta charset="utf-8">
    <title>${escaped(title)}</title><link rel="icon" href="data:,"><style>${STYLE}</style>${head}
    </head><body>
    <nav><a href="${FRONT_PAGE_URL}">Home</a><a href="/about">About</a><a href="/login">Sign in</a></nav>
    <main>${main}</main>
    <footer>A sample page for trying Akin. Its brands and prices are invented.</footer>
    </body></html>`;
}

/** `extra` is markup for the head, and for the end of the article. */
export function articlePage(
  { title, text, tags = [], series }: Omit<Article, 'url'>,
  extra: { head?: string; body?: string } = {},
): string {
  const data = structured({
    '@type': 'Article',
    headline: title,
    datePublished: '2025-03-14',
    keywords: tags,
    position: series?.position,
    isPartOf: series && { '@type': 'CreativeWorkSeries', name: series.name },
  });
  const body = paragraphsOf(text).map((paragraph) => `<p>${escaped(paragraph)}</p>`);
  const main = `<article><h1>${escaped(title)}</h1>${body.join('\n')}${extra.body ?? ''}</article>`;
  return layout(title, data + (extra.head ?? ''), main);
}

export function productPage({ title, text, brand, category, mpn, price }: Offer): string {
  const data = structured({
    '@type': 'Product',
    name: title,
    description: text,
    brand: { '@type': 'Brand', name: brand },
    category,
    mpn,
    offers: {
      '@type': 'Offer',
      price,
      priceCurrency: 'USD',
      availability: 'https://schema.org/InStock',
    },
  });
  const main = `<h1>${escaped(title)}</h1><p class="price">$${price.toFixed(2)}</p><p>In stock</p>
    <button>Add to cart</button><p class="description">${escaped(text)}</p>`;
  return layout(title, data, main);
}

export function listingPage(title: string, articles: Article[]): string {
  const cards = articles.map(
    ({ url, title, text }) =>
      `<article><h2><a href="${url}">${escaped(title)}</a></h2>
      <p>${escaped(paragraphsOf(text)[0]!)}</p></article>`,
  );
  const description = '<meta name="description" content="The front page, with today’s stories.">';
  const feedLink = `<link rel="alternate" type="application/rss+xml" title="${title}" href="${FEED_URL}">`;
  return layout(title, feedLink + description, `<h1>${title}</h1>${cards.join('\n')}`);
}

export function rssFeed(title: string, articles: Article[]): string {
  const items = articles.map(
    ({ url, title, text }) =>
      `<item><title>${escaped(title)}</title><link>${url}</link>
      <description>${escaped(paragraphsOf(text).join(' '))}</description></item>`,
  );
  return `<?xml version="1.0" encoding="utf-8"?><rss version="2.0"><channel><title>${title}</title>
    <link>${FRONT_PAGE_URL}</link><description>Samples</description>${items.join('\n')}</channel></rss>`;
}
