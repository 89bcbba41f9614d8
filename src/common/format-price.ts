/** The currency comes from a page, so it may be missing or made up. */
export function formatPrice(price: number, currency?: string): string {
  if (!currency || !/^[a-z]{3}$/i.test(currency)) {
    return price.toLocaleString(undefined, { minimumFractionDigits: price % 1 ? 2 : 0 });
  }
  return price.toLocaleString(undefined, {
    style: 'currency',
    currency,
    trailingZeroDisplay: 'stripIfInteger',
  });
}
