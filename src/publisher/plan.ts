import type { JsonObject } from '../system/json.js';

export interface Step {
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

/** What one stage would do. Nothing happens until `apply`. */
export interface Plan {
  title: string;
  /** The folder that it works in. */
  root: string;
  /** None when all is done already. */
  steps: Step[];
  warnings: Warning[];
  reasons?: string[];
  notes?: string;
  /** The command's own JSON fields. */
  fields: JsonObject;
  /** What to say once it is done, or if it was done already. */
  outcome: string;
  /** Returns the address of what it made on GitHub, if anything. */
  apply(): Promise<string | undefined> | Promise<void>;
  /** That address, if it was there already. */
  url?: string;
}
