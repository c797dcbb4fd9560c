// Markdown as the passages that a reader meets, each with what frames it.
import MarkdownIt from 'markdown-it';
import { withLineFeeds } from '../system/lines.js';
import { useLightTokens } from './light-tokens.js';

// Link definitions stay paragraphs, since a model reads them too. Inline markup is left as written.
const parser = new MarkdownIt({ html: false }).disable(['reference', 'inline', 'lheading', 'text_join']);

useLightTokens(parser);

export interface Passage {
  kind: 'heading' | 'paragraph' | 'row' | 'code';
  /** Without its list, quote, heading or fence markers. It has one line for each line of the file. */
  text: string;
  line: number;
  /** The headings above it, outermost first. A heading's own is the last. */
  headings: string[];
  /** What introduces it: the items and the paragraph above a list item or code, or a row's header. Nearest last. */
  leadIns: string[];
  isListItem: boolean;
  isQuoted: boolean;
  /** The first word after a code fence's opening, in lower case. */
  language?: string;
  /** Of a heading. */
  level?: number;
}

export interface Sentence {
  text: string;
  line: number;
}

const SILENT_TOKENS = new Set(['hr', 'table_open']);

/** Every line that has text is in a passage, even those nested deeper than the parser follows. */
export function readOutline(markdown: string, firstLine = 1): Passage[] {
  const lines = withLineFeeds(markdown).split('\n');
  const covered = new Uint8Array(lines.length);
  const passages: Passage[] = [];
  let open: { level: number; text: string }[] = [];
  let headings: string[] = [];
  // For the top level and each open list item, its latest paragraph.
  const latest: (string | undefined)[] = [undefined];
  let quoteDepth = 0;
  let header: string | undefined;

  function add(kind: Passage['kind'], text: string, start: number, extra?: Partial<Passage>): void {
    const leadIns = (kind === 'paragraph' ? latest.slice(0, -1) : latest).filter((lead) => lead !== undefined);
    const [line, isListItem, isQuoted] = [firstLine + start, latest.length > 1, quoteDepth > 0];
    passages.push(Object.assign({ kind, text, line, headings, leadIns, isListItem, isQuoted }, extra));
  }

  const tokens = parser.parse(markdown, {});
  for (const [index, { type, map, content, info, tag }] of tokens.entries()) {
    const [start = 0, end = 0] = map ?? [];
    const inline = tokens[index + 1]?.content ?? '';
    const before = passages.length;
    if (type === 'list_item_open') latest.push(undefined);
    else if (type === 'list_item_close') latest.pop();
    else if (type === 'blockquote_open') quoteDepth++;
    else if (type === 'blockquote_close') quoteDepth--;
    else if (type === 'table_open') header = undefined;
    else if (type === 'heading_open') {
      const level = Number(tag.slice(1));
      open = [...open.filter((heading) => heading.level < level), { level, text: inline }];
      headings = open.map(({ text }) => text);
      latest.fill(undefined);
      add('heading', inline, start, { level });
    } else if (type === 'paragraph_open') {
      add('paragraph', inline, start);
      latest[latest.length - 1] = inline;
    } else if (type === 'tr_open') {
      const row = (lines[start] ?? '').trim();
      add('row', row, start, header ? { leadIns: [...latest.filter((lead) => lead !== undefined), header] } : {});
      header ??= row;
    } else if (type === 'code_block') add('code', content.replace(/\n$/, ''), start);
    else if (type === 'fence') {
      const [language = '', ...rest] = info.trim().split(/\s+/);
      if (rest.length > 0) add('paragraph', rest.join(' '), start);
      add('code', content.replace(/\n$/, ''), start + 1, { language: language.toLowerCase() || undefined });
    }
    if (passages.length > before || SILENT_TOKENS.has(type)) covered.fill(1, start, end);
  }

  const parsed = passages.length;
  headings = [];
  latest.fill(undefined);
  for (const [index, line] of lines.entries()) {
    if (!covered[index] && /\p{L}/u.test(line)) add('paragraph', line.trim(), index);
  }
  return passages.length > parsed ? passages.sort((a, b) => a.line - b.line) : passages;
}

const SENTENCE_END =
  /`[^`\n]{0,400}`|(?<!\b(?:e\.g|i\.e|etc|vs|cf))[.!?]["'”’)*_]{0,3}\s+|[。！？]\s*|\n(?=\*\*|\p{Extended_Pictographic})/giu;

const MAY_BE_CUT = /[\n。！？]|[.!?]["'”’)*_]{0,3}\s/;

/** A wrapped line continues its sentence, and a full stop inside a code span ends none. */
export function sentencesOf({ text, line }: Pick<Passage, 'text' | 'line'>): Sentence[] {
  if (!MAY_BE_CUT.test(text)) return text.trim() ? [{ text: text.trim(), line }] : [];
  const sentences: Sentence[] = [];
  let start = 0;
  let current = line;
  const cutAt = (end: number): void => {
    const lines = text.slice(start, end).split('\n');
    const joined = lines
      .map((part) => part.trim())
      .join(' ')
      .trim();
    if (joined) sentences.push({ text: joined, line: current });
    current += lines.length - 1;
    start = end;
  };
  SENTENCE_END.lastIndex = 0;
  for (let match = SENTENCE_END.exec(text); match; match = SENTENCE_END.exec(text)) {
    if (!match[0].startsWith('`')) cutAt(match.index + match[0].length);
  }
  cutAt(text.length);
  return sentences;
}
