import type { Plan } from '../changes/plan.js';
import type { JsonObject } from '../system/json.js';
import type { RepositoryAction } from './actions.js';

/** One line of a plan, as people and `--json` see it. */
export interface ShownStep {
  action:
    | 'create'
    | 'copy'
    | 'edit'
    | 'remove'
    | 'init'
    | 'commit'
    | 'create-repository'
    | 'add-remote'
    | 'tag'
    | 'push'
    | 'create-release'
    | 'open-pull-request';
  /** A path, a ref or a repository. */
  target: string;
  detail?: string;
}

export interface Warning {
  code: string;
  message: string;
}

/** What one stage would do. */
export interface StagePlan {
  title: string;
  /** The folder that it works in. */
  root: string;
  /** None when all is done already. */
  steps: ShownStep[];
  warnings: Warning[];
  reasons?: string[];
  notes?: string;
  /** The command's own JSON fields. */
  fields: JsonObject;
  /** What to say once it is done, or if it was done already. */
  outcome: string;
  changes: Plan<RepositoryAction>;
  /** Its address on GitHub, if that is there already. */
  url?: string;
}
