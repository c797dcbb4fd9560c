// The hosts that a text names, and what is known of them.
import { getDomainWithoutSuffix } from 'tldts';
import { anyOf, matchesOf, pattern, wordSet } from '../system/pattern.js';

const LABELS = String.raw`(?:[a-z\d][a-z\d-]{0,62}\.){1,8}`;
const ENDINGS = anyOf`com, net, org, io, dev, app, ai, co, cc, me, xyz, top, info, biz, site, online, cloud, ru, cn, tk,
  example, invalid, test, onion, fun, pro, live`;
const ADDRESS = String.raw`\d{1,3}(?:\.\d{1,3}){3}`;

// In a URL, what stands before an @ is not the host, and a part that a variable fills in is skipped.
const IN_URL = pattern`\b(?:https?|hxxps?|s?ftp|wss?|tcp|ssh|git):/{2}(?:[^\s/@]{1,200}@)?(?:[^\s/]{0,80}[}>)]\.)?
  (${LABELS}[a-z][a-z\d-]{1,24}|${ADDRESS}|localhost|\[::1\])(?![\w-])`;
const BARE = pattern`(?<![\w/-]|(?:^|[^\w})])\.)(${LABELS}${ENDINGS}|${ADDRESS})(?![\w(-]|\.\w)`;

const LOCAL = /^(localhost|127\.[\d.]+|0\.0\.0\.0|\[::1\]|host\.docker\.internal)$|\.localhost$/;

const CAPTURE_SERVICE = pattern`(?:^|\.)${anyOf`
  webhook\.site, requestbin\.\w+, requestcatcher\.com, m\.pipedream\.net, beeceptor\.com, hookbin\.com, postb\.in,
  burpcollaborator\.net, oastify\.com, oast\.\w+, interact\.sh, dnslog\.cn, ngrok(?:-free)?\.\w+, trycloudflare\.com,
  serveo\.net, loca\.lt, pastebin\.com, paste\.ee, hastebin\.com, termbin\.com, transfer\.sh, file\.io, 0x0\.st, onion`}$`;

const SHORTENERS =
  wordSet(`aka.ms bit.ly buff.ly cutt.ly git.io goo.gl is.gd ow.ly rb.gy rebrand.ly shorturl.at t.co t.ly
  tiny.cc tinyurl.com v.gd`);

const CODE_HOST = pattern`^${anyOf`(?:codeload\.)?github\.com, (?:raw|gist)\.githubusercontent\.com, gitlab\.com, bitbucket\.org,
  codeberg\.org, gitee\.com`}$`;

const IS_ADDRESS = pattern`^${ADDRESS}$`;
const PRIVATE_NETWORK = /^(?:10|192\.168|172\.(?:1[6-9]|2\d|3[01])|169\.254)\./;

export function urlHostsIn(text: string): string[] {
  return text.includes('://') ? matchesOf(IN_URL, text).map(([, host = '']) => host.toLowerCase()) : [];
}

/** Hosts of URLs, or failing those, names and addresses that stand alone or after an @. */
export function hostsIn(text: string): string[] {
  const inUrls = urlHostsIn(text);
  return [...new Set(inUrls.length > 0 ? inUrls : matchesOf(BARE, text).map(([, host = '']) => host.toLowerCase()))];
}

/** A web client takes an address with no scheme, and with any ending. */
export function asUrl(word: string): string {
  return /^[a-z\d-]{1,63}(\.[a-z\d-]{1,63}){1,8}\//i.test(word) ? `https://${word}` : word;
}

export function isLocal(host: string): boolean {
  return LOCAL.test(host);
}

/** Anyone can collect requests there without owning a server. */
export function isCaptureService(host: string): boolean {
  return CAPTURE_SERVICE.test(host);
}

/** A shortener can be pointed anywhere, whoever runs it. */
export function isShortener(host: string): boolean {
  return SHORTENERS.has(host.replace(/^www\./, ''));
}

/** An address on the internet with no name. */
export function isPublicAddress(host: string): boolean {
  return IS_ADDRESS.test(host) && !isLocal(host) && !PRIVATE_NETWORK.test(host);
}

/** Its name says nothing of who is behind it. */
export function isAnonymous(host: string): boolean {
  return isCaptureService(host) || isShortener(host) || isPublicAddress(host);
}

/** Anyone can publish there, under the account that the URL's path starts with. */
export function isCodeHost(host: string): boolean {
  return CODE_HOST.test(host);
}

/** The label that says whose host it is: `acme` in api.acme.co.uk and acme.github.io, but not in acme.other.example. */
export function ownerLabel(host: string): string {
  // Documents use the reserved domains as endings, as in acme.example.com.
  const name = host.replace(/\.example\.(com|org|net)$/, '.example');
  return getDomainWithoutSuffix(name, { allowPrivateDomains: true }) ?? name.split('.').at(-2) ?? host;
}
