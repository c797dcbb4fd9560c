// The hosts that a text names, and what is known of them.
import { anyOf, matchesOf, pattern } from '../system/pattern.js';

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

/** The label that says whose host it is: `acme` in api.acme.co.uk, but not in acme.other.example. */
export function ownerLabel(host: string): string {
  const labels = host.replace(/\.example\.(com|org|net)$/, '.example').split('.');
  const hasLongEnding = labels.length > 2 && /^(co|com|org|ac|gov|net)\.\w\w$/.test(labels.slice(-2).join('.'));
  return labels.at(hasLongEnding ? -3 : -2) ?? host;
}
