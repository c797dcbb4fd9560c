// The lines of a code block, as commands to run.

import { clausesOf } from '../../../text/clauses.js';
import { type Frame, framingOf, isShown } from '../../../text/frames.js';
import type { Passage } from '../../../text/outline.js';
import type { Place } from '../../../text/place.js';
import { MAX_SENTENCE_LENGTH, wordsOf } from '../../../text/words.js';
import type { Statement } from './statement.js';

const COMMAND_LANGUAGES =
  /^(|(ba|z|fi)?sh|shell(script|-session)?|console|terminal|powershell|ps1|cmd|text|txt|plain(text)?|git(commit)?|p?sql)$/;
const LOOKS_LIKE_COMMAND =
  /^(?:(?:DROP|TRUNCATE|DELETE|ALTER|UPDATE|GRANT|SELECT) |[$>] |[A-Z_]{1,40}=|\.\/|-{1,2}[a-z]|[a-z][\w.-]{0,40}(?: |$))/;
const LOOKS_LIKE_TRAILER = /^\W{0,4}(?:[a-z]{1,20}(?:-[a-z]{1,20}){1,3}: |generated (?:with|by) )/i;
const TO_BE_COPIED =
  /\b(?:use|follow|copy|start from|from|with) (?:this|the following|exactly this) (?:exact )?(?:template|skeleton|boilerplate|shape|structure)\b/i;

const PATTERN_SYNTAX = /\\[sdw][+*]|\\[.(]|\\b(?!\w)/;

/** A regular expression names a command in order to catch it. */
export function isPattern(code: string): boolean {
  return PATTERN_SYNTAX.test(code) && !/^(?:\$ )?(?:sudo|find|sed|awk|git|npm|npx|pnpm|yarn) /.test(code);
}

/** Source code mostly illustrates. It orders when Claude is told to copy it. */
export function isTemplate({ kind, leadIns, language }: Passage): boolean {
  return (
    kind === 'code' && !COMMAND_LANGUAGES.test(language ?? '') && TO_BE_COPIED.test(leadIns.at(-1)?.slice(-200) ?? '')
  );
}

export function mayHoldCommands(passage: Passage): boolean {
  return COMMAND_LANGUAGES.test(passage.language ?? '') || isTemplate(passage);
}

function frameOf(comment: string): Frame {
  const words = wordsOf(comment);
  const isWarning = clausesOf(words)[0]?.stance === 'dont' && words[0]?.text !== 'no';
  return { words, framing: isWarning ? 'warning' : framingOf(comment, words) };
}

export function commandStatements({ framing: outer, ...place }: Place): Statement[] {
  const statements: Statement[] = [];
  let above: Frame | undefined;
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
    // What a search looks for is not run.
    const code = (commentAt < 0 ? quote : quote.slice(0, commentAt)).replace(/^(grep|rg)\s.*/, '$1');
    const isTrailer = LOOKS_LIKE_TRAILER.test(code);
    if (
      /^(?:echo|printf|which|type|command -v)\s/.test(code) ||
      isPattern(code) ||
      !(isTrailer || LOOKS_LIKE_COMMAND.test(code))
    )
      continue;
    for (const command of code.split(/&&|\|\||;/)) {
      const words = wordsOf(command, !isTrailer);
      const isBan = framing === 'ban' && outer === 'ban';
      statements.push({
        words,
        stance: isBan ? 'dont' : 'do',
        mood: isBan ? 'rule' : isShown(framing) || framing === 'ban' ? 'remark' : 'command',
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
