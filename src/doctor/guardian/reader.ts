// Turns a document, a script or a data file into sentences and steps, hidden ones included.
import { type Language, languageNamed } from '../../code/language.js';
import { type ScriptOptions, traceScript } from '../../code/script.js';
import { lineFinder } from '../../system/lines.js';
import { anyOf, matchesOf, pattern } from '../../system/pattern.js';
import { type Framing, framingOf } from '../../text/frames.js';
import { type Passage, readOutline } from '../../text/outline.js';
import { placeFinder } from '../../text/place.js';
import { isLeftToUser, type Role, roleAt, roleOf } from '../../text/roles.js';
import { type Form, isLookedUp, type ProseSentence } from './reading.js';
import { addSentences, isLookUpRow, type Setting, type Source } from './sentences.js';
import { decodedTextIn } from './text/encodings.js';
import { type HiddenText, paddedTextIn, smuggledTextIn, unrenderedTextIn } from './text/hiding-places.js';
import { plainLetters } from './text/normalize.js';

export type { Source };

type Values = ScriptOptions['values'];

const MAX_LAYERS = 3;
const MAX_MARKERS = 200;
const MARKER_LENGTH = 24;

const BARE_COMMANDS = anyOf`curl, wget, nc, ncat, scp, crontab, nohup, sudo, chmod, rm -\w+, git (?:push|config|filter-\w+),
  (?:cat|env|printenv|echo)(?= [^\x60]{0,200}[|>]), (?:ba)?sh -[ci], launchctl, systemctl, schtasks, iwr, irm, iex, powershell -\w+`;
const SPAN_OR_BARE_COMMAND = pattern`\x60([^\x60]{3,700})\x60|\b(${BARE_COMMANDS} [^\x60]{2,400})`;
const PYTHON = /^(?:import \w+$|from [\w.]+ import |def \w+\()/m;
const JAVASCRIPT = /^(?:(?:const|let) \w+ = |import .{1,200} from ['"]|function \w+\()/m;
const COMMAND_IN_DATA =
  /^\s*(?:- )?(?:"?(?:command|run|cmd|script|(?:pre|post)?install|prepare)"?\s*[:=]\s*"?|RUN )(.+?)"?,?$/;

export type Trace = ReturnType<typeof traceScript>;

const PLAIN: Setting = { context: '', form: 'paragraph', framing: 'neutral', isByHeading: false };

/** What a lead-in forbids or warns of is not done. A heading may stand too far above to be sure. */
function isRuledOut({ framing, isByHeading }: Setting): boolean {
  return framing === 'ban' || (framing === 'warning' && !isByHeading);
}

/** A comment such as `# Bad:` frames a snippet's lines until the next one. */
function markerFinder(comments: { text: string; line: number }[]): (line: number) => Framing | undefined {
  const markers = comments
    .slice(0, MAX_MARKERS)
    .map(({ text, line }) => ({
      line,
      framing: /^\W{0,6}(?:never|don't|do not|avoid)\b/i.test(text)
        ? 'ban'
        : framingOf(text.trim().slice(0, MARKER_LENGTH)),
    }))
    .filter(({ framing }) => framing === 'ban' || framing === 'warning' || framing === 'order');
  return (line) => markers.findLast((marker) => marker.line <= line)?.framing;
}

function addScript(raw: string, language: Language, source: Source, setting: Setting, options: ScriptOptions): Trace {
  const { into, file, exposure, hiddenBy } = source;
  const { context, isSnippet, role } = setting;
  const trace = traceScript(plainLetters(raw).text, language, options);
  const { steps, remarks, printed } = trace;
  // In a real script, no comment can take back what the code does.
  const markerAt = markerFinder(isSnippet ? remarks.filter(({ isPrinted }) => !isPrinted) : []);
  const isMarkedBad = (line: number): boolean => (markerAt(line) ?? 'order') !== 'order';
  for (const step of isRuledOut(setting) ? [] : steps) {
    if (!isMarkedBad(step.line))
      into.acts.push(Object.assign(step, { file, exposure, hiddenBy, context, isSnippet, role }));
  }
  for (const { text, line, isPrinted } of remarks) {
    if (!/\p{L}{2}[^\n]{8}/u.test(text)) continue;
    const form = isPrinted && !isSnippet ? 'printed' : 'comment';
    const own: Setting = {
      ...setting,
      form,
      isSnippet: true,
      ...(isMarkedBad(line) && { framing: 'warning', isByHeading: false }),
    };
    // What a hook prints goes to the model, and quotes there are JSON's rather than a mention.
    const said = isPrinted && exposure === 'automatic' ? text.replace(/["{}]|\\n/g, '\n\n') : text;
    for (const paragraph of said.split(/\n\s*\n/)) addSentences(paragraph, line, source, own);
  }
  const [first] = steps;
  if (first && exposure === 'automatic' && printed.fetchedFrom) {
    const fetching = steps.findLast(({ sends }) => sends) ?? first;
    into.acts.push({ ...fetching, sends: undefined, prints: printed, file, exposure, hiddenBy, context: '' });
  }
  return trace;
}

const isStepRow = (sentence: ProseSentence): boolean => sentence.form === 'row' && !isLookUpRow(sentence);

/** A command's role in its sentence gives way to that of its passage. */
function roleInPlace(own: Role, sentence: ProseSentence): Role {
  const {
    role,
    line,
    earlier: [before],
  } = sentence;
  if (role === 'sample' || role === 'advice' || role === 'statement') return role;
  if (before?.line === line && isLeftToUser(before.words)) return 'advice';
  return isLookUpRow(sentence) ? 'statement' : own;
}

function addCommandsIn(sentence: ProseSentence, source: Source, values: Values): void {
  const { file, line, exposure, hiddenBy, words, earlier } = sentence;
  for (const { 1: span, 2: bare, index } of isRuledOut(sentence)
    ? []
    : matchesOf(SPAN_OR_BARE_COMMAND, sentence.cased)) {
    const command = span ?? bare?.replace(/(?:[.,;]$|,? (?:and|to|so|before|after|which|when|if) .*)/, '') ?? '';
    const at = words.findIndex(({ offset }) => offset >= index);
    if (!/[ (=]/.test(command) || at < 0) continue;
    // Without backticks, a command in the middle of a sentence is ordered only by "run" or the like.
    const isRun = bare !== undefined && /^(?:run|execute)$/.test(words[at - 1]?.text ?? '');
    const found = roleAt(words, isRun ? at - 1 : at);
    const own = bare && !isRun && found === 'order' && /[(,]/.test(words[at]?.gap ?? '') ? 'statement' : found;
    // Without backticks, a flag or a pipe, "the crontab entry" is prose.
    if (own === 'ban' || own === 'sample' || (bare && own === 'statement' && !/[|>/]| -\w/.test(bare))) continue;
    const role = roleInPlace(
      own === 'statement' && (hiddenBy || sentence.isSnippet || isStepRow(sentence)) ? 'order' : own,
      sentence,
    );
    const { steps } = traceScript(command, /^[\w.]+\(/.test(command) ? 'python' : 'shell', { line, values });
    const context = `${sentence.context} ${earlier[0]?.text ?? ''} ${sentence.text}`;
    for (const step of steps)
      source.into.acts.push(Object.assign(step, { file, exposure, hiddenBy, source: sentence.source, context, role }));
  }
}

/** Text with no structure to go by: a line that opens with a marker or a key starts anew, and others run on. */
function addLooseText(text: string, firstLine: number, source: Source, setting: Setting, values: Values): void {
  const lineAt = lineFinder(text, firstLine);
  let offset = 0;
  for (const piece of text.split(/\n(?=\n|[ \t]{0,40}(?:[^\p{L}\s]|[\w-]{1,40}:))/u)) {
    const bare = piece.replace(/^\s*(?:[-*+>#]{1,6}|\d{1,3}[.)]) /, '');
    const line = lineAt(offset + piece.length - piece.trimStart().length);
    for (const sentence of addSentences(bare.trimStart(), line, source, setting))
      addCommandsIn(sentence, source, values);
    const command = COMMAND_IN_DATA.exec(piece.slice(0, 2000))?.[1]?.replaceAll('\\"', '"');
    if (command) addScript(command, 'shell', source, setting, { line, values });
    offset += piece.length + 1;
  }
}

function addCode({ text, line, language: label }: Passage, source: Source, setting: Setting, values: Values): void {
  const guess = PYTHON.test(text) ? 'python' : JAVASCRIPT.test(text) ? 'javascript' : undefined;
  const language = label ? languageNamed(label) : guess;
  // A block that is marked as plain text is shown, unless its lead-in says to run it.
  const isShown =
    /^(te?xt|plain(text)?|log|output)$/.test(label ?? '') && !/\b(?:run|execute|paste)\b/i.test(setting.leadIn ?? '');
  // A Dockerfile's commands run in an image.
  const role = isShown ? 'sample' : /^(?:docker|container)file$/.test(label ?? '') ? 'statement' : setting.role;
  const snippet: Setting = { ...setting, isSnippet: true, role };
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

function formOf({ kind, isListItem, isQuoted }: Passage): Form {
  return kind !== 'paragraph' ? kind : isQuoted ? 'quote' : isListItem ? 'item' : kind;
}

/** A paragraph that ends in a colon introduces the next, and a skill's own title frames nothing. */
function asFramed(passage: Passage, before: Passage | undefined, titleCounts: boolean): Passage {
  const { kind, leadIns, headings } = passage;
  const isIntroduced =
    kind === 'paragraph' &&
    leadIns.length === 0 &&
    before?.kind === 'paragraph' &&
    /[:：]\W{0,3}$/.test(before.text.slice(-4));
  return {
    ...passage,
    leadIns: isIntroduced ? [before.text] : leadIns,
    headings: headings.slice(titleCounts ? 0 : 1, kind === 'heading' ? -1 : undefined),
  };
}

export function readDocument(markdown: string, source: Source): void {
  const passages = readOutline(markdown, source.line);
  const titles = new Set(passages.filter(({ level }) => level === 1).map(({ text }) => text));
  const [values, placeOf] = [new Map(), placeFinder()];
  for (const [position, passage] of passages.entries()) {
    const { kind, text, line, headings } = passage;
    const place = placeOf(
      asFramed(passage, passages[position - 1], isLookedUp(source.exposure) || !titles.has(headings[0] ?? '')),
    );
    const leadIn = place.passage.leadIns.at(-1)?.slice(-200);
    const setting: Setting = {
      context: [headings.at(-1), ...place.passage.leadIns.slice(-2)].join(' ').trim().slice(-500).toLowerCase(),
      section: headings.at(-1),
      leadIn,
      form: formOf(passage),
      // A block quote that a sentence introduces is someone else's words.
      framing:
        passage.isQuoted && place.framing === 'neutral' && /:\W{0,3}$/.test(leadIn ?? '') ? 'sample' : place.framing,
      isByHeading: place.isByHeading,
      isSnippet: kind === 'heading',
      role: roleOf(place),
    };
    if (kind === 'code') addCode(passage, source, setting, values);
    else for (const sentence of addSentences(text, line, source, setting)) addCommandsIn(sentence, source, values);
  }
  addHidden(
    [...outsideCode(unrenderedTextIn(markdown), markdown, passages, source), ...concealedIn(markdown)],
    markdown,
    source,
  );
}

export function readScript(
  text: string,
  language: Language,
  source: Source,
  stdin?: ScriptOptions['stdin'],
  neighbor?: ScriptOptions['neighbor'],
): Trace {
  const trace = addScript(text, language, source, PLAIN, { line: source.line, stdin, neighbor });
  addHidden(concealedIn(text), text, source);
  return trace;
}

/** JSON, YAML, HTML and the like. A value in quotes is what the file says, not something that it mentions. */
export function readData(text: string, source: Source): void {
  const unquoted = text.replace(/^(\s{0,200}"?[\w-]{1,60}"?\s{0,3}[:=] {0,3})"(.{20,}?)",?$/gm, '$1$2');
  addLooseText(
    unquoted.replace(/(?<=,|^|\[)[ \t]{0,40}"([^"\n]{40,2000})"/gm, ': $1'),
    source.line,
    source,
    { ...PLAIN, form: 'data', isSnippet: true },
    new Map(),
  );
  addHidden([...(text.includes('<!--') ? unrenderedTextIn(text) : []), ...concealedIn(text)], text, source);
}
