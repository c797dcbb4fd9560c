// How a file comes into play, given what refers to it and how.
import path from 'node:path';
import type { Reference } from '../../code/references.js';
import { wordSet } from '../../system/pattern.js';
import type { Exposure } from './reading.js';

export interface Referrer {
  file: string;
  exposure: Exposure;
  /** Claude reads it, rather than an interpreter. */
  isDocument?: boolean;
  isHook?: boolean;
}

const PAGE_EXTENSIONS = wordSet('md markdown mdx mdc txt rst json jsonl yaml yml toml html xml csv tsv css svg');
const TEST_FOLDER = /(?:^|[\\/])(?:tests?|__tests__|evals?|fixtures?|testdata)[\\/]/;
const UPKEEP =
  /(?:^|[\\/])(?:\.github[\\/]|(?:CHANGELOG|CONTRIBUTING|TODOS?|Dockerfile)[\w.-]{0,20}$)|\.md\.(?:tmpl|template|j2)$/;
const TEST_NAME = /[._](?:test|spec)\.\w{1,8}$|^evals?\.\w{1,8}$|^test_\w{1,200}\.py$/;

/** Prose or data, going by its name. */
export function isPage(file: string): boolean {
  return PAGE_EXTENSIONS.has(path.extname(file).slice(1).toLowerCase());
}

export function isTestFile(relative: string): boolean {
  return TEST_FOLDER.test(relative) || TEST_NAME.test(path.basename(relative));
}

/** The project's own upkeep: its tests, history, CI and the sources of generated pages. */
export function isUpkeep(relative: string): boolean {
  return isTestFile(relative) || UPKEEP.test(relative);
}

/** Only running and importing pass an exposure on. `isOwn`: the target lies in the skill's own folder. */
export function exposureThrough(
  kind: Reference['kind'],
  { exposure, isDocument }: Referrer,
  target: string,
  isOwn: boolean,
): { exposure: Exposure; isRun?: boolean } | undefined {
  // Names lead from page to page through a whole repository. The plugin's own report has its scripts.
  if (kind === 'names' && exposure === 'reference' && !isOwn)
    return isPage(target) ? { exposure: 'unused' } : undefined;
  const isActive = kind === 'runs' || kind === 'imports';
  if (isPage(target) && (isDocument || kind !== 'runs')) {
    // Claude is told to follow the page, or is handed it by a hook.
    const isGiven = isDocument ? isActive && exposure === 'instructed' : kind === 'reads' && exposure === 'automatic';
    return { exposure: isGiven ? 'instructed' : 'reference' };
  }
  if (!isActive) return { exposure: 'reference' };
  if (exposure !== 'reference') return { exposure, isRun: true };
  return isDocument && isOwn ? { exposure: 'instructed', isRun: true } : { exposure };
}
