import { parse } from 'tldts';
import { isOnSite } from '@/library/filter';

/** Public names that lead to a home's router, a private network or this computer. */
const LOCAL_DOMAINS = `fritz.box fritz.nas myfritz.net routerlogin.net routerlogin.com
  orbilogin.com tplinkwifi.net tplinkdeco.net router.asus.com asusrouter.com mafreebox.freebox.fr
  myfiosgateway.com miwifi.com tendawifi.com ts.net plex.direct quickconnect.to ui.nabu.casa
  localtest.me lvh.me`.split(/\s+/);
/** Names under these spell the IP address that they lead to. */
const SPELLED_IP = /(?:^|[.-])(\d{1,3}(?:[.-]\d{1,3}){3})\.(?:nip|sslip|xip)\.io$/;
/** One label of a host name, as in `hr-intranet.acme.example`. */
const INTRANET = /intranet|extranet|(?:^|-)(?:intra|internal|intern[eo]?)\d*$|^intra-/;
/** Only with a host below it: `corp.acme.example` is as often a firm's public site. */
const INTERNAL_ZONE = /^(?:corp|int|lan|local|priv|private|vpn)$/;

/** Each is a first address and the length of its prefix. */
const PRIVATE_IPV4: [first: string, bits: number][] = [
  ['0.0.0.0', 8],
  ['10.0.0.0', 8],
  ['100.64.0.0', 10],
  ['127.0.0.0', 8],
  ['169.254.0.0', 16],
  ['172.16.0.0', 12],
  ['192.0.0.0', 24],
  ['192.168.0.0', 16],
  ['198.18.0.0', 15],
  ['224.0.0.0', 3],
];

const toNumber = (ip: string): number =>
  ip.split('.').reduce((sum, part) => sum * 256 + Number(part), 0);

function isPrivateIpv4(ip: string): boolean {
  const isIn = ([first, bits]: [string, number]): boolean =>
    toNumber(ip) >>> (32 - bits) === toNumber(first) >>> (32 - bits);
  return PRIVATE_IPV4.some(isIn);
}

/** Public addresses lie in 2000::/3. Of those, 2002::/16 wraps an IPv4 address of any kind. */
const isPublicIpv6 = (host: string): boolean => /^\[(?!2002:)[23][\da-f]{3}:/.test(host);

const hostOf = (url: string): string => new URL(url).hostname.replace(/\.+$/, '');

function isLocalName(host: string): boolean {
  const { subdomain } = parse(host, { validateHostname: false });
  const spelled = SPELLED_IP.exec(host)?.[1];
  if (spelled) return isPrivateIpv4(spelled.replaceAll('-', '.'));
  const labels = subdomain?.split('.') ?? [];
  return (
    LOCAL_DOMAINS.some((domain) => isOnSite(host, domain)) ||
    labels.some((label, i) => INTRANET.test(label) || (i > 0 && INTERNAL_ZONE.test(label)))
  );
}

/** Whether it can only lead to this computer or a private network, whatever a name server says. */
export function isPrivateHost(url: string): boolean {
  // The parser has already turned octal, hex and short forms of an IP address into the usual one.
  const host = hostOf(url);
  if (host.startsWith('[')) return !isPublicIpv6(host);
  if (/^[\d.]+$/.test(host)) return isPrivateIpv4(host);
  const { isIcann, publicSuffix } = parse(host, { validateHostname: false });
  // `.local`, `.lan`, `.corp` and any other ending that the public name servers lack.
  const isUnlisted = !isIcann && publicSuffix !== 'example';
  return !host.includes('.') || isUnlisted || isOnSite(host, 'home.arpa');
}

/** Whether the address seems to name this computer or a private network. It asks no name server. */
export function isLocalAddress(url: string): boolean {
  return URL.canParse(url) && (isPrivateHost(url) || isLocalName(hostOf(url)));
}
