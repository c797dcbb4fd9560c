import path from 'node:path';
import { misplacedParts } from '../../../claude/plugins/misplaced.js';
import { entriesOf, exists, isFolder } from '../../../system/files.js';
import type { Severity } from '../../finding.js';
import { otherManifestIn } from '../other-agents.js';
import type { ParsedPlugin } from '../parsed-plugin.js';
import type { CuratorRule } from '../rule.js';

function hasTwin(from: string, to: string): boolean {
  return isFolder(from) ? entriesOf(from).every(({ name }) => exists(path.join(to, name))) : exists(to);
}

/** Nothing, if it holds nothing that Claude Code would load. */
function severityOf(from: string, to: string, { root = '', manifest, subject }: ParsedPlugin): Severity | undefined {
  const name = path.basename(to);
  // A hook may call its scripts from any folder.
  if (name === 'hooks' && !exists(path.join(from, 'hooks.json'))) return undefined;
  if (hasTwin(from, to)) return 'low';
  if (name === 'plugin.json') return subject.listing ? 'medium' : 'high';
  const isDeclaredElsewhere = manifest[name === '.mcp.json' ? 'mcpServers' : path.parse(name).name] !== undefined;
  const mayBeAnothers =
    path.dirname(from) === root && (otherManifestIn(root) || exists(path.join(root, 'plugin.json')));
  return isDeclaredElsewhere || mayBeAnothers ? 'medium' : 'critical';
}

export const partMisplaced: CuratorRule = {
  id: 'part-misplaced',
  group: 'plugin',
  severity: 'critical',
  summary: "A plugin's part is in the wrong folder",
  why: 'Skills, commands, agents and hooks belong at the root, with `hooks.json` in `hooks/`; only `plugin.json` belongs in `.claude-plugin/`. `claude plugin validate` says nothing of these.',
  spares:
    "A file that the manifest names. A spare twin of one that loads is LOW at most, and a file that may be another agent's is MEDIUM.",
  fix: 'Move it. upskill fix does that for a plugin that you are working on.',
  inPlugin: (parsed) =>
    misplacedParts(parsed.subject.plugin).flatMap(({ from, to }) => {
      const severity = severityOf(from, to, parsed);
      if (!severity) return [];
      const [found, wanted] = [from, to].map((place) => path.relative(parsed.root ?? '', place));
      const at = { file: from, cause: from, evidence: found, severity };
      if (severity === 'low')
        return {
          ...at,
          message: `Claude Code reads ${wanted}, and not this twin of it.`,
          fix: 'Keep only one of them.',
        };
      const effect = path.basename(from) === 'plugin.json' ? 'the plugin has no manifest' : 'nothing in it loads';
      return {
        ...at,
        message: `Claude Code does not read ${found}, so ${effect}.`,
        fix: `Move it to ${wanted}. upskill fix does that for a plugin that you are working on.`,
      };
    }),
};
