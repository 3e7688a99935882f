import ipaddr from 'ipaddr.js';
import { lookup, type LookupAddress, type LookupOptions } from 'node:dns';
import type { LookupFunction } from 'node:net';

/** Intranet and loopback addresses are welcome: that is where applications live. */
const REFUSED_RANGES: Readonly<Record<string, string>> = {
  linkLocal: 'a link-local address',
  unspecified: 'not the address of a host',
  multicast: 'a multicast address',
  broadcast: 'a broadcast address',
};

/** Clouds whose metadata service lies outside the link-local range: Alibaba, Azure, Oracle, AWS and Google. */
const METADATA_SERVICES = new Set([
  '100.100.100.200',
  '168.63.129.16',
  '192.0.0.192',
  'fd00:ec2::254',
  'fd20:ce::254',
]);

/** IPv6 prefixes that lead to an IPv4 address, and the byte at which that address starts. */
const IPV4_CARRIERS = [
  ['::/96', 12],
  ['::ffff:0:0/96', 12],
  ['::ffff:0:0:0/96', 12],
  ['64:ff9b::/96', 12],
  ['64:ff9b:1::/48', 12],
  ['2002::/16', 2],
] as const;

function destinationOf(address: string): ipaddr.IPv4 | ipaddr.IPv6 {
  const parsed = ipaddr.parse(address);
  if (parsed.kind() === 'ipv4' || parsed.range() === 'loopback') return parsed;
  const start = IPV4_CARRIERS.find(([range]) => parsed.match(ipaddr.parseCIDR(range)))?.[1];
  if (start === undefined) return parsed;
  return ipaddr.fromByteArray(parsed.toByteArray().slice(start, start + 4));
}

/** Why nothing may be sent to this IP address, if so. */
export function refusalOfAddress(address: string): string | undefined {
  if (!ipaddr.isValid(address)) return `${address} is not an IP address.`;
  const destination = destinationOf(address);
  const what = METADATA_SERVICES.has(destination.toString())
    ? "a cloud's metadata service"
    : REFUSED_RANGES[destination.range()];
  return what && `${address} is ${what}, to which Doorward sends nothing.`;
}

/** The same for a URL. A host name passes here, and is judged whenever it is looked up. */
export function refusalOfUrl(url: string): string | undefined {
  const host = new URL(url).hostname.replace(/^\[|\]$/g, '');
  return ipaddr.isValid(host) ? refusalOfAddress(host) : undefined;
}

/**
 * For a socket's `lookup` option. The socket connects to the very addresses that were judged, so a
 * name that answers differently the second time gains nothing. Requests share a look-up that is
 * under way: the process has few threads for them, and one slow name must not take them all.
 */
export function checkedLookup(resolve: LookupFunction = lookup): LookupFunction {
  const underWay = new Map<string, Promise<LookupAddress[]>>();

  function addressesOf(hostname: string, options: LookupOptions): Promise<LookupAddress[]> {
    const answer =
      underWay.get(hostname) ??
      new Promise<LookupAddress[]>((succeed, fail) =>
        resolve(hostname, { ...options, all: true }, (error, found) =>
          error ? fail(error) : succeed(found as LookupAddress[]),
        ),
      ).finally(() => underWay.delete(hostname));
    underWay.set(hostname, answer);
    return answer;
  }

  return (hostname, options, done) =>
    void addressesOf(hostname, options).then(
      (addresses) => {
        const refusal = addresses.map(({ address }) => refusalOfAddress(address)).find(Boolean);
        const [first] = addresses;
        if (refusal || !first) return done(new Error(refusal ?? `${hostname} has no address.`), []);
        return options.all ? done(null, addresses) : done(null, first.address, first.family);
      },
      (error: Error) => done(error, []),
    );
}
