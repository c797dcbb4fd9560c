import path from 'node:path';
import { misplacedParts } from '../../../claude/plugins/misplaced.js';
import type { CuratorRule } from '../rule.js';

export const partMisplaced: CuratorRule = {
  id: 'part-misplaced',
  group: 'plugin',
  severity: 'critical',
  summary: "A plugin's part is in the wrong folder",
  why: 'Skills, commands, agents and hooks belong at the root, with `hooks.json` in `hooks/`; only `plugin.json` belongs in `.claude-plugin/`. `claude plugin validate` says nothing of these.',
  spares: 'A file that the manifest names, or that has a twin in the right place.',
  fix: 'Move it. upskill fix does that for a plugin that you are working on.',
  inPlugin: ({ root, subject }) =>
    misplacedParts(subject.plugin).map(({ from, to }) => {
      const [found, wanted] = [from, to].map((place) => path.relative(root ?? '', place));
      const isManifest = path.basename(from) === 'plugin.json';
      const message = `Claude Code does not read ${found}, so ${isManifest ? 'the plugin has no manifest' : 'nothing in it loads'}.`;
      return {
        file: from,
        evidence: found,
        message,
        fix: `Move it to ${wanted}. upskill fix does that for a plugin that you are working on.`,
        severity: isManifest ? 'high' : 'critical',
      };
    }),
};
