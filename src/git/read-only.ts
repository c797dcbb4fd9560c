// Keeps a read from fetching, and from starting a program that the repository's config names. For filters, see filters.ts.
import { randomUUID } from 'node:crypto';
import type { Environment } from '../system/context.js';
import { commandIndex, commandOf, configArgs } from './arguments.js';

const NO_PROGRAMS = [
  '--no-pager',
  '--no-optional-locks',
  ...configArgs([
    // A signature is checked by gpg.program, and a default format can ask for one with %G?.
    'log.showSignature=false',
    'format.pretty=medium',
    // These start git in each submodule, which has a config of its own.
    'diff.submodule=short',
    'status.submoduleSummary=false',
    'submodule.recurse=false',
    // Newer git also takes hooks from its config, and `git diff` refreshes the index.
    'hook.post-index-change.enabled=false',
  ]),
];

const NO_DIFF_DRIVERS = ['--no-ext-diff', '--no-textconv'];
/** A submodule's commit is compared. Its files are not, since its own filters would run. */
const NO_SUBMODULE_FILES = '--ignore-submodules=dirty';
const FLAGS: Readonly<Record<string, string[]>> = {
  status: [NO_SUBMODULE_FILES],
  diff: [...NO_DIFF_DRIVERS, NO_SUBMODULE_FILES],
  'diff-files': [NO_SUBMODULE_FILES],
  'diff-index': [NO_SUBMODULE_FILES],
  log: NO_DIFF_DRIVERS,
  show: NO_DIFF_DRIVERS,
  blame: ['--no-textconv'],
};

/** To be used together with `NO_HOOKS`. */
export function readOnlyArgs(args: string[]): string[] {
  const end = commandIndex(args) + 1;
  return [...NO_PROGRAMS, ...args.slice(0, end), ...(FLAGS[commandOf(args)] ?? []), ...args.slice(end)];
}

/**
 * A partial clone fetches what it lacks. Older git ignores GIT_NO_LAZY_FETCH, so no real protocol is allowed either.
 * The name is random because a config can define any protocol that it can name: `alias.remote-none` serves `none::`.
 */
export const OFFLINE: Environment = { GIT_NO_LAZY_FETCH: '1', GIT_ALLOW_PROTOCOL: randomUUID() };
