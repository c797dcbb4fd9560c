// The documents beside a SKILL.md, which cost tokens only when Claude reads them.
import type { Dirent } from 'node:fs';
import path from 'node:path';
import { isSkillFileName, searchFolders } from '../../claude/discovery/search.js';
import { MAX_COMMAND_OR_PLUGIN_BYTES } from '../../claude/release.js';
import type { Skill } from '../../claude/skill.js';
import { sumOf } from '../../system/collections.js';
import { readText } from '../../system/files.js';

const DOCUMENT = /\.(md|mdx|markdown|txt|rst)$/i;
const ABOUT_THE_FOLDER = /^(readme|licen[cs]e|notice|changelog|contributing)\b/i;
const LIMITS = { depth: 6, folders: 200 };
const MAX_FILES = 500;
/** What follows is priced at the same rate, and not held in memory. */
const MAX_KEPT_LENGTH = 8 * 1024 * 1024;
const SAMPLES = 12;
const SAMPLE_LENGTH = 500;

type Count = (text: string) => number;

function documentsOf(skillFile: string): string[] {
  const root = path.dirname(skillFile);
  const files: string[] = [];
  const visit = (folder: string, entries: Dirent[]): boolean => {
    const isAnotherSkill = folder !== root && entries.some(({ name }) => isSkillFileName(name));
    const names = isAnotherSkill ? [] : entries.map(({ name }) => name);
    const documents = names.filter((name) => DOCUMENT.test(name) && !ABOUT_THE_FOLDER.test(name));
    files.push(...documents.slice(0, MAX_FILES).map((name) => path.join(folder, name)));
    return !isAnotherSkill;
  };
  searchFolders(root, LIMITS, visit, (entry) => entry.isDirectory() && !entry.name.startsWith('.'));
  return files
    .filter((file) => file !== skillFile)
    .sort()
    .slice(0, MAX_FILES);
}

/** References can run to megabytes, so evenly spaced samples stand for the whole. */
function sampledTokens(text: string, count: Count): number {
  if (text.length <= SAMPLES * SAMPLE_LENGTH) return count(text);
  const starts = Array.from({ length: SAMPLES }, (_, index) => Math.floor((index * text.length) / SAMPLES));
  const sampled = sumOf(starts, (start) => count(text.slice(start, start + SAMPLE_LENGTH)));
  return Math.round((sampled * text.length) / (SAMPLES * SAMPLE_LENGTH));
}

export function referenceCost({ kind, path: file }: Skill, count: Count): { files: number; tokens: number } {
  const files = kind === 'skill' ? documentsOf(file) : [];
  const kept: string[] = [];
  let [read, length, keptLength] = [0, 0, 0];
  for (const name of files) {
    const text = readText(name, MAX_COMMAND_OR_PLUGIN_BYTES);
    if (text === undefined) continue;
    read++;
    length += text.length;
    if (keptLength > MAX_KEPT_LENGTH) continue;
    kept.push(text);
    keptLength += text.length;
  }
  return { files: read, tokens: Math.round(sampledTokens(kept.join('\n'), count) * (length / keptLength || 1)) };
}
