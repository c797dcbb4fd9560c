import type { Step } from '../../changes/plan.js';
import type { Install } from '../../claude/plugins/installs.js';
import type { FaultKind } from './kinds.js';

export interface Fault {
  kind: FaultKind;
  path: string;
  message: string;
  action: 'restore-folder' | 'remove-record' | 'remove' | 'settle-rollback' | 'none';
  /** The size of what `remove` deletes. */
  bytes?: number;
  install?: Install;
  /** For `remove-record`, only what must still hold: all records go in one write. */
  steps: Step[];
}
