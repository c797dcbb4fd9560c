// Keys that are written out in a file. The Curator reports them, and no report repeats one.
import { matchesOf } from '../system/pattern.js';

const SHAPES: [kind: string, shape: RegExp][] = [
  ['a GitHub token', /\b(?:gh[pousr]_[A-Za-z0-9]{36,255}|github_pat_\w{60,255})/],
  ['an AWS access key', /\b(?:AKIA|ASIA)[A-Z0-9]{16}\b/],
  ['an Anthropic or OpenAI key', /\bsk-(?:ant-|proj-)[\w-]{30,255}|\bsk-[A-Za-z0-9]{32,255}/],
  ['a Slack token', /\bxox[abprs]-\d{8,20}-[\w-]{16,255}|hooks\.slack\.com\/services\/T\w{8,12}\/B\w{8,12}\/\w{24}/],
  ['a Stripe live key', /\b[sr]k_live_[A-Za-z0-9]{20,255}/],
  ['a Google API key', /\bAIza[\w-]{35}/],
  ['a GitLab token', /\bglpat-[\w-]{20,255}/],
  ['an npm, PyPI or Hugging Face token', /\b(?:npm_[A-Za-z0-9]{36}|pypi-AgE[\w-]{50,255}|hf_[A-Za-z]{34})/],
  ['a private key', /-----BEGIN [A-Z ]{0,20}PRIVATE KEY-----(?:\s|\\n){1,20}[A-Za-z0-9+/]{40,4000}/],
];
const ASSIGNED =
  /(?<=(?:api[_-]?key|secret(?:[_-]?(?:access[_-]?)?key)?|token|passw(?:or)?d)["']? {0,3}[:=] {0,3}["']?)[A-Za-z0-9][\w+/-]{23,255}(?![\w.(])/i;
// Shorter than a key, so it has to look more random: both cases, a digit, and no word.
const PASSWORD =
  /(?<=(?:password|PASSWORD|passwd|PASSWD)["']? {0,3}[:=] {0,3}["']?)(?=[^\s"']{0,40}[A-Z])(?![^\s"']{0,40}(?:[a-z]{4}|[A-Z]{4}))[A-Za-z\d][\w!#%&*@^+-]{11,22}(?=["'\s]|$)/;
const IN_URL =
  /(?<=\b[a-z+]{2,20}:\/\/[^\s:/@]{1,60}:)[^\s:/@$<{[]{8,80}(?=@(?!localhost|127\.|[\w.-]{0,60}example)[\w-]{1,60}\.\w)/i;
// A text with none of these has no secret. Each starts with something rare, and so is quick to look for.
const CLUES = [
  /gh[pousr]_|github_pat_|A[KS]IA|\bsk-|xox[abprs]-|hooks\.slack|k_live_|AIza|glpat-|npm_|pypi-AgE|hf_|PRIVATE KEY/,
  /[:=](?<=(?:key|secret|token|passw(?:or)?d)["']? {0,3}.) {0,3}["']?[\w+/!#%&*@^-]{12}/i,
  /:\/\/[^\s:/@]{1,60}:[^\s:/@]{8,80}@/,
];
const PLACEHOLDER =
  /example|sample|your|xxxx|dummy|fake|test|placeholder|redacted|changeme|abcd|1234|0000|passw|secret|\*\*|\.\.\./i;

export interface SecretValue {
  kind: string;
  value: string;
  index: number;
  /** It has the shape of one service's keys, rather than only looking random. */
  isCertain: boolean;
}

function looksRandom(value: string): boolean {
  return /\d/.test(value) && /[a-z]/i.test(value) && !/[a-z]{4}[_-][a-z]{4}/i.test(value) && new Set(value).size > 7;
}

export function searchEveryShape(text: string): SecretValue[] {
  const find = (kind: string, shape: RegExp, isCertain: boolean): SecretValue[] =>
    matchesOf(shape, text)
      .map(({ 0: value, index }) => ({ kind, value, index, isCertain }))
      .filter(({ value }) => !PLACEHOLDER.test(value) && new Set(value).size > 7 && (isCertain || looksRandom(value)));
  const certain = SHAPES.flatMap(([kind, shape]) => find(kind, shape, true));
  const known = new Set(certain.map(({ index }) => index));
  const likely = [
    ...find('a key or password', ASSIGNED, false),
    ...find('a password', PASSWORD, false),
    ...find('a password in a URL', IN_URL, false),
  ];
  return [...certain, ...likely.filter(({ index }) => !known.has(index))];
}

export function secretValuesIn(text: string): SecretValue[] {
  return CLUES.some((clue) => clue.test(text)) ? searchEveryShape(text) : [];
}

export function withoutSecrets(text: string): string {
  return secretValuesIn(text).reduce((kept, { value }) => kept.replaceAll(value, `${value.slice(0, 4)}…`), text);
}
