// Skills that lie near a place Claude Code reads, but not in one.
import path from 'node:path';
import { isInside, realPath } from '../../system/files.js';
import type { Setup } from '../setup.js';
import type { Found, Source } from '../skill.js';
import { ignored, type Verdict } from '../status.js';
import { withoutLinkedNearMisses } from './linked.js';
import { load, ruleOut } from './load.js';
import { skillsIn } from './local.js';
import { findSkillFiles, searchFolders } from './search.js';

/** Where other coding agents keep skills, in a home folder or a project. */
const OTHER_AGENTS_FOLDERS = `
  .agents .agent .augment .cline .codex .codeium/windsurf .config/agents .config/amp .config/goose .config/opencode
  .continue .copilot .cursor .factory .gemini .gemini/antigravity .github .goose .junie .kilocode .kiro .opencode
  .openhands .pi .pi/agent .qwen .roo .trae .windsurf`
  .trim()
  .split(/\s+/);

const MISSPELT_FOLDERS = ['skill', 'Skills'];

interface Stray {
  folder: string;
  source: Source;
  verdict: Verdict;
}

function straysBeside(base: string, claudeFolder: string, source: Source): Stray[] {
  const fix = `Move or link its folder into ${path.join(claudeFolder, 'skills')}.`;
  const stray = (folder: string, code: string): Stray => ({
    folder,
    source,
    verdict: ignored(code, `It is in ${folder}, which Claude Code does not read.`, fix),
  });
  return [
    ...OTHER_AGENTS_FOLDERS.map((name) => stray(path.join(base, name, 'skills'), 'other-agent-folder')),
    ...MISSPELT_FOLDERS.map((name) => stray(path.join(claudeFolder, name), 'wrong-folder')),
    stray(path.join(base, '.claude-plugin', 'skills'), 'inside-claude-plugin'),
  ];
}

function strayFolders({ locations }: Setup): Stray[] {
  const { home, config, walk, repositoryRoot } = locations;
  const movedAway = ignored(
    'config-dir-moved',
    `CLAUDE_CONFIG_DIR makes Claude Code read ${config} in place of ${path.join(home, '.claude')}.`,
    `Move or link its folder into ${path.join(config, 'skills')}.`,
  );
  const aboveRepository = ignored(
    'above-repository',
    `It is above the repository at ${repositoryRoot}, where Claude Code stops looking.`,
    `Move or link its folder into the repository's .claude/skills, or into ${path.join(config, 'skills')}.`,
  );
  const skillsOf = (folder: string): string => path.join(folder, '.claude', 'skills');
  const unread: Stray[] = [
    { folder: skillsOf(home), source: 'local', verdict: movedAway },
    ...locations.aboveRepository.map(
      (folder): Stray => ({ folder: skillsOf(folder), source: 'project', verdict: aboveRepository }),
    ),
  ];
  return [
    ...straysBeside(home, config, 'local'),
    ...walk.flatMap((folder) => straysBeside(folder, path.join(folder, '.claude'), 'project')),
    ...unread.filter(({ folder }) => realPath(folder) !== realPath(path.join(config, 'skills'))),
  ];
}

function belowWorkingFolder({ locations: { cwd, home } }: Setup): Found[] {
  // From the home folder or above it, every project on the machine is below.
  if (isInside(realPath(home), cwd)) return [];
  const found: Found[] = [];
  const visit = (folder: string, entries: { name: string }[]): boolean => {
    if (folder === cwd || !entries.some(({ name }) => name === '.claude')) return true;
    const verdict: Verdict = {
      status: 'conditional',
      code: 'below-working-folder',
      message: `It loads only after Claude reads a file in ${folder}.`,
      fix: `Start Claude Code there, or move its folder into ${path.join(cwd, '.claude', 'skills')}.`,
    };
    found.push(...ruleOut(skillsIn(path.join(folder, '.claude', 'skills'), { source: 'project' }, []), verdict));
    return true;
  };
  searchFolders(cwd, { depth: 4, folders: 1000 }, visit, (entry) => entry.isDirectory() && !entry.name.startsWith('.'));
  return found;
}

/** A stray is read last, since many turn out to be linked into place and have been read there. */
export function withNearMissesElsewhere(found: Found[], setup: Setup): Found[] {
  const strays = new Set(
    strayFolders(setup).flatMap(({ folder, source, verdict }) =>
      findSkillFiles(folder).map(
        (file): Found => ({ id: path.basename(path.dirname(file)), kind: 'skill', source, path: file, verdict }),
      ),
    ),
  );
  const all = withoutLinkedNearMisses([...found, ...belowWorkingFolder(setup), ...strays]);
  return all.map((item) => (strays.has(item) ? load(item) : item));
}
