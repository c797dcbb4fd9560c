// What lies in a repository without being what its users load. A fault there has less effect, and is rated lower.
import path from 'node:path';
import { SKILL_FILE } from '../../claude/discovery/load.js';
import { folderInMarketplace, openMarketplace } from '../../claude/plugins/marketplace.js';
import type { Plugin } from '../../claude/plugins/plugin.js';
import { ancestry, exists, isInside, realPath } from '../../system/files.js';
import { wordSet } from '../../system/pattern.js';
import { excerpt } from '../../system/text.js';
import type { Severity } from '../finding.js';
import { isSkill, type SkillSubject, type Subject } from '../subject.js';
import { isListed, isMeantAsPlugin } from './other-agents.js';

export interface Unshipped {
  /** A sentence, which is added to each finding that it lowers. */
  reason: string;
  gravest: Severity;
}

/** These count as one word of a longer name too, as in `test-fixtures`. */
const SAMPLE_WORDS = wordSet('fixture fixtures testdata template templates boilerplate scaffold mocks snapshots');
const SAMPLE_FOLDERS =
  wordSet(`test tests spec specs e2e eval evals benchmark benchmarks example examples sample samples
  demo demos doc docs documentation website site i18n l10n locales translations`);
const SHELF_FOLDERS =
  wordSet(`archive archived attic backup backups deprecated disabled draft drafts in-progress inactive
  legacy obsolete old retired unused wip`);
const AGENT_NAMES = wordSet(`aider antigravity cline codex copilot cursor droid gemini goose hermes kilocode kimi kiro
  openclaw opencode qwen roo trae windsurf`);

const bare = (folder: string): string => folder.toLowerCase().replace(/^[._]{1,2}|_{1,2}$/g, '');
const hasWordOf = (words: ReadonlySet<string>, folder: string): boolean =>
  bare(folder)
    .split(/[-_.]/)
    .some((word) => words.has(word));

/** Its name says that what it holds is put away. */
export function isShelf(folder: string): boolean {
  return SHELF_FOLDERS.has(bare(folder));
}

export function holdsSamples(folder: string): boolean {
  return SAMPLE_FOLDERS.has(bare(folder)) || hasWordOf(SAMPLE_WORDS, folder);
}

/** The folder that is shipped as a whole. A marketplace ships each plugin that it lists, wherever that lies. */
function homeOf(subject: Subject): string {
  if (subject.kind === 'marketplace') return subject.path;
  const { plugin } = subject;
  if (plugin) return plugin.linkBoundary ?? plugin.root ?? path.dirname(path.dirname(plugin.path));
  return path.dirname(subject.path);
}

/** The folders down to it, less those that only name a skill, a plugin or a category of them. */
function foldersAbove(subject: Subject, top: string): string[] {
  const home = homeOf(subject);
  const folders = isInside(home, top) ? path.relative(top, home).split(path.sep).filter(Boolean) : [];
  const end = folders.findIndex((name) => name === 'skills' || name === 'commands');
  const below = end < 0 ? [] : folders.slice(end + 1, -1).filter((name) => isShelf(name) || /fixtures/.test(name));
  const above = end < 0 ? folders : folders.slice(0, end);
  return [...above.filter((_, index) => above[index - 1] !== 'plugins'), ...below];
}

/** Installers keep a skill in `.agents/skills`, and link to it from `.claude/skills`. */
function isLinkedForClaude({ path: file }: SkillSubject): boolean {
  const folder = path.dirname(file);
  const linked = path.join(folder, '..', '..', '..', '.claude', 'skills', path.basename(folder), path.basename(file));
  return exists(linked) && realPath(linked) === realPath(file);
}

function otherAgentsFolder(subject: Subject, folders: string[]): string | undefined {
  if (!isSkill(subject) || subject.plugin) return undefined;
  const isTheirs = (name: string): boolean =>
    !name.includes('claude') && (name.startsWith('.') || hasWordOf(AGENT_NAMES, name));
  const folder = folders.includes('.claude') ? undefined : folders.find(isTheirs);
  return folder && !isLinkedForClaude(subject) ? folder : undefined;
}

/** The folder from which the marketplace installs a plugin of the same name. */
function listedCopyOf(plugin: Plugin, top: string): string | undefined {
  if (isListed(plugin)) return undefined;
  const marketplace = openMarketplace({ source: 'directory' }, top);
  const entry = marketplace.catalogue.ok ? marketplace.catalogue.value.entries.get(plugin.prefix) : undefined;
  return entry && folderInMarketplace(marketplace, entry.source);
}

/** Claude Code loads no skill from inside another, where a SKILL.md is a template or a reference page. */
function enclosingSkillOf(subject: Subject, top: string): string | undefined {
  if (subject.kind !== 'skill' || subject.plugin || subject.verdict) return undefined;
  return ancestry(path.dirname(subject.path))
    .slice(1)
    .filter((folder) => isInside(folder, top) && path.basename(path.dirname(folder)) === 'skills')
    .find((folder) => exists(path.join(folder, SKILL_FILE)));
}

/** Only folders below the target count, so a fixture that the user names is rated in full. */
export function unshipped(subject: Subject): Unshipped | undefined {
  const { top } = subject;
  if (top === undefined) return undefined;
  const folders = foldersAbove(subject, top);
  const sample = folders.find((name) => holdsSamples(name) || isShelf(name));
  if (sample) return { reason: `It lies in ${excerpt(sample)}/, so it is probably not in use.`, gravest: 'low' };
  const enclosing = enclosingSkillOf(subject, top);
  if (enclosing)
    return {
      reason: `It is a file of the skill ${excerpt(path.basename(enclosing))}, and does not load by itself.`,
      gravest: 'low',
    };
  const theirs = otherAgentsFolder(subject, folders);
  if (theirs)
    return { reason: `It lies in ${excerpt(theirs)}/, so it is probably for another agent.`, gravest: 'medium' };
  const plugin = subject.kind === 'marketplace' ? undefined : subject.plugin;
  const copy = plugin && listedCopyOf(plugin, top);
  if (copy)
    return { reason: `The marketplace installs ${path.relative(top, copy)}/, not this copy.`, gravest: 'medium' };
  return subject.kind === 'plugin' && !isMeantAsPlugin(subject.plugin)
    ? { reason: 'The folder has no manifest, so it may not be meant as a plugin.', gravest: 'medium' }
    : undefined;
}
