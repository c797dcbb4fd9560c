// One earlier state of a plugin or skill, and how to pick one.

import type { Step } from '../../changes/plan.js';
import type { Install } from '../../claude/plugins/installs.js';
import { InputError } from '../../system/errors.js';
import { commandFor } from '../../system/shell-command.js';
import { nameSome } from '../../system/text.js';
import type { Tree } from '../../system/tree.js';

export const ID_LENGTH = 8;

export interface Version {
  /** The SHA-256 of its files. Its start is the id that people use. */
  digest: string;
  /** A plugin's own version. */
  version?: string;
  takenAt: number;
  /** Why it is there: `snapshot`, `before-update`, `after-update`, `before-rollback`, `fix`, `replaced` or `cache`. */
  reason: string;
  tree: Tree;
}

/** The return of one install, or one skill, to a version. */
export interface Rollback {
  id: string;
  install?: Install;
  /** The skill's folder or file, or the plugin's present folder. */
  path: string;
  target: Version;
  before: Tree;
  after: Tree;
  /** What it does beyond the place that the user is in. */
  warnings: string[];
  /** The digest of what is there now, if anything is. */
  wayBack?: string;
  steps: Step[];
}

export function idOf({ digest }: Pick<Version, 'digest'>): string {
  return digest.slice(0, ID_LENGTH);
}

/** The newest with that version or id. `versions` run from the oldest. */
export function versionNamed<T extends Version>(wanted: string, versions: T[], name: string): T {
  const byVersion = versions.filter(({ version }) => version?.replace(/^v/, '') === wanted.replace(/^v/, ''));
  const byStart =
    wanted.length < 4
      ? []
      : versions.filter(
          ({ digest, version = '' }) =>
            digest.startsWith(wanted) || (/^[\da-f]{12}/.test(version) && version.startsWith(wanted)),
        );
  // A copy that upskill kept has its record with it, and one in the cache has not.
  const matches = byVersion.length > 0 ? byVersion : byStart;
  const found = matches.findLast(({ reason }) => reason !== 'cache') ?? matches.at(-1);
  if (found) return found;
  const known = [...new Set(versions.map((version) => version.version ?? idOf(version)).reverse())];
  const next =
    known.length > 0
      ? `There are: ${nameSome(known, 8)}. See: ${commandFor('upskill history', name)}`
      : 'It has no history yet.';
  throw new InputError('not-found', `No copy of ${name} is named "${wanted}". ${next}`, { suggestions: known });
}

/** The one before the present state. What a rollback left behind is not earlier, so a second rollback goes on back. */
export function stepBack<T extends Version>(versions: T[], isPresent: (version: T) => boolean): T | undefined {
  const chosen = versions.filter(({ reason }) => reason !== 'before-rollback');
  const at = chosen.findLastIndex(isPresent);
  return (at < 0 ? chosen : chosen.slice(0, at)).findLast((version) => !isPresent(version));
}

export function nothingEarlier(name: string, hasHistory: boolean, howToStart: string): InputError {
  const next = hasHistory ? `To pick another, see: ${commandFor('upskill history', name)}` : howToStart;
  return new InputError('nothing-to-undo', `There is no earlier copy of ${name}. ${next}`);
}
