// One skill, as its author wrote it and as Claude Code reads it.

import path from 'node:path';
import { decodeText } from '../../skill/encoding.js';
import { readFields, type SkillFields } from '../../skill/fields.js';
import { type Frontmatter, parseFrontmatter } from '../../skill/frontmatter.js';
import { findLosses, type Loss } from '../../skill/losses.js';
import { lineFinder, lineOf, withLineFeeds } from '../../system/lines.js';
import { commandFor } from '../../system/shell-command.js';
import { type Passage, readOutline } from '../../text/outline.js';
import type { Hit, Quote, Severity } from '../finding.js';
import { EDITS, edited } from '../fix/edits.js';
import type { SkillSubject } from '../subject.js';

export interface Contradiction {
  message: string;
  /** The instruction file's side, then the skill's. */
  sides: [Quote, Quote];
}

/** What the Curator is told of the session, and the parts that other features own. */
export interface Surroundings {
  descriptionCap: number;
  countTokens(markdown: string): number;
  contradictionsIn(skill: { id: string; path: string; text: string }): Contradiction[];
  /** Its own files are the user's to change. */
  isFixable(subject: SkillSubject): boolean;
}

export interface ParsedSkill {
  subject: SkillSubject;
  surroundings: Surroundings;
  /** Its id without a plugin's prefix. */
  name: string;
  bytes: Buffer;
  /** As its author sees it, with LF line ends. */
  text: string;
  frontmatter: Frontmatter;
  bodyLine: number;
  fields: SkillFields;
  /** Whether Claude Code, which reads only UTF-8, may pick it. */
  isModelInvocable: boolean;
  losses: Loss[];
  /** The description and `when_to_use`, unless a fault that is reported apart has spoilt them. */
  summary?: string;
  passages: Passage[];
}

const DEFAULTS: Record<string, string> = { 'user-invocable': 'true', 'disable-model-invocation': 'false' };
const SPOILS_SUMMARY = /^(frontmatter-|cut-by-comment|description-not-text)/;

/** Throws as `readFields` does. */
export function parseSkill(subject: SkillSubject, bytes: Buffer, surroundings: Surroundings): ParsedSkill {
  const asLoaded = parseFrontmatter(bytes.toString('utf8'));
  const text = withLineFeeds(decodeText(bytes));
  const isSame = asLoaded.state !== 'absent' || text === asLoaded.body;
  const frontmatter =
    isSame && !bytes.includes('\r') && !asLoaded.body.includes('\uFFFD') ? asLoaded : parseFrontmatter(text);
  const fields = readFields(frontmatter.fields);
  const losses = findLosses(bytes, asLoaded);
  const bodyLine = lineFinder(text)(text.length - frontmatter.body.length);
  const summary = [fields.description, fields.whenToUse].filter(Boolean).join(' - ');
  return {
    subject,
    surroundings,
    name: subject.id.slice(subject.id.lastIndexOf(':') + 1),
    bytes,
    text,
    frontmatter,
    bodyLine,
    fields,
    isModelInvocable: readFields(asLoaded.fields).modelInvocable,
    losses,
    summary: losses.some(({ code }) => SPOILS_SUMMARY.test(code)) ? undefined : summary || undefined,
    passages: readOutline(frontmatter.body, bodyLine),
  };
}

export function atLine({ text }: ParsedSkill, line: number): Pick<Hit, 'line' | 'evidence'> {
  return { line, evidence: text.split('\n', line).at(-1) };
}

export function atField(parsed: ParsedSkill, key: string): Pick<Hit, 'line' | 'evidence'> {
  return atLine(parsed, lineOf(`\n${parsed.text}`.slice(0, 70_000), `\n${key}:`));
}

/** The command that makes a mechanical repair, where `upskill fix` may touch the file. */
export function repairOr(
  { subject, surroundings, bytes }: Pick<ParsedSkill, 'subject' | 'surroundings'> & { bytes?: Buffer },
  inWords: string,
): string {
  if (!surroundings.isFixable(subject) || (bytes && !EDITS.some((edit) => edited(edit, bytes)))) return inWords;
  const target = subject.within === undefined ? subject.id : (subject.folder ?? subject.path).split(path.sep).join('/');
  return `${inWords} Run: ${commandFor('upskill fix', target)}`;
}

export function lossHits(parsed: ParsedSkill, ...codes: string[]): (Hit & { code: string })[] {
  return parsed.losses
    .filter(({ code }) => codes.includes(code))
    .map(({ code, line = 1, message, fix }) => ({ code, ...atLine(parsed, line), message, fix }));
}

/** What a lost description costs. Claude picks a skill by it, but a command is typed. */
export function severityOfLostDescription({ subject }: ParsedSkill): Severity {
  return subject.kind === 'skill' ? 'critical' : 'high';
}

/** What a field that is not read costs. Some only repeat the default, or show a hint. */
export function severityOfLostField(field: string, line = ''): Severity {
  const value = line.slice(line.indexOf(':') + 1).replace(/["'\s]/g, '');
  if (DEFAULTS[field] === value.toLowerCase()) return 'low';
  return field === 'argument-hint' ? 'medium' : 'high';
}

/** Its body is advice for a skill, which a command that is only ever typed does not need. */
export function isWrittenSkill({ subject, frontmatter }: ParsedSkill): boolean {
  return subject.kind === 'skill' && frontmatter.body.trim() !== '';
}
