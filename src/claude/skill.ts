import type { Loss } from '../skill/losses.js';
import type { SkillFile } from '../skill/skill-file.js';
import type { Plugin } from './plugins/plugin.js';
import type { Reason, Status, Verdict } from './status.js';

export const SOURCES = ['plugin', 'local', 'project', 'managed'] as const;
export type Source = (typeof SOURCES)[number];

/** Something on disk that is, or was meant to be, a skill or command. */
export interface Found {
  id: string;
  kind: 'skill' | 'command';
  source: Source;
  path: string;
  plugin?: Plugin;
  /** Absent when it could not be read; `verdict` then says why. */
  file?: SkillFile;
  /** Of the file that was read. */
  modifiedAt?: number;
  /** The text of a command that is written into its plugin's manifest. */
  inlineText?: string;
  /** Set when its place or its plugin already rules it out. */
  verdict?: Verdict;
  /** The `--add-dir` folder that it came from. */
  addedFolder?: string;
}

export interface Usage {
  count: number;
  lastUsedAt: number;
}

/** A found skill, and what Claude Code does with it. */
export interface Skill extends Omit<Found, 'verdict'> {
  /** `path` with its links resolved. */
  realPath: string;
  status: Status;
  reason: Reason | null;
  alias?: string;
  /** Exactly what the model is sent. */
  entry: string | null;
  /** What it would be sent with room to spare. */
  fullEntry?: string;
  invocable: boolean;
  /** The skill that has taken its id, or that loads its file. */
  shadowedBy?: Skill;
  usage?: Usage;
  /** What is lost between its file and its entry. */
  losses: Loss[];
}

/** A row that stands for a plugin whose files are gone, since its skills cannot be named. */
export function isPlaceholder({ plugin }: Pick<Found, 'plugin'>): boolean {
  return plugin !== undefined && !plugin.root;
}
