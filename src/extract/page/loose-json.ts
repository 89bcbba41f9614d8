const STRING_OR_COMMENT = /"(?:[^"\\]|\\[^]|\\$)*(?:"|$)|\/\*[^]*?(?:\*\/|$)|\/\/.*|<!--|-->/g;
/** A string that ends at the first quote that JSON punctuation follows. */
const LOOSE_STRING = /"((?:[^\\]|\\[^]|\\$)*?)(?:"(?=\s*(?::|[}\]]|,\s*["{}[\]\d]))|$)/g;

function escapeContent(content: string): string {
  return content.replace(/\\(?:["\\/bfnrt]|u[\da-f]{4})|["\\\p{Cc}]/giu, (found) => {
    if (found.length > 1) return found;
    return found === '"' ? '\\"' : ' ';
  });
}

function tryParse(source: string): unknown {
  try {
    return JSON.parse(source);
  } catch {
    return undefined;
  }
}

function repair(source: string): string {
  const mended = source
    .replace(STRING_OR_COMMENT, (found) => (found.startsWith('"') ? found : ''))
    .replace(LOOSE_STRING, (_, content: string) => `"${escapeContent(content)}"`)
    .replace(/\s+/g, ' ')
    .replace(/, ?([}\]])/g, '$1')
    .replace(/} ?{/g, '},{');
  const start = mended.search(/[{[]/);
  const end = Math.max(mended.lastIndexOf('}'), mended.lastIndexOf(']'));
  return end > start ? `[${mended.slice(start, end + 1)}]` : '';
}

/** Keeps the first value of each key, for a product whose JSON is beyond repair. */
function salvageProduct(source: string): unknown {
  if (!/"@type"\s*:\s*"Product"/.test(source)) return undefined;
  const first = (key: string): string | undefined =>
    new RegExp(`"${key}"\\s*:\\s*(?:"([^"]*)"|([\\d.]+))`).exec(source)?.slice(1).join('');
  const offers = {
    price: first('price') ?? first('lowPrice'),
    priceCurrency: first('priceCurrency'),
    availability: first('availability'),
  };
  return { '@type': 'Product', name: first('name'), offers };
}

/** Reads JSON-LD as templates write it: with comments, stray commas, raw quotes and line breaks. */
export function parseLooseJson(source: string): unknown {
  return tryParse(source) ?? tryParse(repair(source)) ?? salvageProduct(source);
}
