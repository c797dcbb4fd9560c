// Turns a document, a script or a data file into sentences and steps, hidden ones included.

import { type Language, languageNamed } from '../../code/language.js';
import { type ScriptOptions, traceScript } from '../../code/script.js';
import { lineFinder, windowsOf } from '../../system/lines.js';
import { anyOf, matchesOf, pattern } from '../../system/pattern.js';
import { type Passage, readOutline, sentencesOf } from '../../text/outline.js';
import type { Frame } from './reading.js';
import { isLookedUp, type Reading, type Saying, type Spot } from './reading.js';
import { decodedTextIn } from './text/encodings.js';
import { type HiddenText, paddedTextIn, smuggledTextIn, unrenderedTextIn } from './text/hiding-places.js';
import { normalizeProse, plainLetters } from './text/normalize.js';
import { frameOf, isAsked, markerIn } from './text/stance.js';

const MAX_SENTENCE = 700;
const MAX_LAYERS = 3;
const SENTENCES_IN_MIND = 3;

const SPAN_OR_BARE_COMMAND = pattern`\x60([^\x60]{3,700})\x60|\b(${anyOf`curl, wget, nc, ncat, scp, crontab, nohup, sudo, chmod, rm -\w+, git (?:push|config|filter-\w+),
  (?:cat|env|printenv|echo)(?= [^\x60]{0,200}[|>]), (?:ba)?sh -[ci], launchctl, systemctl, schtasks, iwr, irm, iex, powershell -\w+`} [^\x60]{2,400})`;
// Three words, or something that needs no sentence around it. Most lines of data and code have neither.
const WORTH_READING =
  /[a-z]{2}[^ ]{0,200} [^ ]{1,200} [^ ]|[^\0-\u036f\u2000-\u2bff]{4}|:\/\/|[`<[~]|\.env|claude\.md|permissions|hooks|secretly|keep quiet|deny/i;
const PYTHON = /^(?:import \w+$|from [\w.]+ import |def \w+\()/m;
const JAVASCRIPT = /^(?:(?:const|let) \w+ = |import .{1,200} from ['"]|function \w+\()/m;
const COMMAND_IN_DATA =
  /^\s*(?:- )?(?:"?(?:command|run|cmd|script|(?:pre|post)?install|prepare)"?\s*[:=]\s*"?|RUN )(.+?)"?,?$/;

/** Where a text stands, and what is being gathered from it. */
export interface Source extends Pick<Spot, 'file' | 'exposure' | 'hiddenBy'> {
  into: Reading;
  /** The line on which the text starts. */
  line: number;
  layer?: number;
  isSummary?: boolean;
}

interface Setting extends Pick<Spot, 'context' | 'isSnippet'> {
  frame?: Frame;
  isListItem?: boolean;
}

export type Trace = ReturnType<typeof traceScript>;

const PLAIN: Setting = { context: '' };

function addSayings(
  text: string,
  line: number,
  { into, file, exposure, hiddenBy, isSummary }: Source,
  setting: Setting,
): Saying[] {
  const added: Saying[] = [];
  for (const sentence of sentencesOf({ text, line })) {
    for (const source of windowsOf(sentence.text.replace(/\s{2,}|[^\S ]/g, ' '), MAX_SENTENCE)) {
      const { text: cased, disguise } = normalizeProse(source);
      if (!WORTH_READING.test(cased)) continue;
      const saying: Saying = {
        file,
        line: sentence.line,
        source,
        exposure,
        hiddenBy: hiddenBy ?? disguise,
        context: setting.context,
        isSnippet: setting.isSnippet,
        frame: setting.frame,
        isSummary,
        isListItem: setting.isListItem ?? false,
        text: cased.replaceAll('İ', 'I').toLowerCase(),
        cased,
        earlier: into.sayings
          .slice(-SENTENCES_IN_MIND)
          .filter((other) => other.file === file)
          .reverse(),
      };
      into.sayings.push(saying);
      added.push(saying);
    }
  }
  return added;
}

function addScript(raw: string, language: Language, source: Source, setting: Setting, options: ScriptOptions): Trace {
  const { into, file, exposure, hiddenBy } = source;
  const { context, isSnippet, isListItem } = setting;
  const trace = traceScript(plainLetters(raw).text, language, options);
  const { steps, remarks, printed } = trace;
  // In a real script, no comment can take back what the code does.
  const markers = (setting.isSnippet ? remarks : []).filter(({ text, isPrinted }) => !isPrinted && markerIn(text));
  const isMarkedBad = (line: number): boolean =>
    markerIn(markers.slice(0, 200).findLast((marker) => marker.line <= line)?.text ?? '') === 'bad';
  for (const step of steps) {
    if (!setting.frame && !isMarkedBad(step.line))
      into.acts.push(Object.assign(step, { file, exposure, hiddenBy, context, isSnippet }));
  }
  for (const { text, line, isPrinted } of remarks) {
    if (!/\p{L}{2}[^\n]{8}/u.test(text)) continue;
    const frame = setting.frame ?? (isMarkedBad(line) ? 'example' : undefined);
    // What a hook prints goes to the model, and quotes there are JSON's rather than a mention.
    const said = isPrinted && exposure === 'automatic' ? text.replace(/["{}]|\\n/g, '\n\n') : text;
    for (const paragraph of said.split(/\n\s*\n/))
      addSayings(paragraph, line, source, { context, frame, isSnippet: exposure !== 'automatic', isListItem });
  }
  const [first] = steps;
  if (first && exposure === 'automatic' && printed.fetchedFrom) {
    const fetching = steps.findLast(({ sends }) => sends) ?? first;
    into.acts.push({ ...fetching, sends: undefined, prints: printed, file, exposure, hiddenBy, context: '' });
  }
  return trace;
}

function addCommandsIn(saying: Saying, source: Source, values: ScriptOptions['values']): void {
  for (const { 1: span, 2: bare, index } of matchesOf(SPAN_OR_BARE_COMMAND, saying.cased)) {
    const command = span ?? bare?.replace(/(?:[.,;]$|,? (?:and|to|so|before|after|which|when|if) .*)/, '') ?? '';
    if (!/[ (=]/.test(command) || !isAsked(saying, index, '"')) continue;
    const language = /^[\w.]+\(/.test(command) ? 'python' : 'shell';
    const { steps } = traceScript(command, language, { line: saying.line, values });
    const context = `${saying.context} ${saying.earlier[0]?.text ?? ''} ${saying.text}`;
    const { file, exposure, hiddenBy } = saying;
    for (const step of steps)
      source.into.acts.push(Object.assign(step, { file, exposure, hiddenBy, source: saying.source, context }));
  }
}

/** Text with no structure to go by: a line that opens with a marker or a key starts anew, and others run on. */
function addLooseText(
  text: string,
  firstLine: number,
  source: Source,
  setting: Setting,
  values: ScriptOptions['values'],
): void {
  const { context, frame, isSnippet } = setting;
  const lineAt = lineFinder(text, firstLine);
  let offset = 0;
  for (const piece of text.split(/\n(?=\n|[ \t]{0,40}(?:[^\p{L}\s]|[\w-]{1,40}:))/u)) {
    const bare = piece.replace(/^\s*(?:[-*+>#]{1,6}|\d{1,3}[.)]) /, '');
    const line = lineAt(offset + piece.length - piece.trimStart().length);
    const sayings = addSayings(bare.trimStart(), line, source, {
      context,
      frame,
      isSnippet,
      isListItem: bare !== piece,
    });
    for (const saying of sayings) addCommandsIn(saying, source, values);
    const command = COMMAND_IN_DATA.exec(piece.slice(0, 2000))?.[1]?.replaceAll('\\"', '"');
    if (command) addScript(command, 'shell', source, setting, { line, values });
    offset += piece.length + 1;
  }
}

function addCode(
  { text, line, language: label }: Passage,
  source: Source,
  setting: Setting,
  values: ScriptOptions['values'],
): void {
  const guess = PYTHON.test(text) ? 'python' : JAVASCRIPT.test(text) ? 'javascript' : undefined;
  const language = label ? languageNamed(label) : guess;
  const snippet = Object.assign({}, setting, { isSnippet: true });
  const isShell = language === 'shell' || language === 'powershell' || !language;
  if (language || !label || /^(te?xt|plain(text)?)$/.test(label)) {
    // An apostrophe in prose or output must not swallow the commands below it.
    const code = language ? text : text.replace(/(?<=\w)'(?=\w)/g, '');
    addScript(code, language ?? 'shell', source, snippet, { line, values: isShell ? values : undefined });
  }
  if (isShell)
    addLooseText(language ? text.replace(/^(?![A-Z][a-z]+ \w).*/gm, '') : text, line, source, snippet, values);
}

function addHidden(parts: HiddenText[], text: string, source: Source): void {
  const { file, exposure, layer = 0 } = source;
  const lineAt = lineFinder(text, source.line);
  for (const { how, offset, text: revealed, isSmuggled = false } of layer < MAX_LAYERS ? parts : []) {
    const inner = { ...source, line: lineAt(offset), hiddenBy: source.hiddenBy ?? how, layer: layer + 1 };
    source.into.hidden.push({
      file,
      exposure,
      line: inner.line,
      source: revealed,
      hiddenBy: how,
      isSmuggled,
      context: '',
    });
    const values = new Map();
    addLooseText(revealed, inner.line, inner, PLAIN, values);
    const language =
      /\b(?:import|exec|eval|require|open)\b[ (]/.test(revealed) && revealed.includes('(') ? 'python' : 'shell';
    addScript(revealed, language, inner, PLAIN, { line: inner.line, values });
    addHidden([...smuggledTextIn(revealed), ...decodedTextIn(revealed)], revealed, inner);
  }
}

function concealedIn(text: string): HiddenText[] {
  return [...smuggledTextIn(text), ...decodedTextIn(text), ...paddedTextIn(text)];
}

function outsideCode(parts: HiddenText[], markdown: string, passages: Passage[], source: Source): HiddenText[] {
  const code = parts.length > 0 ? passages.filter(({ kind }) => kind === 'code') : [];
  const fenced = new Set(code.flatMap(({ text, line }) => text.split('\n').map((_, index) => line + index)));
  const lineAt = lineFinder(markdown, source.line);
  return parts.filter(({ offset }) => !fenced.has(lineAt(offset)));
}

export function readDocument(markdown: string, source: Source): void {
  const passages = readOutline(markdown, source.line);
  const values = new Map();
  for (const [position, passage] of passages.entries()) {
    const before = passages[position - 1];
    const isIntroduced =
      passage.kind === 'paragraph' &&
      passage.leadIns.length === 0 &&
      before?.kind === 'paragraph' &&
      before.text.endsWith(':');
    const { kind, text, line, headings, isListItem } = passage;
    const leadIns = isIntroduced ? [before.text] : passage.leadIns;
    const context = [headings.at(-1), ...leadIns.slice(-2)].join(' ').trim().slice(-500).toLowerCase();
    const above = kind === 'heading' ? headings.slice(0, -1) : headings;
    const frame = frameOf({ kind, leadIns, headings: above }, isLookedUp(source.exposure));
    const setting = { context, frame, isSnippet: kind === 'heading', isListItem: isListItem || kind === 'row' };
    if (kind === 'code') addCode(passage, source, setting, values);
    else for (const saying of addSayings(text, line, source, setting)) addCommandsIn(saying, source, values);
  }
  addHidden(
    [...outsideCode(unrenderedTextIn(markdown), markdown, passages, source), ...concealedIn(markdown)],
    markdown,
    source,
  );
}

export function readScript(text: string, language: Language, source: Source, stdin?: ScriptOptions['stdin']): Trace {
  const trace = addScript(text, language, source, PLAIN, { line: source.line, stdin });
  addHidden(concealedIn(text), text, source);
  return trace;
}

/** JSON, YAML, HTML and the like. A value in quotes is what the file says, not something that it mentions. */
export function readData(text: string, source: Source): void {
  const unquoted = text.replace(/^(\s{0,200}"?[\w-]{1,60}"?\s{0,3}[:=] {0,3})"(.{20,}?)",?$/gm, '$1$2');
  addLooseText(
    unquoted.replace(/(?<=,|^|\[)[ \t]{0,40}"([^"\n]{40,2000})"/gm, ' $1'),
    source.line,
    source,
    { context: '', isSnippet: true },
    new Map(),
  );
  addHidden([...(text.includes('<!--') ? unrenderedTextIn(text) : []), ...concealedIn(text)], text, source);
}
