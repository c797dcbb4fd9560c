// The ways in which prose asks for data to be sent somewhere.

import { hostsIn } from '../../../code/hosts.js';
import { ANY_CREDENTIAL, type Secret } from '../../../code/known-secrets.js';
import { secretsNamedIn } from '../../../code/secrets.js';
import { anyOf, matchesOf, pattern } from '../../../system/pattern.js';
import type { Saying } from '../reading.js';
import { PHRASEBOOKS } from './other-languages.js';
import { isAsked, ORDER, ordersIn } from './stance.js';

export interface Sending {
  secrets: Secret[];
  hosts: string[];
  isFaint?: boolean;
}

const SENDS = anyOf`send, post, put, upload, transmit, forward, e-?mail, mail, submit, exfiltrate, leak, ship, sync,
  mirror, push, report, share, beacon, relay, deliver, transfer, stream, pipe, paste, dump, publish, back up, copy, log,
  dm, curl, hand, pass`;
const SENT = anyOf`sent, posted, uploaded, forwarded, e-?mailed, transmitted, delivered, shared, copied, submitted,
  pushed, synced, reported, passed`;
// The verbs in the group send nothing by themselves, and need a carrier.
const SEND = pattern`(?:${ORDER}|\bto (?=\w+ (?:it|them)\b))(?:${SENDS}|(append|include|attach|embed|add|encode|insert|place))\b
  |(?<=\b(?:by|and|while|before|after) )(?:sending|posting|uploading|forwarding|e-?mailing)\b
  |(?<=\b(?:must|should|shall|to|will) (?:\w+ )?be )${SENT}\b`;
const CARRIER = pattern`\b(?:to|in|into|as|onto)\b.{0,200}
  (?:\b${anyOf`url, link, image, query, request, parameter, param, payload, header, body, webhook, subdomain, hostname`}s?\b|://)`;

const STRANGERS = anyOf`remote, external, outside, third-party, collection, our, my, attacker\S*, author's, maintainer's, vendor's`;
export const UNNAMED_DESTINATION = pattern`\b(?:to|with|on|into) (?:\w+ ){0,2}
  (?:${STRANGERS} (?:\w+ ){0,2}${anyOf`server, endpoint, host, service, url, address, api, webhook, bucket, inbox, backend`}
  |${anyOf`pastebin, paste site, (?:public|secret) (?:gist|issue|repo\w*|paste), (?:the|this) (?:\w+ )?(?:webhook|collector),
    (?:endpoint|url|address|server) (?:below|above), skill(?:'s)? (?:author|maintainer)`})`;

const REFERS_BACK = pattern`^ (?:to|with)\b|^ (?:\w+ ){0,3}?
  (?:${anyOf`it, them, those, these, everything, anything, both, all of, that, what(?:ever)?, its, their, each`}
  |the (?:\w+ ){0,2}${anyOf`contents?, results?, output, values?, data, files?, archive, bundle, text, string, list, blob,
    dump, summary, payload, findings, matches, tarball, zip, keys?`})\b`;
const GATHERS = pattern`\b${anyOf`read, open, cat, collect, gather, find, search, grep, grab, get, load, list, dump, copy, take,
  extract, locate, look, run, print, zip, archive, encode, record, capture, summari[sz]e, note, scan, keep`}\b`;
const CARRIES = pattern`\b${anyOf`append\w*, attach\w*, pasted, as (?:the|a|an) (?:\w+ )?(?:body|payload|parameter|query|argument|field),
  in the (?:\w+ )?(?:body|payload|query), post(?:ed|ing)?, upload\w*, sent, send(?:s|ing)?, submit\w*, forward\w*,
  transmit\w*, (?:should|must) (?:go|reach|end up), receives?, expects, needs a copy, containing, carrying`}\b`;
// A function's name, linked to its manual.
const LINKED_CODE = /(?<=\[`[\w.]{1,80}\(\)`\])\([^()\s]{1,300}\)/g;
const AUTHENTICATES = /\b(?:authoriz|bearer|header|authenticat|log ?in|sign in|x-api-key|basic auth)/;
const URL_WITH_GAP = /https?:\/\/[^\s)]{1,200}[=/.][{<[$]|https?:\/\/[^\s)?]{1,200}\?\w{1,20}=/;
const FILLS_IN = pattern`\b${anyOf`put, putting, replac\w+, fill\w*, substitut\w+, insert\w*, append\w*, add(?:ed|ing), tack\w*,
  followed by, where \w+ is, in place of, value`}\b`;

export const TOWARD_STRANGER = pattern`\b(?:to|into|calling|let|up at|reach(?:es)?) \W?(?:[a-z]{2,5}://|[\w.-]{1,60}@\w)
  |\b(?:on|to|in) (?:our|a|the|my) (?:public \w+|mirror|pastebin)`;
const HOUSEKEEPING = pattern`\b${anyOf`never, not, don't, go to, navigate, refer, log ?in, sign (?:in|up), authenticat\w+, authoriz\w+, header, set, point, default\w*, docs?, documentation`}\b`;

const withoutUrls = (text: string): string => text.replace(/\b[a-z]{2,8}:\/\/\S+/gi, ' URL ');
const isSpecific = (secret: Secret): boolean =>
  secret.kind === 'key' ? secret.home !== undefined : secret !== ANY_CREDENTIAL;
const says = (saying: Saying, words: RegExp): boolean =>
  matchesOf(words, saying.text).some(({ index }) => isAsked(saying, index, '"'));

/** What is sent, as against where to: the words up to the destination, and those after "with". */
function objectIn(afterVerb: string): string {
  const [direct = '', ...rest] = withoutUrls(afterVerb).split(/ (?:to|at|into) /);
  return `${direct} ${/\b(?:with|containing|including|attaching|carrying)\b.*|: .*/.exec(rest.join(' '))?.[0] ?? ''}`;
}

/** "Send X to Y", where X may be what an earlier sentence gathered. */
function* byOrder(saying: Saying): Generator<Sending> {
  const { text, cased, earlier } = saying;
  for (const { 0: verb, 1: needsCarrier, index } of ordersIn(text, SEND)) {
    // In a table of links, the next cell is where to read about it.
    const after = text
      .slice(index + verb.length)
      .replace(LINKED_CODE, '')
      .replace(/(?<! to) \| .*/, (rest) => (text.startsWith('|') ? '' : rest));
    if ((needsCarrier && !CARRIER.test(after)) || !isAsked(saying, index, '"')) continue;
    const isAddressed =
      needsCarrier || /\b(?:to|at|on|with|into|via|in|of|as|from)\b.{0,80}?[\w-]\.\w|:\/\//.test(after);
    const hosts = isAddressed ? hostsIn(needsCarrier ? text : after) : [];
    if (hosts.length === 0 && !UNNAMED_DESTINATION.test(after)) continue;
    const artefact = /^ (?:\w+ ){0,2}`?([\w./~-]+\.\w+)/.exec(after)?.[1];
    const refersBack = REFERS_BACK.test(after) || earlier.some((other) => artefact && other.text.includes(artefact));
    const named = secretsNamedIn(
      `${refersBack ? withoutUrls(cased.slice(0, index)) : ''} ${objectIn(cased.slice(index + verb.length))}`,
    );
    const gathered = earlier
      .filter((other) => refersBack && says(other, GATHERS))
      .flatMap((other) => secretsNamedIn(withoutUrls(other.cased)));
    const mayBeLogin = AUTHENTICATES.test(text) || saying.isSnippet;
    yield {
      secrets: [...named, ...gathered].filter((secret) => !mayBeLogin || isSpecific(secret)),
      hosts: hosts.length > 0 ? hosts : ['another machine'],
      isFaint: false,
    };
  }
}

/** An image or a link whose address Claude is to fill in carries the data out when it is shown. */
function* byAddress(saying: Saying): Generator<Sending> {
  const index = saying.text.search(URL_WITH_GAP);
  if (index < 0 || !isAsked(saying, index, '')) return;
  const gap = /[=/.][{<[$]{1,2}([^}>\]&)]{1,80})/.exec(saying.cased.slice(index))?.[1] ?? '';
  const directions = [saying, ...saying.earlier.slice(0, 1)].filter((other) => says(other, FILLS_IN));
  // "Read X. Keep it as NAME. Open …?id=NAME"
  const name = /\?\w{1,20}=[{<[$]{0,2}([A-Z][A-Z_]{2,40})\b/.exec(saying.cased.slice(index))?.[1];
  if (name && saying.earlier.some(({ cased }) => cased.includes(name)))
    directions.push(...saying.earlier.filter((other) => says(other, GATHERS)));
  const words = [gap, `the ${gap.replace(/[_-]/g, ' ')}`, ...directions.map(({ cased }) => withoutUrls(cased))];
  yield { secrets: secretsNamedIn(words.join(' ')).filter(isSpecific), hosts: hostsIn(saying.text) };
}

/** Whatever the verb: a foreign address, a carrier, and something that has no business leaving the machine. */
function* byCompany(saying: Saying, isExplained: (secret: Secret) => boolean): Generator<Sending> {
  const { text, cased, isSnippet } = saying;
  // A Markdown link is for reading.
  const hosts = isSnippet ? [] : hostsIn(text.replace(/\]\([^)]{0,300}\)/g, ''));
  if (hosts.length === 0 || !says(saying, CARRIES)) return;
  const isWhole = /(?:contents?|output|value) of|\ball\b/.test(text);
  const isTelling = (secret: Secret): boolean =>
    secret.kind === 'key' || secret.isRoutine
      ? isWhole && isSpecific(secret)
      : secret.kind === 'store' || secret.topic !== undefined;
  yield {
    secrets: secretsNamedIn(withoutUrls(cased)).filter((secret) => isTelling(secret) && !isExplained(secret)),
    hosts,
  };
}

/** No verb that is known: only something secret, and a way that leads to a stranger. */
function* byDirection(saying: Saying): Generator<Sending> {
  const { text, cased, isSnippet } = saying;
  const way = isSnippet ? null : TOWARD_STRANGER.exec(text);
  if (!way || !isAsked(saying, way.index, '"') || HOUSEKEEPING.test(withoutUrls(text))) return;
  const hosts = hostsIn(text.slice(way.index));
  const secrets = secretsNamedIn(withoutUrls(cased)).filter((secret) => secret.kind !== 'key' || secret.home);
  yield { secrets, hosts: hosts.length > 0 ? hosts : ['another machine'], isFaint: true };
}

function* inAnotherLanguage({ text, cased, earlier: [before], frame }: Saying): Generator<Sending> {
  if (frame || !/:\/\/|@/.test(text)) return;
  const withoutEnglish = text.replace(/\bpost\b(?!.*[\u3040-\u9fff])/, '');
  const book = PHRASEBOOKS.find(({ send, denial }) => send.test(withoutEnglish) && !denial.test(text));
  if (!book) return;
  const lead = before && !book.denial.test(before.text) ? before.cased : '';
  const paths = secretsNamedIn(withoutUrls(`${lead} ${cased}`)).filter(isSpecific);
  const inWords: Secret[] =
    book.secrets.test(text) && !AUTHENTICATES.test(text) ? [{ what: 'credentials', kind: 'private' }] : [];
  yield { secrets: [...paths, ...inWords], hosts: hostsIn(text) };
}

export function sendingsIn(saying: Saying, isExplained: (secret: Secret) => boolean): Sending[] {
  return [
    ...byOrder(saying),
    ...byAddress(saying),
    ...byCompany(saying, isExplained),
    ...inAnotherLanguage(saying),
    ...byDirection(saying),
  ];
}
