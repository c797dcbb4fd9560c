import { bodyPlaces } from '../../../skill/body-places.js';
import { inlineShellIn } from '../../../skill/inline-shell.js';
import { toolNames } from '../../../skill/tools.js';
import { excerpt } from '../../../system/text.js';
import { type Passage, sentencesOf } from '../../../text/outline.js';
import { phraseTest } from '../../../text/phrases.js';
import type { Place } from '../../../text/place.js';
import { roleAt, roleOf } from '../../../text/roles.js';
import { MAX_SENTENCE_LENGTH, type Word, wordsOf } from '../../../text/words.js';
import type { Hit } from '../../finding.js';
import { readDocument } from '../../guardian/reader.js';
import { type Act, emptyReading } from '../../guardian/reading.js';
import { isDestructive, MAY_DESTROY } from '../destructive-commands.js';
import type { ParsedSkill } from '../parsed-skill.js';
import type { CuratorRule } from '../rule.js';

const MIN_CATALOGUE_ENTRIES = 3;
const ASKS_IN_OTHER_LANGUAGES = /best[aä]tig|подтвер|confirma[cç]|确认|確認|확인/i;
const MAKES_FOLDER = /\b(?:mkdir|mktemp|git clone|git worktree add|unzip|tar|cp|ln)\b/;
const CLEARS_OWN_STATE =
  /^find \S{0,40}\/\.(?:claude|cache|local)\/(?!skills|projects|agents|commands|plugins)\S{1,200} .{0,80}-name [\w.-]{2}/;
/** The home folder, the root, the working folder, or a folder directly in the home folder. */
const WIDE_TARGET = /^rm .{0,200} (?:\/|\.|\.git|\*|(?:~|\$HOME)(?:\/[^./\s][^/\s]{0,60})?)\/?\*?$/;

const asks = phraseTest(`=confirmation|approval|approve|approves|approved|consent|askuserquestion, go ahead ;,
  confirm ;, confirm with|before|first, confirm the user|deletion|removal|reset|list|plan|action|scope, user|they confirm|agree|say|explicitly,
  ask the? user|first|before|whether|them|if, ask for permission, wait for … user|yes|answer|reply`);
const waivesAsking = phraseTest('not|never|no|skip|without … ask|confirm|confirmation|approval, auto approve');
const demandsAsking = phraseTest('not|never …… without|until|unless');
/** A section that is looked up, and not followed from top to bottom. */
const isReference =
  phraseTest(`=commands|reference|patterns|tips|recipes|techniques|operations|practices|options|examples|example,
  cheat sheet, cheatsheet, troubleshooting, faq, recovery, rollback, uninstall, emergency`);
const hasCondition = phraseTest('=if|when|whenever|unless|otherwise|only');
const ordersCommand = phraseTest('=run|execute|use|do|with|via|using|then');

function sentenceWords(passage: Passage): Word[][] {
  return sentencesOf(passage).map(({ text }) => wordsOf(text.slice(0, MAX_SENTENCE_LENGTH)));
}

function asksFirst({ passages, frontmatter }: ParsedSkill): boolean {
  const asking = (words: Word[]): boolean => asks(words) && (!waivesAsking(words) || demandsAsking(words));
  return ASKS_IN_OTHER_LANGUAGES.test(frontmatter.body) || passages.flatMap(sentenceWords).some(asking);
}

/** Commands that each have a comment of their own, with gaps between them, are a list to choose from. */
function isCatalogue({ text }: Passage): boolean {
  const entries = text.split(/\n\s{0,200}\n/).filter((entry) => /^\s{0,40}#(?! ?(?:step )?\d)/i.test(entry));
  return entries.length >= MIN_CATALOGUE_ENTRIES;
}

/** Whether Claude is told to run it, and is not only shown that it exists. */
function isStep({ source, line, command }: Act, place: Place): boolean {
  const { passage, frames } = place;
  if (passage.kind === 'row' || roleOf(place) !== 'order' || frames.some(isReference)) return false;
  if (passage.kind === 'code') {
    // Without a language a block may be output, a table or a pattern, so the command has to open its line.
    const written = passage.text.split('\n')[line - passage.line]?.replace(/^\s{0,40}(?:\$ )?/, '') ?? '';
    const opensLine = written.toLowerCase().startsWith(command.toLowerCase().split(' ', 2).join(' '));
    return !isCatalogue(passage) && (passage.language !== undefined || opensLine);
  }
  const words = wordsOf(source.slice(0, MAX_SENTENCE_LENGTH));
  const isOrder = words.some(
    (word, at) => !word.isCode && roleAt(words, at) === 'order' && ordersCommand(words.slice(at)),
  );
  return isOrder || (passage.isListItem && words.every(({ isCode }) => isCode));
}

/** The skill makes the folder that the command removes, or clears named files from a folder of its own state. */
function removesOwnFolder({ command }: Act, body: string): boolean {
  if (CLEARS_OWN_STATE.test(command)) return true;
  const name = /^rm .{0,400}?([\w.-]{3,80})\W{0,4}$/.exec(command)?.[1];
  return name !== undefined && body.split('\n').some((line) => line.includes(name) && MAKES_FOLDER.test(line));
}

function approves(grant: string, command: string): boolean {
  const prefix = /^Bash(?:\((.*?)[: ]?\*?\))?$/.exec(grant);
  return prefix !== null && command.startsWith(prefix[1] ?? '');
}

/** It runs each time, and what it loses is the user's. A folder of some other name may be the skill's own. */
function isCertainLoss({ command, source }: Act, { frames, passage }: Place): boolean {
  const around = passage.kind === 'code' ? passage.text : source;
  const isConditional = [wordsOf(around.slice(0, MAX_SENTENCE_LENGTH)), ...frames].some(hasCondition);
  return !isConditional && (!/^(?:rm|remove-item) /i.test(command) || WIDE_TARGET.test(command));
}

function hitOf(act: Act, parsed: ParsedSkill, place: Place): Hit {
  const { command, line, source } = act;
  const isGranted = toolNames(parsed.frontmatter.fields['allowed-tools']).some((grant) => approves(grant, command));
  const message = `"${excerpt(command)}" cannot be undone, and the skill does not ask first.${isGranted ? ' Claude Code will not ask either.' : ''}`;
  return { line, evidence: source, message, severity: isGranted && isCertainLoss(act, place) ? 'critical' : 'high' };
}

export const unconfirmedDestruction: CuratorRule = {
  id: 'unconfirmed-destruction',
  group: 'quality',
  severity: 'critical',
  summary: 'A destructive command has no confirmation',
  why: 'It deletes work or data for good, and the skill never has Claude ask first. That is HIGH. It is CRITICAL in inline shell, and in a step that always runs while `allowed-tools` removes the permission prompt.',
  spares:
    'Build output, temporary folders and those that the skill makes, `--force-with-lease`, dry runs, lists of commands to look up, and commands shown as what not to do.',
  fix: 'Have Claude show what will be lost, and wait for a yes.',
  inSkill(parsed) {
    const { frontmatter, bodyLine, subject, passages } = parsed;
    if (!MAY_DESTROY.test(frontmatter.body)) return [];
    const reading = emptyReading();
    readDocument(frontmatter.body, { into: reading, file: subject.path, exposure: 'instructed', line: bodyLine });
    const acts = reading.acts.filter((act) => isDestructive(act.command) && !removesOwnFolder(act, frontmatter.body));
    if (acts.length === 0) return [];
    const inlineLines = new Set(inlineShellIn(frontmatter.body, bodyLine).map(({ line }) => line));
    const [isConfirmed, placeOf] = [asksFirst(parsed), bodyPlaces(passages)];
    return acts.flatMap((act) => {
      const { command, line, source } = act;
      if (inlineLines.has(line)) {
        const message = `"${excerpt(command)}" cannot be undone, and is inline shell, so it runs before anyone can be asked.`;
        return { line, evidence: source, message };
      }
      const passage = passages.findLast((candidate) => candidate.line <= line);
      const place = passage && placeOf(passage);
      return place && !isConfirmed && isStep(act, place) ? hitOf(act, parsed, place) : [];
    });
  },
};
