// What a statement is limited to: Python files, commit messages, the front end, one folder.
import { phraseFinder } from '../../text/phrases.js';
import type { Word } from '../../text/words.js';
import type { Statement } from './reading/statement.js';

const VALUES = {
  language: {
    Python: 'python|py|django|flask|fastapi|pytest',
    JavaScript: 'javascript|typescript|js|ts|jsx|tsx|node|react|vue|svelte|angular|nextjs',
    Go: 'golang|gofmt, go code|file|source|service|package|module|test|backend|struct, in|for go, ^ go $, `go',
    Rust: 'rust|rs|cargo',
    Ruby: 'ruby|rb|rails',
    Java: 'java',
    Kotlin: 'kotlin',
    Swift: '=swift|swiftui',
    PHP: 'php|laravel',
    'C#': 'c#|csharp|dotnet',
    C: 'c++|cpp, c code|file',
    Dart: 'dart|flutter',
    shell: 'bash|zsh, shell script',
    SQL: 'sql|postgres|postgresql|mysql',
    YAML: 'yaml|yml',
    JSON: 'json',
    Make: 'makefile',
    Markdown: 'markdown',
    CSS: 'css|scss|stylesheet',
    HTML: 'html',
    Terraform: 'terraform|hcl',
    Protobuf: 'proto|protobuf',
    XML: 'xml',
    TOML: 'toml',
    Lua: 'lua',
    Elixir: 'elixir',
    Scala: 'scala',
  },
  area: {
    'front end': 'frontend, front end, client side',
    'back end': 'backend, back end, server side',
    mobile: 'mobile|ios|android',
  },
  environment: {
    production: '=production|prod',
    'pre-production':
      'staging environment|server|database|cluster, to|on|against staging, =locally|sandbox, local|dev|development|test database|environment|server|machine|db',
  },
  testLevel: { unit: 'unit', integration: 'integration', 'end-to-end': 'e2e, end to end, browser test' },
  program: { scripts: 'script', services: 'service|microservice|server', tools: 'cli|tool', tests: 'test' },
  medium: {
    commits: '=commit|commits|committing|gitmoji, subject line',
    'pull requests': 'pr|prs, pull request',
    chat: 'slack|discord|announcement|tweet|linkedin|newsletter|email|marketing, social media|post, blog post',
    code: 'code|source|identifier|statement|function|variable|docstring|javascript|typescript|python',
    documents: 'docs|documentation|readme|markdown|prose|changelog|heading|article, release note',
    replies:
      'reply|respond|response|answer|explanation|chat|conversation|communicate|speak|talk, to|with me, user facing output|message',
    interface: 'ui|icon|button|locale|translation|translate, user facing',
    logs: 'log|logging, cli|terminal output',
  },
  named: {
    files: 'file|filename|folder|directory',
    variables: 'variable|function|method|parameter|argument',
    types: 'class|type|interface|component|struct|enum',
    constants: 'constant, env|environment var|variable',
    columns: 'column|table|database',
    fields: 'key|field|property|payload',
    branches: 'branch',
    routes: 'url|route|endpoint|slug',
    styles: 'css class|selector',
    events: 'event|metric',
    skills: 'skill|plugin|command|agent',
  },
} satisfies Record<string, Record<string, string>>;

export type Dimension = keyof typeof VALUES | 'folder';
export type Scope = Partial<Record<Dimension, Set<string>>>;

export const USUAL_DIMENSIONS: Dimension[] = ['language', 'area', 'environment', 'folder'];
/** A rule limited in one of these reaches only what is known to lie inside the limit. */
const STRICT_DIMENSIONS = new Set<Dimension>(['medium', 'environment', 'named', 'testLevel', 'program', 'folder']);
/** A bare "use camelCase" is about identifiers. */
const UNSAID_NAMES = new Set(['variables']);
const PLACING = /^(in|under|inside|within|for)$/;

const findValues = phraseFinder(
  Object.entries(VALUES).flatMap(([dimension, values]) =>
    Object.entries(values).map(([value, phrases]) => [{ dimension: dimension as Dimension, value }, phrases] as const),
  ),
  { splitsCompounds: true },
);

/** The positions of the words that set a scope in one of the dimensions. */
export function scopeWordsIn(words: Word[], dimensions: Dimension[]): Set<Word> {
  const found = findValues(words).filter(({ meaning }) => dimensions.includes(meaning.dimension));
  return new Set(found.flatMap(({ start, end }) => words.slice(start, end)));
}

export function scopeIn(words: Word[]): Scope {
  const scope: Scope = {};
  const add = (dimension: Dimension, value: string): void => {
    scope[dimension] = (scope[dimension] ?? new Set<string>()).add(value);
  };
  for (const { meaning, start } of findValues(words)) {
    const isProductionCode = meaning.value === 'production' && words[start + 1]?.text === 'code';
    if (!words[start]?.isFolder && !isProductionCode) add(meaning.dimension, meaning.value);
  }
  for (const [at, word] of words.entries()) {
    const isPlaced = PLACING.test(words[at - 1]?.text ?? '') && word.isCode && !words[at - 1]?.isCode;
    if (isPlaced && word.isFolder && word.text !== 'src') add('folder', word.text);
  }
  return scope;
}

/** In each dimension, the nearest text that names a value decides. `own` is the statement without its topic's words. */
export function scopeOf(statement: Statement, own: Word[], outermost: Scope): Scope {
  const { sentence, words, frames } = statement;
  if (
    sentence.some(({ text }) => text === 'anywhere' || text === 'everywhere') ||
    sentence.at(-1)?.text === 'throughout'
  )
    return {};
  const rest = sentence.filter((word) => !words.includes(word));
  const scopes = [own, rest, ...frames].map(scopeIn);
  // Nearly any text names a file or a function, so what is being named has to be said close by.
  const named = scopes.slice(0, 3).find((scope) => scope.named)?.named;
  return Object.assign({}, outermost, ...scopes.reverse(), { named });
}

export function reaches(rule: Scope, other: Scope, dimensions: Dimension[]): boolean {
  return dimensions.every((dimension) => {
    const limit = rule[dimension] ?? (dimension === 'named' ? UNSAID_NAMES : undefined);
    const place = other[dimension];
    if (!limit || (limit === UNSAID_NAMES && !place)) return true;
    // Work happens on a developer's machine unless something says otherwise.
    if (!place && limit.has('pre-production')) return true;
    return place ? [...limit].some((value) => place.has(value)) : !STRICT_DIMENSIONS.has(dimension);
  });
}
