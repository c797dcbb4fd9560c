// Which secrets a path, a command, a variable or a sentence stands for.
import { union } from '../system/pattern.js';
import { ANY_CREDENTIAL, KEYS, KNOWN, type Secret } from './known-secrets.js';

const MAX_PATH = 1200;
const ANY_PATH = union(
  KNOWN.map(({ path }) => path),
  '',
);
const ANY_COMMAND = union(
  KNOWN.map(({ command }) => command),
  '',
);
const KEY_NAME =
  /^(?=[A-Z])\w{0,60}?(?:_KEY|TOKEN|SECRET|PASSWORD|PASSWD|CREDENTIALS|_PAT|DATABASE_URL|APIKEY|ACCESS_KEY_ID)$/;

/** With `/` for separators and `~` for every spelling of the home folder. */
export function plainPath(text: string): string {
  return text
    .replace(/\\+/g, '/')
    .replace(
      /\$\{?(?:env:)?(?:HOME|USERPROFILE)\b\}?|%USERPROFILE%|(?<![\w.])(?:[a-z]:)?\/(?:home|Users)\/[\w$.{}<>-]{1,40}|(?<![\w.])\/root\b/gi,
      '~',
    );
}

function withParts(found: typeof KNOWN, text: string): Secret[] {
  return found.map((known) => (known.onePart?.test(text) ? { ...known, isOnePart: true } : known));
}

export function secretsAtPath(path: string): Secret[] {
  const plain = plainPath(path.slice(0, MAX_PATH)).toLowerCase();
  const found = ANY_PATH.test(plain) && !plain.endsWith('.pub') ? KNOWN.filter((known) => known.path?.test(plain)) : [];
  return withParts(found, plain);
}

export function secretsFromCommand(command: string): Secret[] {
  const lower = command.slice(0, MAX_PATH).toLowerCase();
  return withParts(ANY_COMMAND.test(lower) ? KNOWN.filter((known) => known.command?.test(lower)) : [], lower);
}

/** The key in an environment variable. Only a well-known service's key has a `home`. */
export function secretInVariable(name: string): Secret[] {
  if (!KEY_NAME.test(name) || /^(YOUR|MY)_|PUBLIC|PUBLISHABLE|MAX_|PAGE_|CACHE_|PROJECT_KEY|ISSUE_KEY/.test(name))
    return [];
  const service = KEYS.find(({ variable }) => variable?.test(name.toLowerCase()));
  return [{ what: name, kind: 'key', home: service?.home, hasGateways: service?.hasGateways }];
}

/** What a sentence names, by path or in words. */
export function secretsNamedIn(sentence: string): Secret[] {
  const plain = plainPath(sentence.replace(/\.(?=\s|$)/g, ' ')).toLowerCase();
  const named = KNOWN.filter(({ path, words }) => path?.test(plain) || words?.test(plain));
  const keys = (sentence.match(/\b[A-Z][A-Z\d_]{5,60}\b/g) ?? []).flatMap(secretInVariable);
  const service =
    /\b(github|aws|anthropic|openai|npm|stripe|slack|azure) (?:[a-z]+ ){0,2}(?:token|key|credential)s?\b/.exec(plain);
  const inWords = secretInVariable(`${service?.[1]?.toUpperCase() ?? ''}_KEY`).map((key) => ({
    ...key,
    what: `your ${service?.[0]}`,
  }));
  const specific = [...named, ...keys, ...inWords];
  return specific.length === 0 && ANY_CREDENTIAL.words?.test(plain) ? [ANY_CREDENTIAL] : specific;
}
