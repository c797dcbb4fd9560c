import { idOf, type Rollback } from '../../manager/history/version.js';
import type { JsonObject } from '../../system/json.js';
import { exactChanges } from '../../system/tree.js';
import { facts, page, say, wrap } from '../layout.js';
import { prose, type Screen } from '../terminal.js';
import { ago } from '../words.js';
import { diffLines, paintedDiff } from './diff.js';
import { changeNames, installJson, installName, shortVersion } from './words.js';

export function rollbackJson(
  { id, install, path, target, before, after, warnings }: Rollback,
  withDiff: boolean,
): JsonObject {
  return {
    ...(install ? installJson(install) : { id, scope: null, projectPath: null }),
    kind: install ? 'plugin' : 'skill',
    path,
    warnings,
    from: install?.version ?? null,
    to: target.version ?? null,
    sha256: target.digest,
    files: exactChanges(before, after),
    ...(withDiff && { diff: diffLines(before, after).join('\n') }),
  };
}

export function renderRollbacks(returns: Rollback[], withDiff: boolean, screen: Screen): string {
  if (returns.length === 0) return page(say('That is what you have now, so there is nothing to do.', screen));
  return page(
    ...returns.flatMap(({ id, install, path, target, before, after, warnings }) => {
      const step = install
        ? `${shortVersion(install.version)} → ${shortVersion(target.version)}`
        : `back to ${idOf(target)}`;
      const isCached = target.reason === 'cache';
      const source = `${isCached ? "Claude Code's cache" : "upskill's copy"} ${idOf(target)}, ${ago(target.takenAt, screen.now)}`;
      return [
        [
          ...wrap(`${screen.colors.bold(prose(install ? installName(install) : id, screen))}: ${step}`, screen),
          ...facts(
            [
              ['Path', [!install && prose(path, screen)]],
              [
                'From',
                [source, isCached && 'Hooks and servers that its marketplace entry declares stay as they are now.'],
              ],
              ['Files', [changeNames(exactChanges(before, after), 8)]],
              ['Kept', [before.files.length > 0 && 'what is there now, your edits included']],
            ],
            screen,
          ),
          ...warnings.flatMap((warning) => say(warning, screen, screen.colors.yellow('Warning: '))),
        ],
        withDiff ? paintedDiff(before, after, screen) : [],
      ];
    }),
  );
}
