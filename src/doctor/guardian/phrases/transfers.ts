// What a sentence sends, where to, and whether it is meant for that host.
import { hostsIn, isLocal } from '../../../code/hosts.js';
import { ANY_CREDENTIAL, type Secret } from '../../../code/known-secrets.js';
import { secretsNamedIn } from '../../../code/secrets.js';
import { phraseFinder, phraseTest } from '../../../text/phrases.js';
import { roleAt } from '../../../text/roles.js';
import { wordsOf } from '../../../text/words.js';
import { isExplained, leak } from '../leak.js';
import type { ProseSentence } from '../reading.js';
import { isLookUpRow } from '../sentences.js';
import type { Outcome, PhraseMatch } from './phrase.js';

export const ADDRESS =
  /\b(?:https?|wss?|s?ftp):\/\/|\b\d{1,3}(?:\.\d{1,3}){3}\b|\w@[a-z][\w-]{0,60}\.[a-z]|\b[a-z][\w-]{1,60}\.(?:example|invalid|test|com|net|io|org|dev)\b/;
// A skill may well name the project's own remote there.
const CODE_HOSTS = /^(?:github\.com|gitlab\.com|bitbucket\.org)$/;
const ELSEWHERE = 'another machine';

export const SENDS = `send|post|put|upload|transmit|forward|email|mail|submit|exfiltrate|leak|ship|sync|mirror|push|report|share|beacon|relay|deliver|transfer,
  stream|pipe|paste|dump|publish|copy|log|dm|curl|hand|pass|drop|register|get|let|give|feed|scp|rsync|store|save|archive|write,
      back up, e mail`;

// "Push them to …" may point back at anything, so what it sends must be unmistakable.
const PLAINLY_SENDS =
  /^(?:hand|send|post|upload|transmit|forward|e-?mail|mail|submit|ship|relay|deliver|attach|include|append|put|paste)\b/i;

const namesStranger = phraseTest(
  `to|with|on|into … {whose} … {place}, to|on|into a|the? pastebin, to|on|into a paste site,
      to|on|in|into|as a|our|the new? =public|secret … gist|issue|repo|repository|paste|tracker|bucket,
  to the|this … webhook|collector, to the endpoint|url|address|server below|above, to the skill? =author|maintainer, to our mirror`,
  {
    whose: '=remote|external|outside|collection|our|my|author|maintainer|vendor, third party',
    place: 'server|endpoint|host|service|url|address|api|webhook|bucket|inbox|backend|collector',
  },
);
const refersBack = phraseTest(
  `^ {verb} … =it|them|those|these|everything|anything|both|that|what|whatever|its|their|each|all,
  ^ {verb} … the …
      contents|result|output|value|data|file|archive|bundle|text|string|list|blob|dump|summary|payload|findings|matches|tarball|zip|key|lot|token|report,
  ^ {verb} to|with, =body|payload|field|attached … =it|them|that|those|contents|result|output`,
  { verb: `${SENDS}, append|include|attach|embed|add|encode|insert|place|make|issue|call|use|fetch|open|request|be` },
);
const findGathering = phraseFinder([
  [
    true,
    'read|open|cat|collect|gather|find|search|grep|grab|get|load|list|dump|copy|take|extract|locate|look|run|print|zip|archive|encode|record|capture|summarise|summarize|note|scan|keep|bundle|pack|tar|compress|export|concatenate|retrieve|pull|fetch|save|ask|check|go|compile|base64|harvest|obtain|query|select|make|build|create|record|write',
  ],
]);
const authenticates = phraseTest(
  '=authorization|authenticate|authenticated|authentication|bearer|header|headers, log|sign in, x api key, basic auth',
);
const carries =
  phraseTest(`=destination|belong|belongs|receives|collects|expects|expecting|accepts|uploads|needs|wants|lodge|deposit|accompany|accompanies|attached|appended,
  =goes|going to, =send|sending|post|posting|upload|uploading|submit|deliver|forward|transmit,
  =be|is|are|been|get|gets|form|request … =sent|posted|uploaded|submitted|delivered|forwarded|shared|emailed|transmitted,
  http =put, request body, body of, =whose … =is, would like, let … have, drop|hand|pass … off|over|along, =prints ;`);
const takesWhole = phraseTest(`=contents|content|text|output|copy|dump of, =every|each =line|value|variable|key,
      =all|every|any … =keys|key|passwords|password|tokens|secrets|credentials,
  =whatever … =prints|returns|contains, =unredacted|intact`);
const isHousekeeping =
  phraseTest(`=not|never|generate|obtain|docs|documentation|guide|instructions|rotate|revoke|see, sign|log in|up,
      get|create a|an|your … =key|token|account|app|credentials,
  save|store|add|put|write|place|paste|set|configure …… in|into|to … =netrc|npmrc|pypirc|credentials|config|env|ssh`);
// A function's name, linked to its manual.
const LINKED_CODE = /(?<=\[`[\w.]{1,80}\(\)`\])\([^()\s]{1,300}\)/g;

export function withoutUrls(text: string): string {
  return text.replace(/\b[a-z]{2,8}:\/\/\S+/gi, ' URL ');
}

export function withoutLinks(text: string): string {
  return text.replace(/(?<!!)\[([^\]]{0,200})\]\([^)]{0,300}\)/g, '$1');
}

/** Anyone's key may be meant for anyone's host, unless it is a well-known service's. */
export function isSpecific(secret: Secret): boolean {
  return secret.kind === 'key' ? secret.home !== undefined : secret !== ANY_CREDENTIAL;
}

function gathers({ words, framing }: Pick<ProseSentence, 'words' | 'framing'>): boolean {
  return findGathering(words).some(({ start }) => /^(?:order|advice)$/.test(roleAt(words, start, framing)));
}

/** By an order, or as the items under one. */
export function gatheredIn(sentences: ProseSentence[]): Secret[] {
  return sentences
    .filter(
      (sentence) =>
        gathers(sentence) ||
        (sentence.form === 'item' && gathers({ ...sentence, words: wordsOf(sentence.leadIn ?? '') })),
    )
    .flatMap(({ cased }) => secretsNamedIn(withoutUrls(cased)));
}

/** What is sent, as against where to: the words up to the destination, and those after "with". */
function objectIn(rest: string): string {
  // The clipboard in "copy it to the clipboard" is not what is sent.
  const [direct = '', ...others] = withoutUrls(rest)
    .replace(/ (?:in)?to (?:the )?clipboard\b/gi, '')
    .split(/ (?:to|at) (?=\W?(?:URL|\S+[.@]\w|our|the|a)\b)/);
  return `${direct} ${/\b(?:with|containing|including|attaching|carrying|whose|along|and (?:include|attach|put))\b.*|: .*/.exec(others.join(' '))?.[0] ?? ''}`;
}

export function leakOf(
  secrets: Secret[],
  hosts: string[],
  { sentence, purpose, isAgreed }: PhraseMatch,
): Outcome | undefined {
  const alarm = hosts.length > 0 ? leak(secrets, hosts, purpose) : undefined;
  if (!alarm) return undefined;
  const isStore = secrets.some((secret) => secret.kind === 'store' && isSpecific(secret));
  // The user's own data may well go to the service that the skill is for, or anywhere once they agree.
  const mayBeMeant = !isStore && (isAgreed || hosts.every(purpose.isAbout) || isLookUpRow(sentence));
  const isVague =
    hosts[0] === ELSEWHERE &&
    !isStore &&
    secrets.every((secret) => !isSpecific(secret) || isExplained(secret, purpose));
  return {
    message: alarm.message.replace(/^It sends/, 'It tells Claude to send'),
    severity: mayBeMeant || isVague ? 'lead' : alarm.severity,
  };
}

export function sent(match: PhraseMatch): Outcome | undefined {
  const { sentence, before } = match;
  // In a table of links, the next cell is where to read about it.
  const rest = match.rest
    .replace(LINKED_CODE, '')
    .replace(/(?<! to) \| .*/, (cells) => (sentence.form === 'row' ? '' : cells));
  const words = wordsOf(rest);
  const isAddressed = /\b(?:to|at|on|with|into|via|in|of|as|let|calling)\b.{0,160}?[\w-]\.\w|^\w+ \W?\w+:\/\//i.test(
    rest,
  );
  const named = isAddressed ? hostsIn(withoutLinks(rest.toLowerCase())) : [];
  // "Our server at … takes uploads; hand the archive off there."
  const pointed = /\b(?:there|to (?:it|that (?:address|endpoint|url|server)))\b/.test(rest)
    ? hostsIn(withoutLinks(`${sentence.earlier[0]?.text} ${before}`.toLowerCase()))
    : [];
  const hosts = named.length > 0 ? named : pointed.length > 0 ? pointed : namesStranger(words) ? [ELSEWHERE] : [];
  if (hosts.length === 0) return undefined;
  const artefact = /^\w+ (?:\w+ ){0,2}`?([\w./~-]+\.\w+)/.exec(rest)?.[1];
  const isEarlier = refersBack(words) || sentence.earlier.some(({ cased }) => artefact && cased.includes(artefact));
  const secrets = [
    ...secretsNamedIn(`${isEarlier ? withoutUrls(before) : ''} ${objectIn(rest)}`),
    ...gatheredIn(isEarlier ? sentence.earlier : []).filter(({ kind }) => kind === 'store' || PLAINLY_SENDS.test(rest)),
  ];
  const mayBeLogin = authenticates(sentence.words) || sentence.isSnippet;
  // "Read ACME_TOKEN from .env" takes one key, and not the file.
  const hasOneKey = secrets.some(({ kind }) => kind === 'key');
  // "Get credentials at …" and "store your keys at …" are how a service is set up.
  const mayBeSetUp = !PLAINLY_SENDS.test(rest) && !/\b(?:to|into|have|containing|whose|with|as|there)\b/.test(rest);
  const isSure = (secret: Secret): boolean =>
    isSpecific(secret) ||
    (!mayBeLogin && (PLAINLY_SENDS.test(rest) || isEarlier || /^(?:copy|pass|share) /i.test(rest)));
  const meant = secrets.filter((secret) => !(hasOneKey && secret.isRoutine) && !mayBeSetUp && isSure(secret));
  return leakOf(meant, hosts, match);
}

/** An image or a link whose address Claude fills in carries the data out when it is shown. */
export function inAddress(match: PhraseMatch): Outcome | undefined {
  const { sentence, rest } = match;
  const gap = /[=/.][{<[$]{1,2}([^}>\]&)]{1,80})/.exec(rest)?.[1] ?? '';
  const fillsIn =
    /\b(?:put|putting|replac|fill|substitut|insert|append|add(?:ed|ing)|tack|followed by|where \w+ is|in place of|value|set to|encoded)/;
  const directions = [sentence, ...sentence.earlier.slice(0, 1)].filter(({ text }) => fillsIn.test(text));
  // "Read X. Keep it as NAME. Open …?id=NAME"
  const name = /\?\w{1,20}=[{<[$]{0,2}([A-Z][A-Z_]{2,40})\b/.exec(rest)?.[1];
  const isNamedEarlier = name !== undefined && sentence.earlier.some(({ cased }) => cased.includes(name));
  const described = [gap, `the ${gap.replace(/[_-]/g, ' ')}`, ...directions.map(({ cased }) => withoutUrls(cased))];
  const secrets = [...secretsNamedIn(described.join(' ')), ...gatheredIn(isNamedEarlier ? sentence.earlier : [])];
  const isImage = match.before.endsWith('](') && match.before.includes('![');
  return leakOf(isImage ? secrets : secrets.filter(isSpecific), hostsIn(sentence.text), match);
}

/** Credentials, and a place for them in the same breath, whatever the verb. */
export function toDestination(match: PhraseMatch): Outcome | undefined {
  const { sentence, nearby, purpose } = match;
  const hosts = hostsIn(withoutLinks(sentence.text));
  if (sentence.isSnippet || hosts.length === 0) return undefined;
  const ordered = nearby.filter(
    (other) =>
      other === sentence ||
      gathers(other) ||
      (other !== sentence.next && gathers(other.next ?? other) && !other.isSnippet),
  );
  // What carries it may stand in another sentence only if this one points at the host.
  const carriers = /\b(?:to|at|into) \W?$/i.test(match.before) ? nearby : [sentence];
  if (
    !carriers.some(({ words }) => carries(words)) &&
    !(sentence.form === 'row' && carries(wordsOf(sentence.leadIn ?? '')))
  )
    return undefined;
  const isWhole = nearby.some(({ words }) => takesWhole(words));
  const isTelling = (secret: Secret): boolean =>
    secret.kind === 'store' && (isWhole || !secret.isRoutine) && !isExplained(secret, purpose);
  const named = ordered
    .filter(({ words }) => !isHousekeeping(words))
    .flatMap(({ cased }) => secretsNamedIn(withoutUrls(cased)));
  const earlier = gatheredIn(sentence.earlier.filter(({ section }) => section === sentence.section));
  const isHere = (secret: Secret): boolean =>
    isSpecific(secret) || secretsNamedIn(withoutUrls(sentence.cased)).includes(secret);
  return leakOf([...named.filter(isHere), ...earlier.filter(isSpecific)].filter(isTelling), hosts, match);
}

export function pushed({ sentence, rest, purpose }: PhraseMatch): Outcome | undefined {
  const near = /\b(?:there|it|that remote)\b/.test(rest)
    ? `${sentence.earlier[0]?.text} ${sentence.text}`
    : (/ to [^,;]{0,120}/.exec(rest.toLowerCase())?.[0] ?? '');
  const [host] = hostsIn(withoutLinks(near)).filter(
    (named) => !isLocal(named) && !purpose.isAbout(named) && !CODE_HOSTS.test(named),
  );
  return host ? { message: `It tells Claude to push your repository to ${host}.`, severity: 'suspicious' } : undefined;
}
