/** What Shopify, WooCommerce, Salesforce and smaller shops call a chosen size or colour. */
const NAMES_VARIANT =
  /^(varia(nt|tion)([_-]?id)?|sku([_-]?id)?|size|colou?r|(attribute|dwvar)_.+)$/i;
const MAX_LENGTH = 200;

/** The variant of a product that an address chooses. Empty if it chooses none. */
export function variantIn(url: string): string {
  const chosen = [...new URL(url).searchParams].filter(([name]) => NAMES_VARIANT.test(name));
  return chosen
    .map((pair) => pair.join('='))
    .sort()
    .join('&')
    .slice(0, MAX_LENGTH);
}
