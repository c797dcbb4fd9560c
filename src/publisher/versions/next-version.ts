import semver from 'semver';
import { InputError } from '../../system/errors.js';
import type { Level } from './changes.js';
import { isVersion } from './releases.js';

export const FIRST_VERSION = '1.0.0';
const STEPS = ['major', 'minor', 'patch', 'prerelease'] as const;

/** A version as people write them, such as "v1.2" or "3", in full. */
export function fullVersion(text: string | undefined): string | undefined {
  return isVersion(text) ? text : semver.coerce(text, { includePrerelease: true, loose: true })?.version;
}

/** Refuses what is neither a level nor a version. */
export function checkRequest(request: string | undefined): void {
  if (request === undefined || STEPS.some((step) => step === request) || isVersion(request.replace(/^v/, ''))) return;
  throw new InputError(
    'usage',
    `"${request}" is not a level or a version. Give ${STEPS.join(', ')}, or one like 1.2.0.`,
  );
}

/** A first prerelease leads up to the version that the changes call for. */
export function nextVersion(current: string | undefined, request: string, suggested: Level = 'patch'): string {
  const step = STEPS.find((candidate) => candidate === request);
  if (!step) {
    const version = request.replace(/^v/, '');
    if (current && semver.lt(version, current))
      throw new InputError(
        'version-too-low',
        `${version} is lower than ${current}, and users would be moved back to it.`,
      );
    return version;
  }
  if (!current) return step === 'prerelease' ? `${FIRST_VERSION}-rc.0` : FIRST_VERSION;
  const isFirstPrerelease = step === 'prerelease' && !semver.prerelease(current);
  return (isFirstPrerelease ? semver.inc(current, `pre${suggested}`, 'rc') : semver.inc(current, step)) ?? current;
}

export function highest(first: string, ...others: (string | undefined)[]): string {
  return others.reduce<string>((best, one) => (one && semver.gt(one, best) ? one : best), first);
}
