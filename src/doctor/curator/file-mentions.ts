// The files that a skill's body expects to find among its own.
import path from 'node:path';
import { languageNamed } from '../../code/language.js';
import { bodyPlaces } from '../../skill/body-places.js';
import { uniqueBy } from '../../system/collections.js';
import { lineFinder } from '../../system/lines.js';
import { matchesOf, union } from '../../system/pattern.js';
import { type Passage, sentencesOf } from '../../text/outline.js';
import { phraseTest } from '../../text/phrases.js';
import type { Place } from '../../text/place.js';
import { roleAt, roleOf } from '../../text/roles.js';
import { MAX_SENTENCE_LENGTH, wordsOf } from '../../text/words.js';
import type { ParsedSkill } from './parsed-skill.js';

export interface FileMention {
  /** As written: relative, or after `${CLAUDE_SKILL_DIR}` or `${CLAUDE_PLUGIN_ROOT}`. */
  name: string;
  line: number;
  /** Its sentence, or its line of code. */
  context: string;
}

/** `made`: the skill writes it, spells it out or checks for it. `other`: it is an example, or someone else's file. */
type Use = 'needed' | 'made' | 'other';

const MAX_MENTIONS = 500;
const FILE = String.raw`[\p{L}\d_.%/-]{1,200}\.[a-z][a-z\d]{0,5}(?![\w/*{<-]|\.\w)`;
const USUAL_FOLDER = '(?:scripts|references?|assets|templates|examples|resources)';
const IN_OWN_FOLDER = "in this (?:skill's )?(?:folder|directory)";
const MAY_MENTION = new RegExp(String.raw`\]\(|\}/|${USUAL_FOLDER}/|${IN_OWN_FOLDER}`);
const AFTER_VARIABLE = new RegExp(String.raw`\$\{CLAUDE_(?:SKILL_DIR|PLUGIN_ROOT)\}/${FILE}`, 'u');
const IN_USUAL_FOLDER = new RegExp(String.raw`(?<![\w/.}>~-])(?:\./)?${USUAL_FOLDER}/${FILE}`, 'u');
const SAID_TO_BE_OWN = new RegExp(String.raw`(?<![\w/.-])[\w-]{1,60}\.md(?=\x60? ${IN_OWN_FOLDER})`, 'u');
const OWN_PATH = union([AFTER_VARIABLE, IN_USUAL_FOLDER, SAID_TO_BE_OWN], 'u');
const LINK_TARGET = new RegExp(String.raw`(?<=\]\()(?![/#~]|www\.|\.\w)${FILE}(?=[#) ])`, 'u');
const LINK_LABEL_OR_SHOWN_LINK = /(?<=\[)[^[\]]{1,200}(?=\]\()|`[^`\n]{0,300}\]\([^`\n]{0,300}`/g;
const PLACEHOLDER = /\b(?:foo|bar|example|my|your|name|path|file(?:name)?|x{2,9}|n{3,9})[-_./]|_name\.|\.\.\.|yyyy/i;
const SHELL = /^(?:bash|sh|shell|zsh|!)$/;
const WRITTEN_BY_SHELL = /(?:>|\b(?:tee|touch|cp \S{1,200}|mv \S{1,200})| -o| --out[\w-]{0,10})[ =]?["']?$|^# ?$/;
const OPTION_VALUE = /--[\w-]{1,40}[ =]$/;
const COMMENT_OR_CHECK = /^\s{0,40}(?:#|ls |test |(?:if )?\[)/;
const LEAVES_FOLDER = /\b(?:cd|pushd) (?!\S{0,200}skill)/i;

const makes = phraseTest('create|write|generate|save|produce|output|add|scaffold|emit');
const reads = phraseTest('see|read|refer|consult|follow|load|run|use|using|per|from');
const isBesideThePoint = phraseTest(`=example|examples ;, like, delete|remove, if it|there|present, =your,
  the project|repo|repository, project s, converted|ported|adapted from, skill and its $, skill $`);
const mayBeAbsent =
  phraseTest(`repo|repository|project root, root of the|your repo|repository|project, in a|an … app|project,
  =would, generated|resulting skill`);
const checksFor = phraseTest('if|whether …… =exists|exist|present');
const fillsFolder = phraseTest('create|move|split|extract|put …… references|scripts|assets|there');
const teachesAuthoring = phraseTest(
  'create|write|author|build|develop|scaffold|improve|evaluate a|an|new|effective? claude? code? agent? skill|plugin|hook',
);

function sameLanguage(name: string, label = ''): boolean {
  const extension = path.extname(name).slice(1);
  const kindOf = (word: string): string => languageNamed(word) ?? word.replace('markdown', 'md').replace('yaml', 'yml');
  return kindOf(extension) === kindOf(label);
}

/** The block that follows is the file's text, and not a command that calls it. */
function isSpeltOut(name: string, next: Passage | undefined): boolean {
  if (next?.kind !== 'code' || !sameLanguage(name, next.language)) return false;
  return !next.text.replace(/^\s{0,40}#.{0,400}/gm, '').includes(path.basename(name));
}

function useInCode(name: string, line: string, { passage, ...place }: Place): Use {
  const before = line.slice(0, line.indexOf(name));
  if (WRITTEN_BY_SHELL.test(before)) return 'made';
  const isElsewhere = !name.startsWith('$') && (OPTION_VALUE.test(before) || LEAVES_FOLDER.test(passage.text));
  // A block that starts with #! is the text of some other script.
  const isNotRun = COMMENT_OR_CHECK.test(before) || passage.text.startsWith('#!');
  return isElsewhere || isNotRun || ['ban', 'sample'].includes(roleOf(place)) ? 'other' : 'needed';
}

function useInProse(
  name: string,
  sentence: string,
  { framing, frames, passage }: Place,
  next: Passage | undefined,
): Use {
  const offset = sentence.lastIndexOf(name);
  const before = wordsOf(sentence.slice(0, offset).slice(-MAX_SENTENCE_LENGTH));
  // One word stands for the path, whose own words would be read as part of the sentence.
  const words = wordsOf(
    `${sentence.slice(0, offset).slice(-MAX_SENTENCE_LENGTH)}file${sentence.slice(offset + name.length).slice(0, 200)}`,
  );
  const near = before.slice(-12);
  const lastVerb = near.findLast((word) => !word.isCode && !word.isJoined && (makes([word]) || reads([word])));
  if (lastVerb ? makes([lastVerb]) : isSpeltOut(name, next)) return 'made';
  const [nearestFrame = []] = frames;
  if (checksFor(words) || (!lastVerb && passage.isListItem && fillsFolder(nearestFrame))) return 'made';
  if (['ban', 'sample'].includes(roleAt(words, before.length, framing))) return 'other';
  if (name.startsWith('$')) return 'needed';
  const isExample = isBesideThePoint(near) || isBesideThePoint(before.slice(0, 1));
  return isExample || mayBeAbsent(words) || mayBeAbsent(nearestFrame) ? 'other' : 'needed';
}

function usesIn(
  passage: Passage,
  placeOf: (passage: Passage) => Place,
  next: Passage | undefined,
  isWanted: (name: string) => boolean,
): (FileMention & { use: Use })[] {
  const { kind, language = '', line } = passage;
  const isCode = kind === 'code';
  if (!MAY_MENTION.test(passage.text) || (isCode && !SHELL.test(language)) || passage.text.startsWith('<!--'))
    return [];
  // A link's label need not be its path.
  const text = passage.text.replace(LINK_LABEL_OR_SHOWN_LINK, (hidden) => hidden.replace(/[^\n]/g, ''));
  const lineAt = lineFinder(text, line);
  const units = isCode ? text.split('\n') : sentencesOf({ text, line }).map((sentence) => sentence.text);
  return [...matchesOf(OWN_PATH, text), ...(isCode ? [] : matchesOf(LINK_TARGET, text))]
    .slice(0, MAX_MENTIONS)
    .filter(([name]) => !PLACEHOLDER.test(name) && isWanted(name))
    .map(({ 0: name, index }) => {
      const context = units.find((unit) => unit.includes(name)) ?? name;
      const use = isCode
        ? useInCode(name, context, placeOf(passage))
        : useInProse(name, context, placeOf(passage), next);
      return { name, line: lineAt(index), context, use };
    });
}

/** `isWanted` picks the names worth reading in their place. Each file is given once. */
export function fileMentions(
  { passages, subject, summary = '' }: ParsedSkill,
  isWanted: (name: string) => boolean,
): FileMention[] {
  const placeOf = bodyPlaces(passages);
  const uses = passages.flatMap((passage, index) => usesIn(passage, placeOf, passages[index + 1], isWanted));
  const made = new Set(uses.filter(({ use }) => use === 'made').map(({ name }) => path.normalize(name)));
  const needed = uses.filter(
    ({ name, use }) => use === 'needed' && !made.has(path.normalize(name)) && (subject.folder || name.startsWith('$')),
  );
  // A guide to writing skills names the files of other people's skills, and links to its own.
  const isGuide = needed.length > 0 && teachesAuthoring(wordsOf(summary.slice(0, MAX_SENTENCE_LENGTH)));
  const own = needed.filter(
    ({ name, context }) => !isGuide || name.includes('SKILL_DIR') || context.includes(`](${name}`),
  );
  return uniqueBy(own, ({ name }) => name).slice(0, MAX_MENTIONS);
}
