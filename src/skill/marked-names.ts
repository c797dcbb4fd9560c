// A sentence with each possible name of a skill replaced by one word, so that a phrase can say where the name stands.
import { FUNCTION_WORDS, type Word, wordSet, wordsOf } from '../text/words.js';

/**
 * `xcall`: the argument of the Skill tool. `xskill`: marked as a skill by a slash, a prefix or the word "skill".
 * `xcode`: a hyphenated name in backticks, which may be a program's. `xname`: set off in some other way.
 */
type Placeholder = 'xcall' | 'xskill' | 'xcode' | 'xname';

export interface MarkedSentence {
  words: Word[];
  /** By position among the words. */
  names: Map<number, string>;
}

const NAME = String.raw`[\p{L}\p{N}][\p{L}\p{N}_:-]{0,127}(?![\p{L}\p{N}_/-]|[.:][\p{L}\p{N}]|['’]s\b)`;
const ARGUMENT = '(?:skill|name|command) ?[:=] ?';
/** `Skill(x)`, `Skill({ skill: "x" })` or `skill: "x"`. */
const CALL = String.raw`\x60?(?:\bSkill\( ?\{? ?(?:${ARGUMENT})?|(?<=\bSkill\x60? tool\b.{0,40})${ARGUMENT})["'\x60]?/?(?<called>${NAME})["'\x60]? ?\}?\)?\x60?`;
const IN_BACKTICKS = String.raw`\x60(?<coded>/?${NAME})(?<args> [^\x60]{0,80})?\x60`;
const IN_QUOTES = String.raw`(?<quote>["'])(?<quoted>/?${NAME})\k<quote>`;
const BARE = String.raw`(?<![\p{L}\p{N}_/.~-])(?<bare>/?${NAME})`;
const SKILL_BEFORE = String.raw`(?<before>\b(?:sub-?)?skill:? (?=[\x60"'/]|\w{1,60}-\w))`;
const SKILL_AFTER = String.raw`(?<after> \(?(?:sub-?)?[Ss]kill\b\)?(?![(-]| tool|:? [\x60/]| \w{1,60}-\w))`;
const OTHER_CODE = String.raw`\x60[^\x60]{0,300}\x60`;
const MENTION = new RegExp(
  `${CALL}|${SKILL_BEFORE}?(?:${IN_BACKTICKS}|${IN_QUOTES}|${BARE})${SKILL_AFTER}?|${OTHER_CODE}`,
  'gu',
);

const KINDS_OF_SKILL = wordSet('next right relevant appropriate matching corresponding following subagent sub-agent');
const HYPHENATED_WORDS = /^(?:re-(?:run|invoke|enter|load|use|apply)|hand-(?:off|over)|sub-skill|skill)$/i;

function placeholderOf(name: string, groups: Record<string, string | undefined>): Placeholder | undefined {
  const { called, coded, bare, args, before, after } = groups;
  if (called) return 'xcall';
  const lower = name.toLowerCase();
  if (bare === name && (FUNCTION_WORDS.has(lower) || KINDS_OF_SKILL.has(lower) || HYPHENATED_WORDS.test(name)))
    return undefined;
  if (before || after || (coded ?? bare)?.startsWith('/') || /\w:\w/.test(name)) return 'xskill';
  if (name.includes('-')) return coded ? 'xcode' : 'xname';
  // `git push` is a command line.
  return bare || args || name === 'Skill' ? undefined : 'xname';
}

export function markNames(sentence: string): MarkedSentence {
  const byOffset = new Map<number, string>();
  let [text, end] = ['', 0];
  for (const { 0: written, index, groups = {} } of sentence.matchAll(MENTION)) {
    const { called, coded, quoted, bare } = groups;
    const mention = called ?? coded ?? quoted ?? bare ?? '';
    const name = mention.replace(/^\/|[:-]$/g, '');
    const placeholder = name && placeholderOf(name, bare ? { ...groups, bare: bare.replace(/[:-]$/, '') } : groups);
    if (!placeholder) continue;
    text += sentence.slice(end, index).toLowerCase();
    byOffset.set(text.length, name);
    text += placeholder + (written.endsWith(':') ? ':' : '');
    end = index + written.length;
  }
  const words = wordsOf(text + sentence.slice(end));
  const names = words.flatMap(({ offset }, at): [number, string][] => {
    const name = byOffset.get(offset);
    return name ? [[at, name]] : [];
  });
  return { words, names: new Map(names) };
}
