import path from 'node:path';
import { groupBy } from '../../system/collections.js';
import { inspect, realPath } from '../../system/files.js';
import { compareNames } from '../../system/text.js';
import { listOrReport } from '../problems.js';
import { ignored, type Problem, type Verdict } from '../status.js';
import { unreadable } from './load.js';
import { isSkillFileName, leadsToFolder } from './search.js';
import type { Slot } from './skills-folder.js';

const MAX_DEPTH = 64;

const UPPER_CASE_EXTENSION = ignored(
  'wrong-file-name',
  'Claude Code reads a command only if its file ends in a lower-case .md.',
  'Rename the file.',
);
const LINK_IN_PLUGIN = ignored(
  'link-in-plugin',
  "Claude Code does not follow links among a plugin's commands.",
  'Replace the link with a copy.',
);

function hiddenBy(skillFile: string): Verdict {
  const message = `${skillFile} makes its folder one command, which hides the other files there.`;
  return ignored('beside-skill-file', message, 'If it is meant as a command, move it out of that folder.');
}

/** By path, except that each folder's files stay together, at the place of its first. */
function inPluginOrder(slots: Slot[]): Slot[] {
  const byPath = slots.toSorted(
    (a, b) => Number(Boolean(a.verdict)) - Number(Boolean(b.verdict)) || compareNames(a.path, b.path),
  );
  return [...groupBy(byPath, (slot) => path.dirname(slot.path)).values()].flat();
}

/**
 * The Markdown files below a commands folder, named by their path with a colon for each folder.
 * In a plugin, links are not followed, `.MD` counts, and a SKILL.md hides the folders below it too.
 */
export function scanCommandsFolder(root: string, isPlugin: boolean, problems: Problem[]): Slot[] {
  const visited = new Set<string>();

  function scan(folder: string, parts: string[]): Slot[] {
    const identity = realPath(folder);
    if (visited.has(identity) || parts.length > MAX_DEPTH) return [];
    visited.add(identity);
    const entries = listOrReport(folder, problems);
    const isMarkdown = (name: string): boolean => (isPlugin ? name.toLowerCase() : name).endsWith('.md');
    const skillFiles = entries.filter(
      (entry) => isSkillFileName(entry.name) && isMarkdown(entry.name) && !entry.isDirectory(),
    );
    const skillFile = skillFiles.map(({ name }) => name).sort()[0];

    // Real folders go first, so that a link beside one does not take its name.
    return entries
      .sort((a, b) => Number(a.isSymbolicLink()) - Number(b.isSymbolicLink()))
      .flatMap((entry): Slot[] => {
        const location = path.join(folder, entry.name);
        const slot = { name: [...parts, entry.name.replace(/\.md$/, '')].join(':'), path: location };
        const isFolder = leadsToFolder(entry, folder);
        if (entry.isSymbolicLink()) {
          const target = inspect(location);
          if (!target.ok) return [{ ...slot, verdict: unreadable(location, target) }];
          if (isPlugin) return isFolder || isMarkdown(entry.name) ? [{ ...slot, verdict: LINK_IN_PLUGIN }] : [];
        }
        if (isFolder)
          return entry.name === 'node_modules' || (isPlugin && skillFile) ? [] : scan(location, [...parts, entry.name]);
        if (entry.name === skillFile) return [{ name: parts.join(':') || path.basename(folder), path: location }];
        if (!isMarkdown(entry.name))
          return /\.md$/i.test(entry.name) ? [{ ...slot, verdict: UPPER_CASE_EXTENSION }] : [];
        return [skillFile ? { ...slot, verdict: hiddenBy(path.join(folder, skillFile)) } : slot];
      });
  }

  const slots = scan(root, []);
  return isPlugin ? inPluginOrder(slots) : slots.sort((a, b) => (a.path < b.path ? -1 : 1));
}
