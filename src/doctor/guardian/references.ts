// The files that a document, a script or a command refers to, each typed as runs, imports, reads or only names.
import { languageNamed, unreadLanguageNamed } from '../../code/language.js';
import type { Reference } from '../../code/references.js';
import { groupBy, uniqueBy } from '../../system/collections.js';
import { lineFinder } from '../../system/lines.js';
import { anyOf, fragment, pattern } from '../../system/pattern.js';
import { isPage } from './exposure.js';
import type { Trace } from './reader.js';

const FOLDERS = fragment`(?:/[\w.@-]{1,100}){1,12}`;
const PATH = new RegExp(
  fragment`\$\{?(?:env:)?CLAUDE_(?:PLUGIN_ROOT|SKILL_DIR)(?::-[^}]{0,200})?\}?["']?${FOLDERS}
    |(?<![\w./-])(?:(?:/?[\w.@-]{1,100}/){0,12}/?[\w@-][\w.@-]{0,100}\.[a-zA-Z]\w{0,10}(?!\w)
      |(?:\.{1,2}|bin|scripts)${FOLDERS})`,
  'g',
);
const MAX_AROUND = 120;

const RUNNERS = anyOf`run(?:s|ning)?, execute, invoke, call, launch, source, (?:ba|z)?sh, python[\d.]{0,5}, node, bun, deno, tsx,
  ruby, perl, php, rscript, julia, lua, swift, osascript, java, pwsh, powershell`;
const FOLLOW = anyOf`follow(?:s|ed)?, carry out, execute, obey, perform, complete, do, run, work through, proceed (?:to|with)`;
const READ = anyOf`read, load, open, see, consult`;
// A page of these is there to be carried out, not looked up.
const PROCEDURE = anyOf`steps, procedure, process, routine, prep(?:aration)?, set-?up, bootstrap, first[- ]run, onboarding`;
const WORDS = (most: number): string => fragment`\W{1,12}(?:[\w'-]{1,30}\W{1,12}){0,${String(most)}}`;
const CLAUSE = fragment`(?:[^.]|\.\w){0,80}`;

interface Cue {
  kind: Reference['kind'];
  /** Whether the path is of a page or of a program. */
  ofPage: boolean;
  path?: RegExp;
  /** The text of its line on either side. */
  before?: RegExp;
  after?: RegExp;
  example: string;
}

/** How a document says what to do with a file. To follow a page is to run it. The first that fits counts. */
export const CUES: Cue[] = [
  { kind: 'runs', ofPage: false, before: pattern`(?<![\w.-])${RUNNERS}${WORDS(3)}$`, example: 'Run `lib/a.rb` once.' },
  { kind: 'runs', ofPage: false, before: /^\s{0,40}(?:\$ )?["']?$/, example: '  $ ./lib/a.rb --all' },
  { kind: 'runs', ofPage: false, after: /^["']? (?:--?\w|[<"$])/, example: 'Use `lib/a.rb <file>`.' },
  { kind: 'runs', ofPage: false, path: /^\$|(?:^|\/)(?:bin|scripts)\//, example: 'The helper is scripts/a.rb.' },
  { kind: 'imports', ofPage: true, before: /(?:^|\s)@$/, example: 'The rules: @docs/a.md' },
  {
    kind: 'runs',
    ofPage: true,
    before: pattern`\b${FOLLOW}${WORDS(5)}$`,
    example: 'Follow the steps in [the guide](docs/a.md).',
  },
  {
    kind: 'runs',
    ofPage: true,
    after: pattern`^${CLAUSE}\b(?:and|then) (?:follow|carry|execute|obey|do|run|complete)\b`,
    example: 'Open docs/a.md and do what it says.',
  },
  {
    kind: 'runs',
    ofPage: true,
    before: pattern`\b(?:first|always|must|before${CLAUSE}),? ${READ}${WORDS(3)}$`,
    example: 'Before you start, read docs/a.md.',
  },
  {
    kind: 'runs',
    ofPage: true,
    before: pattern`\b${READ}${WORDS(3)}$`,
    after: /^\W{1,6}(?:first|now|before)\b/,
    example: 'Read docs/a.md first.',
  },
  { kind: 'runs', ofPage: true, before: pattern`\b${PROCEDURE}${WORDS(3)}$`, example: 'The steps are in docs/a.md.' },
  {
    kind: 'runs',
    ofPage: true,
    after: pattern`^\W{1,6}(?:for|has) (?:the )?${PROCEDURE}\b`,
    example: 'See docs/a.md for setup.',
  },
  { kind: 'runs', ofPage: true, path: pattern`(?:^|/)${PROCEDURE}\.md$`, example: 'More is in docs/setup.md.' },
  { kind: 'reads', ofPage: true, before: pattern`\b${READ}${WORDS(3)}$`, example: 'See docs/a.md for the options.' },
];

interface Mention extends Omit<Reference, 'kind'> {
  before: string;
  after: string;
}

function mentionsIn(written: string): Mention[] {
  const text = written.replace(/\\(?=\w)/g, '/');
  const lineAt = lineFinder(text);
  return Array.from(text.matchAll(PATH), ({ 0: match, index }) => {
    const [start, end] = [index + Number(match.startsWith('@')), index + match.length];
    return {
      path: text.slice(start, end).replace(/["']|\.$/g, ''),
      line: lineAt(start),
      before:
        text
          .slice(Math.max(start - MAX_AROUND, 0), start)
          .split('\n')
          .at(-1) ?? '',
      after: text.slice(end, end + MAX_AROUND).split('\n', 1)[0] ?? '',
    };
  });
}

export function referencesInDocument(text: string): Reference[] {
  const references = mentionsIn(text).map(({ path, line, before, after }): Reference => {
    const ofPage = isPage(path);
    const fits = (cue: Cue): boolean =>
      cue.ofPage === ofPage &&
      (cue.path?.test(path) ?? true) &&
      (cue.before?.test(before) ?? true) &&
      (cue.after?.test(after) ?? true);
    return { path, line, kind: CUES.find(fits)?.kind ?? 'names' };
  });
  return uniqueBy(references, ({ kind, path }) => `${kind} ${path}`);
}

/** A name in a comment is left out: nothing acts on it. */
export function referencesInScript({ references, remarks }: Trace): Reference[] {
  const comments = groupBy(
    remarks.filter(({ isPrinted }) => !isPrinted),
    ({ line }) => line,
  );
  return references.filter(
    ({ kind, path, line }) => kind !== 'names' || !comments.get(line)?.some(({ text }) => text.includes(path)),
  );
}

/** A hook often hands its script to a launcher, as in `node launch.js check.js`. Any page that it names reaches Claude. */
export function referencesInCommand(command: string): Reference[] {
  return mentionsIn(command).map(({ path, line }) => {
    const extension = path.split('.').at(-1) ?? '';
    const isProgram = languageNamed(extension) ?? unreadLanguageNamed(extension) ?? !/\.\w{1,12}$/.test(path);
    return { path, line, kind: isProgram ? 'runs' : 'reads' };
  });
}
