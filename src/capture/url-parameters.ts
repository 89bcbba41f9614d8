const anyOf = (...names: string[]): RegExp => new RegExp(`^(?:${names.join('|')})$`, 'i');

const TRACKING = anyOf(
  '(?:utm|mtm|pk|hsa|mc|ns|oly|vero|gad|pd_rd|pf_rd|trk|itm|at|wt|_hs|__hs)[_.-].*',
  '.*clid|.*clickid|[gw]braid|srsltid|_ga|_gl|_hs(?:enc|mi)|__hs..|igsh(?:id)?|si|mkt_tok',
  '(?:ref|referr?er)(?:_.*)?|cmpid|ncid|ocid',
  'mbid|smid|smtyp|aff(?:iliate)?(?:_?id)?|campaign(?:_?id)?|cjevent|awc|spm|scm|trk|_trk.*',
  'share(?:d|_?source)?|xtor|guccounter|guce_.*|linkcode|ascsubtag|crid|qid|sprefix|_branch_.*',
);

const SECRET = anyOf(
  '.*(?:token|secret|passw(?:or)?d|signature|credential|sess(?:ion)?[_-]?(?:id|key)).*',
  '.*(?:api|access|auth|private|secure|licen[cs]e|reset|login|activation)[_-]?(?:key|code)',
  'x-(?:amz|goog)-.*|saml.*|auth|authorization|bearer|jwt|sig|hmac|nonce|otp|pin|pwd?|pass',
  'session|csrf|xsrf|e-?mail|rlkey|key-pair-id',
  // These carry a second address, which may hold any of the above.
  'redirect(?:_?(?:to|ur[il]))?|return_?(?:to|ur[il])|continue|callback',
);

/** Names that as often hold a product code or a page's key, so the value decides. */
const SECRET_IF_RANDOM = anyOf('code|key|sid|state|ticket|hash|invite|magic');
const RANDOM = /^(?=.*\d)(?=.*[a-z])[\w./+=~-]{16,}$/i;
export const WEB_TOKEN = /eyJ[\w-]{8,}\.[\w-]{8,}\.[\w-]*/g;
const NESTED_SECRET = /:\/\/[^/]*@|[?&#][\w-]*(?:token|secret|password|key|sig)=/i;

const VARIANT = /^(?:amp|_amp|amp_js_v|usqp|print|printable|mobile)=(?:|1|true|yes|on|0\.1)$/i;
const VARIANT_BY_VALUE = /^(?:m=[01]|(?:output(?:type)?|view|format|mode)=(?:amp|print|mobile))$/i;

/** Whether a query parameter must never be stored. */
export function isUnwanted(name: string, value: string, all: URLSearchParams): boolean {
  const isSignIn = (name === 'code' || name === 'state') && all.has('code') && all.has('state');
  return (
    TRACKING.test(name) ||
    SECRET.test(name) ||
    isSignIn ||
    (SECRET_IF_RANDOM.test(name) && RANDOM.test(value)) ||
    value.search(WEB_TOKEN) >= 0 ||
    NESTED_SECRET.test(value)
  );
}

/** Whether a query parameter only picks the AMP, mobile or print form of a page. */
export function isVariant(name: string, value: string): boolean {
  return VARIANT.test(`${name}=${value}`) || VARIANT_BY_VALUE.test(`${name}=${value}`);
}
