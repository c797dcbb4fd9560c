import type { Install } from '../../claude/plugins/installs.js';
import { idOf, type Version } from '../../manager/history/version.js';
import type { JsonObject } from '../../system/json.js';
import { changesBetween, type Tree } from '../../system/tree.js';
import { facts, page, wrap } from '../layout.js';
import { prose, type Screen } from '../terminal.js';
import { ago } from '../words.js';
import { diffLines, paintedDiff } from './diff.js';
import { changeNames, installJson, installName, say, shortVersion } from './words.js';

/** The return of one install, or one skill, to a version. */
export interface Return {
  id: string;
  install?: Install;
  target: Version;
  before: Tree;
  after: Tree;
}

export function returnJson({ id, install, target, before, after }: Return, withDiff: boolean): JsonObject {
  return {
    ...(install ? installJson(install) : { id, scope: null, projectPath: null }),
    kind: install ? 'plugin' : 'skill',
    from: install?.version ?? null,
    to: target.version ?? null,
    sha256: target.digest,
    files: changesBetween(before.files, after.files),
    ...(withDiff && { diff: diffLines(before, after).join('\n') }),
  };
}

export function renderReturns(returns: Return[], withDiff: boolean, screen: Screen): string {
  if (returns.length === 0) return page(say('That is what you have now, so there is nothing to do.', screen));
  return page(
    ...returns.flatMap(({ id, install, target, before, after }) => {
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
              [
                'From',
                [source, isCached && 'Hooks and servers that its marketplace entry declares stay as they are now.'],
              ],
              ['Files', [changeNames(changesBetween(before.files, after.files), 8)]],
              ['Kept', [before.files.length > 0 && 'what is there now, your edits included']],
            ],
            screen,
          ),
        ],
        withDiff ? paintedDiff(before, after, screen) : [],
      ];
    }),
  );
}
