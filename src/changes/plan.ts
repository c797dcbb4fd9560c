// A plan is plain data. Each step says what it expects to find, and applying stops if that is not so.

import type { InstallRecord } from '../claude/plugins/registry.js';
import type { FolderMode } from '../system/tree.js';
import type { Entry } from './entry.js';
import type { NewRecord } from './snapshots.js';

/** Writes one file, through any link. */
export interface WriteStep {
  type: 'write';
  path: string;
  /** Where the links led when the plan was made. */
  realPath: string;
  /** The SHA-256 of what the plan saw, or null for a new file. */
  expected: string | null;
  content: Buffer | { copyOf: string; sha256: string };
  mode?: number;
  /** A rename would replace a read-only file too. */
  sparesReadOnly?: boolean;
}

/** Puts a folder, file or link in place of what is at a path. Without `entry`, it only removes that. */
export interface ReplaceStep {
  type: 'replace';
  path: string;
  location: string;
  /** The fingerprint of what the plan saw. */
  expected: string;
  /** Its content must be in the store. */
  entry?: Entry;
  /** It is only a mark of Claude Code's, so the journal needs no record of it. */
  isMark?: boolean;
  /** After a kill it counts as finished only together with the next step. */
  goesWithNext?: boolean;
}

/** `move` also removes the folders that it empties. `link` leaves `path` where it is, and makes `to` lead to it. */
export interface MoveStep {
  type: 'move' | 'link';
  path: string;
  to: string;
  locations: [from: string, to: string];
  /** `file`, `folder`, or `link to` and a target. */
  expected: string;
  /** For the folders that it makes, by absolute path. */
  modes?: FolderMode[];
}

/** Removes those of these folders that are empty, in this order. */
export interface PruneStep {
  type: 'prune';
  folders: string[];
}

/** Changes nothing, and stops the change unless a path is as the plan saw it. */
export interface CheckStep {
  type: 'check';
  path: string;
  location: string;
  expected: string;
  /** Claude Code's marks in an installed copy do not count. */
  isInstalledCopy?: boolean;
}

/** Stops the change if an install or a running session has this folder of the plugin cache. */
export interface UnusedStep {
  type: 'check-unused';
  path: string;
}

/** Adds a record to the journal, with a copy of each file that it lists. */
export interface RecordStep {
  type: 'record';
  record: NewRecord;
}

/** Sets keys of the state file. A key with no value is removed. */
export interface StateStep {
  type: 'state';
  path: string;
  edits: { key: string[]; value?: unknown }[];
}

/** One install in Claude Code's registry, before and after. A missing side means that it has no record. */
export interface RegistryEdit {
  id: string;
  before?: InstallRecord;
  after?: InstallRecord;
}

export interface RegistryStep {
  type: 'registry';
  path: string;
  edits: RegistryEdit[];
}

/** Commits these files and no others. */
export interface CommitStep {
  type: 'commit';
  root: string;
  files: string[];
  message: string;
  /** HEAD as the plan saw it. */
  parent: string;
}

/** Work that only one feature knows how to do, such as a push. The feature passes in what performs `action`. */
export interface FeatureStep<Action> {
  type: 'feature';
  action: Action;
  paths: string[];
  /** It waits on the network and has nothing to take back, so Ctrl-C need not wait for it. */
  isInterruptible?: boolean;
}

export type Step<Action = never> =
  | WriteStep
  | ReplaceStep
  | MoveStep
  | PruneStep
  | CheckStep
  | UnusedStep
  | RecordStep
  | StateStep
  | RegistryStep
  | CommitStep
  | FeatureStep<Action>;

/** All of these steps happen, or none does. */
export type Change<Action = never> = Step<Action>[];

/** A change that is finished stays, even if a later one fails. */
export type Plan<Action = never> = Change<Action>[];

function pathsOfStep(step: Step<unknown>): string[] {
  switch (step.type) {
    case 'write':
      return [step.path, step.realPath];
    case 'replace':
    case 'state':
    case 'registry':
      return [step.path];
    case 'move':
      return [step.path, step.to];
    case 'link':
      return [step.to];
    case 'prune':
      return step.folders;
    case 'commit':
      return [step.root];
    case 'feature':
      return step.paths;
    case 'check':
    case 'check-unused':
    case 'record':
      return [];
  }
}

/** Every file and folder that a plan changes, apart from upskill's store and the folders around a new file. */
export function pathsOf(plan: Plan<unknown>): string[] {
  return [...new Set(plan.flat().flatMap(pathsOfStep))];
}
