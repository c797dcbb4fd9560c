import semver from 'semver';
import { excerpt } from '../../../system/text.js';
import { atJson } from '../parsed-plugin.js';
import type { CuratorRule } from '../rule.js';

export const versionNotSemver: CuratorRule = {
  id: 'version-not-semver',
  group: 'plugin',
  severity: 'medium',
  summary: 'The version is not semver',
  why: 'It loads, but `claude plugin tag` refuses it and no dependency range can match it.',
  fix: 'Write it as 1.2.3.',
  inPlugin({ manifest, manifestFile, subject: { listing } }) {
    const version = manifest.version ?? listing?.entry.version;
    if (typeof version !== 'string' || (semver.valid(version) && /^\d/.test(version))) return [];
    const file = manifest.version === undefined && listing ? listing.marketplace.catalogueFile : manifestFile;
    return [{ ...atJson(file, version), message: `"${excerpt(version)}" is not of the form 1.2.3.` }];
  },
};
