import { isUtf8 } from 'node:buffer';
import { distance } from 'fastest-levenshtein';
import { excerpt, nameSome } from '../system/text.js';
import { descriptionText, isPlainlyFalse, isTrue } from './fields.js';
import type { Frontmatter } from './frontmatter.js';

/** Something that the author wrote and Claude Code reads otherwise, or not at all. */
export interface Loss {
  code: string;
  line?: number;
  message: string;
  fix: string;
}

interface FieldLine {
  key: string;
  value: string;
  line: number;
}

const TEXT_FIELDS = ['description', 'when_to_use'];
const FLAG_FIELDS = ['disable-model-invocation', 'user-invocable'];
const DECIDING_FIELDS = [
  'name',
  'paths',
  'allowed-tools',
  'disallowed-tools',
  'argument-hint',
  ...TEXT_FIELDS,
  ...FLAG_FIELDS,
];

/** Each top-level field, with the indented lines that continue its value. */
function fieldLines(text: string, firstLine: number): FieldLine[] {
  const fields: FieldLine[] = [];
  for (const [index, content] of text.split('\n').entries()) {
    const [, key, value = ''] = /^([\w\u2010-\u2015-]+):(.*)$/s.exec(content) ?? [];
    const last = fields.at(-1);
    if (key) fields.push({ key, value: value.trim(), line: firstLine + index });
    else if (last && /^\s+[^\s#]/.test(content)) last.value += `${last.value ? ' ' : ''}${content.trim()}`;
  }
  return fields;
}

function lostFields(text: string): string {
  const keys = [...new Set(fieldLines(text, 1).map(({ key }) => key))];
  const lost = keys.length > 0 ? ` Lost: ${nameSome(keys, 8)}.` : '';
  return keys.includes('disable-model-invocation') ? `${lost} Nothing now stops Claude from running it unasked.` : lost;
}

function unreadableEncoding(bytes: Buffer, { body }: Frontmatter): Loss | undefined {
  if (/^(fffe|feff|00..00|..00..00)/.test(bytes.toString('hex', 0, 4))) {
    const message = 'The file is saved as UTF-16. Claude Code reads it as UTF-8, so all of it is garbled.';
    return { code: 'utf-16', message, fix: 'Save it as UTF-8.' };
  }
  if (/^---[ \t]*\r(?!\r*\n)/.test(body)) {
    const message = 'Its lines end in a bare carriage return, so Claude Code sees no frontmatter.';
    return { code: 'bare-cr', message, fix: 'Save it with LF or CRLF line endings.' };
  }
  return undefined;
}

function* garbledCharacters(bytes: Buffer): Generator<Loss> {
  if (isUtf8(bytes)) return;
  const text = bytes.toString('utf8');
  const line = text.slice(0, text.indexOf('\uFFFD')).split('\n').length;
  const message = 'The file is not UTF-8, so its accented letters and symbols reach Claude as �.';
  yield {
    code: 'not-utf-8',
    line,
    message,
    fix: 'Open it in the code page that it was written in, and save it as UTF-8.',
  };
}

function* fenceLosses({ state, source, firstLine, body }: Frontmatter): Generator<Loss> {
  if (state !== 'absent') {
    if (source === '' || source.endsWith('\n')) return;
    const rest = body.slice(0, Math.max(body.search(/^---/m), 0));
    yield {
      code: 'frontmatter-cut',
      line: firstLine + source.split('\n').length - 1,
      message: `A --- inside the line ends the frontmatter early, and what follows is read as body.${lostFields(rest)}`,
      fix: 'Take the --- out of that line; quotes do not protect it.',
    };
  } else if (/^---[^\S\n]*\n/.test(body)) {
    const message = `The frontmatter is never closed, so none of it is read.${lostFields(body.split(/\n\s*\n/, 1)[0] ?? '')}`;
    yield { code: 'frontmatter-unclosed', line: 1, message, fix: 'Add a line of --- after the last field.' };
  } else {
    const block = /^[^\S\n]*[-–—]{1,6}\w*[^\S\n]*\n((?:name|description):[\s\S]*?)(?:\n-{3}|$)/m.exec(
      body.slice(0, 2000),
    );
    const before = body.slice(0, block?.index);
    // Further down, it is an example of frontmatter rather than the file's own.
    if (!block || before.includes('```') || before.trim().split('\n').length > 3) return;
    const [fields = ''] = body.slice(block.index).split(/\n-{3}/, 1);
    const message = `The frontmatter does not open with exactly --- on line 1, so none of it is read.${lostFields(fields)}`;
    yield {
      code: 'frontmatter-misplaced',
      line: before.split('\n').length,
      message,
      fix: 'Make --- the whole first line of the file.',
    };
  }
}

function* yamlLosses({ error, source, firstLine }: Frontmatter): Generator<Loss> {
  if (!error) return;
  // An editor shows this like any space, so the parser's own words would send people searching.
  const oddSpaceAt = source
    .split('\n')
    .findIndex((line) => /^(\s*[\w-]+:| *)[\u00a0\u2000-\u200a\u202f\u3000]/.test(line));
  const [line, cause, fix] =
    oddSpaceAt < 0
      ? [
          error.line,
          excerpt(error.message, 90),
          'Write each field as key: "value", with \\" for a quote inside the value.',
        ]
      : [firstLine + oddSpaceAt, 'a no-break or wide space stands for a plain one', 'Retype the spaces on that line.'];
  const message = `The frontmatter is not valid YAML (${cause}), so Claude Code drops all of it.${lostFields(source)}`;
  yield { code: 'frontmatter-invalid', line, message, fix };
}

const squash = (name: string): string => name.toLowerCase().replace(/[-_\u2010-\u2015]/g, '');
const SPELLINGS = DECIDING_FIELDS.map((field) => ({
  field,
  squashed: squash(field),
  slips: field.length > 10 ? 2 : 0,
}));

/** The field that a key is a misspelling of. */
export function intendedField(key: string): string | undefined {
  if (DECIDING_FIELDS.includes(key)) return undefined;
  const written = squash(key);
  return SPELLINGS.find(
    ({ squashed, slips }) =>
      Math.abs(squashed.length - written.length) <= slips && distance(squashed, written) <= slips,
  )?.field;
}

function* textLosses({ key, value, line }: FieldLine, read: unknown): Generator<Loss> {
  const fix = 'Put the whole value in double quotes.';
  if (/^["'|>]/.test(value) || read === value) return;
  const comment = /(?:^|\s)(#.*)/.exec(value)?.[1];
  const prefix = /^[&!]\S*/.exec(value)?.[0];
  const isKept = (part: string): boolean => typeof read === 'string' && read.includes(part);
  if (comment && !isKept(comment)) {
    const message = `" #" starts a YAML comment, so ${key} loses "${excerpt(comment)}".`;
    yield { code: 'cut-by-comment', line, message, fix };
  } else if (prefix && !isKept(prefix)) {
    const message = `YAML takes "${excerpt(prefix)}" for an anchor or tag, so ${key} loses it.`;
    yield { code: 'prefix-swallowed', line, message, fix };
  } else if (key === 'description' && typeof read === 'object' && read !== null) {
    const message = 'YAML reads the description as a list or map, and Claude Code ignores it.';
    yield { code: 'description-not-text', line, message, fix };
  }
}

function* fieldLosses({ state, source, firstLine, fields }: Frontmatter): Generator<Loss> {
  if (state !== 'parsed' && state !== 'repaired') return;
  const lines = fieldLines(source, firstLine);
  const lastLineOf = new Map(lines.map(({ key, line }) => [key, line]));
  const met = new Set<string>();
  for (const field of lines) {
    const { key, line } = field;
    // Of a repeated field, only the first and the last are worth a word.
    if (met.has(key) && lastLineOf.get(key) !== line) continue;
    met.add(key);
    const read = fields[key];
    const intended = intendedField(key);
    if (intended && fields[intended] === undefined) {
      yield {
        code: 'field-misspelt',
        line,
        message: `Claude Code ignores the field ${key}.`,
        fix: `Spell it ${intended}${/[\u2010-\u2015]/.test(key) ? ', with plain hyphens' : ''}.`,
      };
    } else if (DECIDING_FIELDS.includes(key) && lastLineOf.get(key) !== line) {
      const message = `${key} is set again on line ${lastLineOf.get(key)}, and only the last counts.`;
      yield { code: 'field-repeated', line, message, fix: 'Keep one of them.' };
    } else if (TEXT_FIELDS.includes(key)) {
      yield* textLosses(field, read);
    } else if (FLAG_FIELDS.includes(key) && !isTrue(read) && !isPlainlyFalse(read)) {
      const message = `${key} is "${excerpt(descriptionText(read) ?? field.value)}", which Claude Code reads as false.`;
      yield {
        code: 'flag-misread',
        line,
        message,
        fix: `Write true or false, with ${/[“”‘’]/.test(field.value) ? 'no curly quotes' : 'nothing after it'}.`,
      };
    }
  }
}

export function findLosses(bytes: Buffer, frontmatter: Frontmatter): Loss[] {
  if (bytes.length === 0)
    return [{ code: 'empty-file', message: 'The file is empty.', fix: 'Restore its text, or remove it.' }];
  const encoding = unreadableEncoding(bytes, frontmatter);
  if (encoding) return [encoding];
  return [
    ...fenceLosses(frontmatter),
    ...yamlLosses(frontmatter),
    ...fieldLosses(frontmatter),
    ...garbledCharacters(bytes),
  ];
}
