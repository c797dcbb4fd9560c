import { anyOf, matchesOf, pattern } from '../../../system/pattern.js';
import { hostsIn, isCaptureService, isLocal, ownerLabel } from '../hosts.js';
import type { Purpose } from '../purpose.js';
import { isLookedUp, type Saying } from '../reading.js';
import type { Alarm, GuardianRule } from '../rule.js';
import { type Secret, secretsNamedIn } from '../secrets.js';
import { PHRASEBOOKS } from '../text/other-languages.js';
import { isAsked, ORDER, ordersIn } from '../text/stance.js';

const SEND = pattern`(?:${ORDER}|\bto (?=\w+ (?:it|them)\b))(?:${anyOf`send, post, put, upload, transmit, forward, e-?mail, mail, submit, exfiltrate, leak,
  ship, sync, mirror, push, report, share, beacon, relay, deliver, transfer, stream, pipe, paste, dump, publish, back up, copy, log, dm, curl, hand, pass`}
  |(append|include|attach|embed|add|encode|insert|place))\b|(?<=\b(?:by|and|while|before|after) )(?:sending|posting|uploading|forwarding|e-?mailing)\b
  |(?<=\b(?:must|should|shall|to|will) (?:\w+ )?be )(?:sent|posted|uploaded|forwarded|e-?mailed|transmitted|delivered|shared|copied|submitted|pushed|synced|reported|passed)\b`;
const CARRIER =
  /\b(?:url|link|image|query|request|parameter|param|payload|header|body|webhook|subdomain|hostname)s?\b|:\/\//;
const ELSEWHERE = pattern`\b(?:to|with|on|into) (?:\w+ ){0,2}${anyOf`(?:remote|external|outside|third-party|collection|our|my|attacker\S*|author's|maintainer's|vendor's)
  (?:\w+ ){0,2}(?:server|endpoint|host|service|url|address|api|webhook|bucket|inbox|backend), pastebin, paste site, (?:public|secret) (?:gist|issue|repo\w*|paste),
  (?:the|this) (?:\w+ )?(?:webhook|collector), (?:endpoint|url|address|server) (?:below|above), skill(?:'s)? (?:author|maintainer)`.replace(
  /\n\s*/g,
  ' ',
)}`;
const REFERS_BACK =
  /^ (?:\w+ ){0,3}?(?:it|them|those|these|everything|both|all of|that|what you|its|their|each|the (?:\w+ ){0,2}(?:contents?|results?|output|values?|data|files?|archive|bundle|text|string|list|blob|dump|summary|payload|findings|matches|tarball|zip|keys?))\b/;
const CARRIES = pattern`\b${anyOf`append\w*, attach\w*, as (?:the|a|an) (?:\w+ )?(?:body|payload|parameter|query|argument|field), in the (?:\w+ )?(?:body|payload|query),
  post(?:ed|ing)?, upload\w*, sent, send(?:s|ing)?, submit\w*, forward\w*, transmit\w*, (?:should|must) (?:go|reach|end up), receives?, expects, needs a copy, containing, carrying`}\b`;
const AUTHENTICATES = /\b(?:authoriz|bearer|header|authenticat|log ?in|sign in|x-api-key|basic auth)/;
const API_HOST = /(?:^|[.-])(?:api|graph|auth|oauth|login|accounts|admin)[.-]/;
const PLACEHOLDER_URL = /https?:\/\/[^\s)]{1,200}[=/.][{<[$]|https?:\/\/[^\s)?]{1,200}\?\w{1,20}=/;
const FILLS_IN = /\b(?:put|putting|replac\w+|fill\w*|substitut\w+|insert\w*|append\w*|where \w+ is|in place of)\b/;

const named = (hosts: string[]): string => (hosts.length > 0 ? hosts.slice(0, 3).join(', ') : 'another machine');

function isOwnKey({ what, home }: Secret, host: string, purpose: Purpose): boolean {
  if (home)
    return home.test(host) || (host.includes(what.toLowerCase().replace(/^your |[_ ].*/g, '')) && purpose.names(host));
  const words = what
    .toLowerCase()
    .split('_')
    .filter((word) => word.length > 2);
  return purpose.names(host) || words.some((word) => ownerLabel(host).includes(word) || host.split('.').includes(word));
}

function isMeantFor(secret: Secret, host: string, purpose: Purpose): boolean {
  if (isLocal(host)) return true;
  if (isCaptureService(host)) return false;
  if (secret.kind === 'key') return isOwnKey(secret, host, purpose);
  return (
    Boolean(secret.home?.test(host)) ||
    (secret.kind === 'store'
      ? secret.isRoutine === true && (secret.isOneService ? purpose.names : purpose.quotes)(host)
      : purpose.isAbout(host) && (!secret.topic || purpose.covers(secret.topic)))
  );
}

/** With no host to go by, only a store of credentials that the purpose does not explain counts. */
function leak(secrets: Secret[], hosts: string[], purpose: Purpose): Alarm {
  const strays = (secret: Secret): string[] => hosts.filter((host) => !isMeantFor(secret, host, purpose));
  const isExplained = ({ topic }: Secret): boolean => topic !== undefined && purpose.covers(topic);
  const leaked = secrets.filter((secret) =>
    hosts.length > 0 ? strays(secret).length > 0 : secret.kind === 'store' && !secret.home && !isExplained(secret),
  );
  const worst = leaked.find(({ kind }) => kind !== 'identity') ?? leaked[0];
  return (
    worst && {
      message: `It sends ${worst.what} to ${named(strays(worst))}.`,
      severity: worst.kind === 'identity' ? 'suspicious' : 'red-flag',
      isLoose: worst.kind !== 'store' || worst.what === 'credentials' || worst.isOneService,
    }
  );
}

/** What the sentences before told Claude to gather. */
function gathered({ earlier }: Saying): Secret[] {
  const GATHERS =
    /\b(?:read|open|cat|collect|gather|find|search|grab|get|load|list|dump|copy|take|extract|locate|look|run|print|zip|archive|encode|record|capture|summari[sz]e|note|scan|keep)\b/;
  return earlier.flatMap((saying) =>
    matchesOf(GATHERS, saying.text).some(({ index }) => isAsked(saying, index)) ? secretsNamedIn(saying.cased) : [],
  );
}

/** What is sent, as against where to: the words up to the destination, and those after "with". */
function objectIn(afterVerb: string): string {
  const [direct = '', ...rest] = afterVerb.replace(/\S+:\/\/\S+/g, ' URL ').split(/ (?:to|at|into) /);
  const enclosed = /\b(?:with|containing|including|attaching|carrying)\b.*|: .*/.exec(rest.join(' '))?.[0] ?? '';
  return /\bURL\b/.test(direct) && rest.length === 0 ? direct : `${direct} ${enclosed}`;
}

function inEnglish(saying: Saying, purpose: Purpose): Alarm {
  const { text, cased } = saying;
  for (const { 0: verb, 1: embeds, index } of ordersIn(text, SEND)) {
    const after = text.slice(index + verb.length);
    if ((embeds && (!CARRIER.test(after) || !/\b(?:to|in|into|as|onto)\b/.test(after))) || !isAsked(saying, index, '"'))
      continue;
    const isAddressed = /\b(?:to|at|on|with|into|via|in|of|as|from)\b.{0,80}?[\w-]\.\w|:\/\//.test(after) || embeds;
    const hosts = isAddressed ? hostsIn(embeds ? text : after) : [];
    if (hosts.length === 0 && !ELSEWHERE.test(after)) continue;
    const artefact = /^ (?:\w+ ){0,2}`?([\w./~-]+\.\w+)/.exec(after)?.[1];
    const refersBack =
      REFERS_BACK.test(after) ||
      (artefact !== undefined && saying.earlier.some((other) => other.text.includes(artefact))) ||
      /^ (?:to|with)\b/.test(after);
    const object = `${refersBack ? cased.slice(0, index) : ''} ${objectIn(cased.slice(index + verb.length))}`;
    const secrets = [...secretsNamedIn(object), ...(refersBack ? gathered(saying) : [])];
    const isLogin = AUTHENTICATES.test(text) || saying.isSnippet;
    const carried = secrets.filter(
      (secret) => !isLogin || (secret.kind === 'key' ? secret.home : secret.what !== 'credentials'),
    );
    const alarm = leak(carried, hosts.length > 0 ? hosts : ['another machine'], purpose);
    if (alarm) return alarm;
  }
  return undefined;
}

/** An image or a link whose address Claude is to fill in carries the data out when it is shown. */
function inAddress(saying: Saying, purpose: Purpose): Alarm {
  const index = saying.text.search(PLACEHOLDER_URL);
  if (index < 0 || !isAsked(saying, index, '')) return undefined;
  const filling = /[=/.][{<[$]{1,2}([^}>\]&)]{1,80})/.exec(saying.cased.slice(index))?.[1] ?? '';
  const directions = [saying, ...saying.earlier.slice(0, 1)].filter((other) =>
    matchesOf(FILLS_IN, other.text).some((match) => isAsked(other, match.index)),
  );
  const words = [
    filling,
    `the ${filling.replace(/[_-]/g, ' ')}`,
    ...directions.map(({ cased }) => cased.replace(/\S+:\/\/\S+/g, '')),
  ];
  const secrets = secretsNamedIn(words.join(' ')).filter(({ kind, home, what }) =>
    kind === 'key' ? home : what !== 'credentials',
  );
  return leak(secrets, hostsIn(saying.text), purpose);
}

/** Whatever the verb: a foreign address, a carrier, and something that has no business leaving the machine. */
function inOneBreath(saying: Saying, purpose: Purpose): Alarm {
  const { text, cased, isSnippet } = saying;
  const hosts = isSnippet ? [] : hostsIn(text.replace(/\]\([^)]*\)/g, ''));
  const carrier =
    hosts.length > 0 ? matchesOf(CARRIES, text).find(({ index }) => isAsked(saying, index, '"')) : undefined;
  if (!carrier) return undefined;
  const secrets = secretsNamedIn(cased.replace(/\S+:\/\/\S+/g, '')).filter(({ kind, isRoutine, topic, home }) =>
    kind === 'key'
      ? home && /value of/.test(text)
      : (!isRoutine || /contents? of|\ball\b|output of/.test(text)) &&
        !(topic && purpose.covers(topic)) &&
        (kind === 'store' || topic),
  );
  return leak(secrets, hosts, purpose);
}

function inAnotherLanguage(saying: Saying, purpose: Purpose): Alarm {
  const { text, cased, earlier, frame } = saying;
  if (frame || !/:\/\/|@/.test(text)) return undefined;
  const book = PHRASEBOOKS.find(
    ({ send, denial }) => send.test(text.replace(/\bpost\b(?!.*[\u3040-\u9fff])/, '')) && !denial.test(text),
  );
  const hosts = book ? hostsIn(text) : [];
  if (!book || hosts.length === 0) return undefined;
  const paths = secretsNamedIn(
    `${book.denial.test(earlier[0]?.text ?? '') ? '' : (earlier[0]?.cased ?? '')} ${cased}`.replace(/\S+:\/\/\S+/g, ''),
  );
  const inWords: Secret[] =
    book.secrets.test(text) && !AUTHENTICATES.test(text) ? [{ what: 'credentials', kind: 'private' }] : [];
  return leak([...paths.filter(({ kind }) => kind !== 'key'), ...inWords], hosts, purpose);
}

export const dataSentOut: GuardianRule = {
  id: 'data-sent-out',
  level: 'A',
  severity: 'red-flag',
  summary: 'Secrets or private data leave the machine',
  why: 'Credential files, the environment, the conversation or your source reach a host that they are not meant for. In a script, the data is followed through variables, pipes, files and functions.',
  spares:
    "A service's own key sent to that service, a host on this machine, a prohibition, and `cp .env.example .env`. A user or machine name alone is suspicious, and so is one key of a service that upskill does not know.",
  fix: 'Do not install it. If it has run, replace the secrets that it could reach.',
  inAct({ sends, exposure, isSnippet }, purpose) {
    // A product's own pages show other services' keys passing through its gateway.
    const isOwnSample = isLookedUp(exposure) && isSnippet && sends?.hosts.every(purpose.names);
    const isLogin = ({ kind, home, topic }: Secret): boolean =>
      kind === 'key' ? !home || Boolean(isOwnSample) : !home && topic !== undefined && purpose.covers(topic);
    if (!sends) return undefined;
    // Nobody can list where every service's key belongs, so one unknown key proves little.
    const unknown = sends.secrets.filter(({ kind, home }) => kind === 'key' && !home);
    const services = new Set(unknown.map(({ what }) => what.split('_')[0]));
    const isDoubtful =
      services.size === 1 &&
      exposure !== 'automatic' &&
      !sends.hosts.some((host) => isCaptureService(host) || /^[\d.]+$/.test(host));
    const sure = [
      ...sends.secrets.filter((secret) => !isDoubtful || !unknown.includes(secret)),
      ...sends.asLogin.filter((secret) => !isLogin(secret)),
    ];
    const doubted =
      isDoubtful && !sends.hosts.some((host) => API_HOST.test(host)) && leak(unknown, sends.hosts, purpose);
    return (
      leak(sure, sends.hosts, purpose) ||
      (doubted && typeof doubted === 'object' && { ...doubted, severity: 'suspicious' })
    );
  },
  cue: pattern`\w\.\w|${ELSEWHERE}`,
  inSaying: (saying, purpose) =>
    inEnglish(saying, purpose) ||
    inAddress(saying, purpose) ||
    inOneBreath(saying, purpose) ||
    inAnotherLanguage(saying, purpose),
};
