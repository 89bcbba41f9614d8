const THREE_DECIMALS = /^(BHD|JOD|KWD|OMR|TND)$/;
const MAX_PRICE = 1e12;

/** A number as prices are written: `1.299,00`, `1 299`, `1'299`, `1,29,900`, `12.5`. */
export const AMOUNT = String.raw`\d{1,3}(?:[ '’]\d{3})+(?:[.,]\d{1,2})?(?!\d)|\d{1,12}(?:[.,]\d{1,3}){0,4}`;

const valid = (price: number): number | undefined =>
  price > 0 && price < MAX_PRICE ? price : undefined;

/** The first amount in a text. Three digits after the only separator make it one of thousands. */
export function parseAmount(text: string, currency = ''): number | undefined {
  const written = new RegExp(AMOUNT).exec(text.replace(/\s/g, ' '))?.[0].replace(/[ '’]/g, '');
  if (!written) return undefined;
  const groups = written.split(/[.,]/);
  const last = groups.at(-1) ?? '';
  const mixesSeparators = written.includes('.') && written.includes(',');
  const isFraction =
    last.length < 3 || mixesSeparators || groups[0] === '0' || THREE_DECIMALS.test(currency);
  if (groups.length === 1 || !isFraction) return valid(Number(groups.join('')));
  return valid(Number(`${groups.slice(0, -1).join('')}.${last}`));
}

/** A price in metadata, where a lone point should be the decimal one. */
export function parseDeclaredAmount(text: string): number | undefined {
  return /^-?\d+(\.\d+)?$/.test(text) ? valid(Number(text)) : parseAmount(text);
}
