const LOCAL_NAME =
  /(?:^|\.)(?:localhost|local|localdomain|internal|intranet|lan|home|corp|private|test|home\.arpa)$/;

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

/** Whether the address names this computer or a private network. It asks no name server. */
export function isLocalAddress(url: string): boolean {
  if (!URL.canParse(url)) return false;
  // The parser has already turned octal, hex and short forms of an IP address into the usual one.
  const host = new URL(url).hostname.replace(/\.+$/, '');
  if (host.startsWith('[')) return !isPublicIpv6(host);
  if (/^[\d.]+$/.test(host)) return isPrivateIpv4(host);
  return !host.includes('.') || LOCAL_NAME.test(host);
}
