import type { Verdict } from '../status.js';
import type { Manifest } from './manifest.js';
import type { Entry } from './marketplace.js';
import type { InstallRecord } from './registry.js';

export const SKILLS_DIR_MARKETPLACE = 'skills-dir';

/** A plugin that is installed or enabled, whether or not it loads. */
export interface Plugin {
  /** `name@marketplace` */
  id: string;
  /** What the ids of its skills start with. */
  prefix: string;
  /** Where its files are read from; absent when there are none. */
  root?: string;
  /** How far its links may lead, if beyond `root`: a marketplace that is read in place. */
  linkBoundary?: string;
  /** The file or folder to look at when it does not load. */
  path: string;
  manifest?: Manifest;
  /** Its marketplace entry, as recorded at install if it was. */
  entry?: Entry;
  version?: string;
  /** The version in the local copy of its marketplace. */
  offeredVersion?: string;
  /** The install that this session uses. */
  record?: InstallRecord;
  records: InstallRecord[];
  /** The settings file that switches it on or off. */
  switchedIn?: string;
  /** Its key in `enabledPlugins`, which is an older id if its marketplace has renamed it. */
  switchKey?: string;
  /** What would stop it even if it were switched on. */
  fault?: Verdict;
  /** Why it does not load. */
  verdict?: Verdict;
}
