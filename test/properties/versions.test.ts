import fc from 'fast-check';
import semver from 'semver';
import { expect, test } from 'vitest';
import { nextVersion } from '../../src/publisher/versions/next-version.js';
import { sectionOf, withSection } from '../../src/publisher/versions/notes.js';
import { seeded } from '../support/properties.js';

const version = fc
  .tuple(fc.nat(20), fc.nat(20), fc.nat(20), fc.constantFrom('', '', '-rc.0', '-rc.9', '-beta', '-0', '+build.1'))
  .map(([major, minor, patch, rest]) => `${major}.${minor}.${patch}${rest}`);
const step = fc.constantFrom('major', 'minor', 'patch', 'prerelease');

test('every bump goes up, and only a prerelease step gives a prerelease', () => {
  fc.assert(
    fc.property(version, step, fc.constantFrom('major', 'minor', 'patch'), (current, request, suggested) => {
      const next = nextVersion(current, request, suggested);
      expect(semver.gt(next, current)).toBe(true);
      expect(semver.prerelease(next) !== null).toBe(request === 'prerelease');
    }),
    seeded(500),
  );
});

test('an exact version is taken unless it is lower', () => {
  fc.assert(
    fc.property(version, version, (current, wanted) => {
      if (semver.lt(wanted, current)) expect(() => nextVersion(current, wanted)).toThrow('is lower');
      else expect(nextVersion(current, `v${wanted}`)).toBe(wanted);
    }),
    seeded(200),
  );
});

test('after any run of bumps, each version still has its own notes', () => {
  const start = fc.constantFrom(
    undefined,
    '\uFEFF# Changes\r\n',
    '# Changes\n\n## [Unreleased]\n',
    'Words, and no heading',
  );
  fc.assert(
    fc.property(start, version, fc.array(step, { minLength: 1, maxLength: 6 }), (opening, first, steps) => {
      const versions = [first];
      for (const request of steps) versions.push(nextVersion(versions.at(-1), request));
      const notes = versions.reduce(
        (text, next, index) => withSection(text, { version: next, prefix: '', draft: `- Change ${index}`, now: 0 }),
        opening,
      );
      expect(versions.map((one) => sectionOf(notes ?? '', one, ''))).toEqual(
        versions.map((_, index) => `- Change ${index}`),
      );
    }),
    seeded(150),
  );
});
