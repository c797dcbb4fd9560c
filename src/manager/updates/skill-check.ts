import type { Standing } from './check.js';

export interface SkillPlace {
  id: string;
  /** A real path. */
  folder: string;
}

export interface SkillCheck extends SkillPlace, Standing {
  source: 'git' | 'npx-skills';
  installed: string | null;
  /** What updates it. */
  command: string | null;
  /** A file that changes when it is updated. */
  stampFile?: string;
}
