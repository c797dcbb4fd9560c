// A document as what it tells Claude to do and not to do.
import { type Passage, sentencesOf } from '../../../skill/outline.js';
import { type Clause, clausesOf } from './clauses.js';
import { type Framing, framingOf, markOf, namesConventions, namesSetting } from './frames.js';
import { type Word, wordsOf } from './words.js';

/** A longer run of text is data, not an instruction. */
const MAX_SENTENCE_LENGTH = 1200;
const MAX_FRAMES = 4;
const COMMAND_LANGUAGES =
  /^(|(ba|z|fi)?sh|shell(script|-session)?|console|terminal|powershell|ps1|cmd|text|txt|plain(text)?|git(commit)?|p?sql)$/;
const LOOKS_LIKE_COMMAND =
  /^(?:(?:DROP|TRUNCATE|DELETE|ALTER|UPDATE|GRANT|SELECT) |[$>] |[A-Z_]{1,40}=|\.\/|-{1,2}[a-z]|[a-z][\w.-]{0,40}(?: |$))/;
const LOOKS_LIKE_TRAILER = /^\W{0,4}(?:[a-z]{1,20}(?:-[a-z]{1,20}){1,3}: |generated (?:with|by) )/i;
const TO_BE_COPIED =
  /\b(?:use|follow|copy|start from|from|with) (?:this|the following|exactly this) (?:exact )?(?:template|skeleton|boilerplate|shape|structure)\b/i;
const QUOTED_SPEECH = /`[^`]{0,400}`|["“][^"“”]{0,300}["”]/g;

export interface Statement extends Omit<Clause, 'mood'> {
  mood: Exclude<Clause['mood'], 'condition'> | 'command';
  line: number;
  quote: string;
  sentence: Word[];
  /** The if, unless and before clauses of its sentence. */
  conditions: Word[][];
  /** Its lead-ins and headings, nearest first. */
  frames: Word[][];
  passage: Passage;
  /** Only its heading, lead-in or mark makes it a prohibition. */
  isListedAsBanned?: boolean;
}

interface Frame {
  words: Word[];
  framing: Framing;
}

type Place = Pick<Statement, 'frames' | 'passage'> & { framing: Framing };

/** Source code mostly illustrates. It orders when Claude is told to copy it. */
export function isTemplate({ kind, leadIns, language }: Passage): boolean {
  return (
    kind === 'code' && !COMMAND_LANGUAGES.test(language ?? '') && TO_BE_COPIED.test(leadIns.at(-1)?.slice(-200) ?? '')
  );
}

/** Quoted sentences are examples; a quoted word or two names something. */
function withoutSpeech(text: string): string {
  if (/^(?:(?:always|never|do not|don't) )?(?:append|add|end|include|insert|prefix|sign)\b/i.test(text)) return text;
  return text.replace(QUOTED_SPEECH, (span) => (span.startsWith('`') || span.split(' ').length <= 3 ? span : ' '));
}

function proseStatements(text: string, line: number, { framing: outer, ...place }: Place): Statement[] {
  const sentence = wordsOf(withoutSpeech(text));
  const clauses = clausesOf(sentence);
  const [label] = clauses;
  const isLabelled = label && clauses.length > 1 && label.words.length <= 4 && clauses[1]?.words[0]?.gap.includes(':');
  const own = markOf(text) ?? (isLabelled ? framingOf('', label.words) : 'neutral');
  const framing = own === 'neutral' ? outer : own;
  const conditions = clauses
    .filter(
      ({ mood, words }) => mood === 'condition' && sentence[sentence.indexOf(words[0] as Word) - 1]?.text !== 'even',
    )
    .map(({ words }) => words);
  const isQuestion = /\?\W{0,4}$/.test(text.slice(-5));
  // In "`npm test` - run all tests" the words explain the code, and order nothing.
  const isGlossary =
    label?.words.every(({ isCode, isFolder }) => isCode && !isFolder) &&
    /[:–—→-]/.test(clauses[1]?.words[0]?.gap ?? '') &&
    clauses[1]?.stance === 'do';
  const first = isLabelled && own === 'forbids' ? clauses[1] : label;
  return clauses.flatMap((clause): Statement[] => {
    if (clause.mood === 'condition') return [];
    const statement = { ...clause, mood: clause.mood, ...place, line, quote: text, sentence, conditions };
    if (isQuestion || (isGlossary && clause !== label) || (framing === 'shows' && clause.stance !== 'dont'))
      return [{ ...statement, mood: 'remark' }];
    if (framing === 'forbids' && clause.stance === 'do') {
      return [{ ...statement, stance: 'dont', mood: clause === first ? 'rule' : 'remark', isListedAsBanned: true }];
    }
    if (clause.mood !== 'label') return [statement];
    if (clause.words.every(({ isCode, text: word }) => isCode || /^(then|and|first|finally|now)$/.test(word)))
      return [{ ...statement, mood: 'command' }];
    const isValue = isLabelled ? clause === clauses[1] && namesSetting(label.words) : clause === label;
    const isPrescribed =
      isValue &&
      clause.words.length <= 8 &&
      (isLabelled || framing === 'orders' || namesConventions(place.frames[0] ?? []));
    return [isPrescribed ? { ...statement, mood: 'order' } : statement];
  });
}

function commandStatements({ framing: outer, ...place }: Place): Statement[] {
  const statements: Statement[] = [];
  let above: Frame | undefined;
  const frameOf = (comment: string): Frame => {
    const words = wordsOf(comment);
    const isWarning = clausesOf(words)[0]?.stance === 'dont' && words[0]?.text !== 'no';
    return { words, framing: isWarning ? 'shows' : framingOf(comment, words) };
  };
  for (const [offset, source] of place.passage.text.split('\n').entries()) {
    const quote = source.trim();
    if (quote.length > MAX_SENTENCE_LENGTH) continue;
    const commentAt = quote.search(/(?:^|\s)(?:#|\/\/\s)|[❌✅]/u);
    const comment = commentAt < 0 ? undefined : frameOf(quote.slice(commentAt));
    if (commentAt === 0 && comment) {
      // A plain comment under "# Bad" does not end the bad example.
      above = comment.framing === 'neutral' && above ? { ...comment, framing: above.framing } : comment;
      continue;
    }
    if (!quote && above?.framing === 'neutral') above = undefined;
    const local = [comment, above].filter((frame) => frame !== undefined);
    const framing = local.find((frame) => frame.framing !== 'neutral')?.framing ?? outer;
    const code = commentAt < 0 ? quote : quote.slice(0, commentAt);
    const isTrailer = LOOKS_LIKE_TRAILER.test(code);
    if (/^(?:echo|printf|grep|rg)\s/.test(code) || !(isTrailer || LOOKS_LIKE_COMMAND.test(code))) continue;
    for (const command of code.split(/&&|\|\||;/)) {
      const words = wordsOf(command, !isTrailer);
      const isBan = framing === 'forbids' && outer === 'forbids';
      statements.push({
        words,
        stance: isBan ? 'dont' : 'do',
        mood: isBan ? 'rule' : framing === 'shows' || framing === 'forbids' ? 'remark' : 'command',
        line: place.passage.line + offset,
        quote,
        sentence: words,
        conditions: [],
        frames: [...local.map((frame) => frame.words), ...place.frames],
        passage: place.passage,
      });
    }
  }
  return statements;
}

export function statementsOf(passages: Passage[]): Statement[] {
  const known = new Map<string, Frame>();
  function frameOf(source: string, isTitle: boolean): Frame {
    let frame = known.get(source);
    if (!frame) {
      const tail = source.slice(-MAX_SENTENCE_LENGTH);
      const text = isTitle ? tail : (sentencesOf({ text: tail, line: 1 }).at(-1)?.text ?? '');
      const words = wordsOf(text);
      const framing = framingOf(text, words, isTitle);
      // In "Bad. This loses work:" the verdict comes first.
      const all = text === tail ? words : wordsOf(tail);
      const opening = framing === 'neutral' && all !== words ? framingOf(tail, all.slice(0, 3)) : framing;
      frame = { words: all, framing: opening === 'forbids' && opening !== framing ? 'shows' : opening };
      known.set(source, frame);
    }
    return frame;
  }

  return passages.flatMap((passage) => {
    if (passage.kind === 'heading') return [];
    if (passage.kind === 'code' && !COMMAND_LANGUAGES.test(passage.language ?? '') && !isTemplate(passage)) return [];
    // A paragraph that merely precedes a list says nothing about it.
    const introduces = (text: string): boolean => passage.kind !== 'paragraph' || !/[.!]\W{0,3}$/.test(text.slice(-4));
    const leadIns = passage.leadIns
      .slice(-MAX_FRAMES)
      .filter(introduces)
      .map((text) => frameOf(text, passage.kind === 'row'));
    const frames = [...passage.headings.map((text) => frameOf(text, true)), ...leadIns].reverse();
    const framings = frames.map(({ framing }) => framing);
    const nearest = framings.find((framing) => framing !== 'neutral') ?? 'neutral';
    // A prohibiting heading covers its list, not the prose that explains it.
    const framing = nearest === 'forbids' && passage.kind === 'paragraph' && !passage.isListItem ? 'neutral' : nearest;
    const place: Place = { passage, framing, frames: frames.map(({ words }) => words) };
    if (passage.kind === 'code') return commandStatements(place);
    return linesApart(passage)
      .flatMap(sentencesOf)
      .filter(({ text }) => text.length <= MAX_SENTENCE_LENGTH && !text.startsWith('<!--'))
      .flatMap(({ text, line }, index) =>
        proseStatements(text, line, index > 0 && framing === 'forbids' ? { ...place, framing: 'neutral' } : place),
      );
  });
}

/** Notes are often one rule a line, with no full stops. A wrapped sentence seldom breaks before a capital after a short line. */
function linesApart({ text, line }: Passage): Pick<Passage, 'text' | 'line'>[] {
  const parts: Pick<Passage, 'text' | 'line'>[] = [];
  let previous = '';
  for (const [offset, source] of text.split('\n').entries()) {
    const last = parts.at(-1);
    const isNew = previous.length < 60 && /^\p{Lu}/u.test(source) && !/[,:]$/.test(previous);
    if (last && !isNew) last.text += `\n${source}`;
    else parts.push({ text: source, line: line + offset });
    previous = source;
  }
  return parts;
}
