import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex, utf8ToBytes } from '@noble/hashes/utils.js';
import { getDomain } from 'tldts';
import type { PageAddress } from '@/library/records/page';
import { MAX_ID_LENGTH } from '@/library/validate';
import { isUnwanted, isVariant, WEB_TOKEN } from './url-parameters';

const HOST_VARIANT = /^(?:www\d?|m|mobile|amp)$/;
const HASH_ROUTE = /^#(?:!\/?|\/)(?=.)/;
const AMP_CACHE = /^(?:[\w-]+\.cdn\.ampproject\.org\/[cv]|www\.google\.[a-z.]+\/amp)\/(s\/)?(.+)/;
const PATH_SESSION = /;\w*(?:sessionid|sid)=[^/]*|\/\(S\(\w+\)\)|\/ref=[^/]*$/gi;
const PATH_VARIANTS: [pattern: RegExp, replacement: string][] = [
  [/\/{2,}/g, '/'],
  [/\/(?:index|default)\.(?:html?|php|aspx?)$/i, ''],
  [/\/$/, ''],
  // Only beside a slug or a number: `/shop/amp` is an amplifier and `/functions/print` a function.
  [/([^/]*[-\d][^/]*)\/(?:amp|print)$/, '$1'],
  [/^\/(?:amp|print)(?=\/.*[-\d])/, ''],
  [/\.amp(?=\.html$|$)/, ''],
];

/** Undefined for anything but a well-formed http(s) address. */
export function parseWebUrl(url: string): URL | undefined {
  const parsed = URL.canParse(url) ? new URL(url) : undefined;
  return parsed && /^https?:$/.test(parsed.protocol) ? parsed : undefined;
}

/** The registered name, such as `example.co.uk`. Each blog on a shared host counts as its own. */
export function domainOf(host: string): string {
  return getDomain(host, { allowPrivateDomains: true }) ?? host;
}

/** The host without `www.` and its mobile and AMP labels. */
export function siteOf(hostname: string): string {
  const host = hostname.replace(/\.$/, '');
  const domain = getDomain(host) ?? host;
  const labels = host.slice(0, -domain.length).split('.');
  return labels.filter((label) => !HOST_VARIANT.test(label)).join('.') + domain;
}

/** Keeps the spelling of what stays, since some servers care. */
function cleanQuery(query: string): string {
  const all = new URLSearchParams(query);
  const isKept = (pair: string): boolean =>
    [...new URLSearchParams(pair)].some(([name, value]) => !isUnwanted(name, value, all));
  return query.replace(/^\?/, '').split('&').filter(isKept).join('&');
}

function cleanRoute(hash: string): string {
  if (!HASH_ROUTE.test(hash)) return '';
  const [route = '', query = ''] = hash.split('#')[1]!.split('?');
  // Some sign-in flows put their parameters where the route would be.
  const cleaned = route.includes('=') ? cleanQuery(route) : route.replace(WEB_TOKEN, '');
  return [cleaned, cleanQuery(query)].filter(Boolean).join('?');
}

function outOfAmpCache(url: URL): URL {
  const [, secure, inner] = AMP_CACHE.exec(url.host + url.pathname + url.search) ?? [];
  return (inner && parseWebUrl(`${secure ? 'https' : 'http'}://${inner}`)) || url;
}

function withPlainEscapes(text: string): string {
  return text.replace(/%[\da-f]{2}/gi, (escape) => {
    const character = String.fromCharCode(parseInt(escape.slice(1), 16));
    return /[\w.~'()!*,:@-]/.test(character) ? character : escape.toUpperCase();
  });
}

function idOf(url: URL, site: string): string {
  const path = PATH_VARIANTS.reduce(
    (text, [pattern, replacement]) => text.replace(pattern, replacement),
    withPlainEscapes(url.pathname),
  );
  const query = new URLSearchParams([...url.searchParams].filter((pair) => !isVariant(...pair)));
  query.sort();
  const route = url.hash.replace(HASH_ROUTE, '#/').replace(/\/$/, '');
  const id = `${site}${url.port && `:${url.port}`}${path}${query.size ? `?${query}` : ''}${route}`;
  if (id.length <= MAX_ID_LENGTH) return id;
  const digest = bytesToHex(sha256(utf8ToBytes(id)));
  return id.slice(0, MAX_ID_LENGTH - digest.length) + digest;
}

/** Where a page lives, less all that is private or incidental. Undefined unless it is http(s). */
export function addressOf(url: string): PageAddress | undefined {
  const parsed = parseWebUrl(url);
  if (!parsed) return undefined;
  const clean = outOfAmpCache(parsed);
  clean.username = clean.password = '';
  clean.pathname = clean.pathname.replace(PATH_SESSION, '').replace(WEB_TOKEN, '');
  clean.search = cleanQuery(clean.search);
  clean.hash = cleanRoute(clean.hash);
  const site = siteOf(clean.hostname);
  return { id: idOf(clean, site), url: clean.href, site };
}
