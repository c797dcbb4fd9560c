import semver from 'semver';
import { asString } from '../../../system/json.js';
import { excerpt } from '../../../system/text.js';
import { atJson } from '../parsed-plugin.js';
import type { CuratorRule } from '../rule.js';

export const versionDrift: CuratorRule = {
  id: 'version-drift',
  group: 'plugin',
  severity: 'high',
  summary: 'The marketplace and the manifest give different versions',
  why: "`plugin.json` wins, so raising only the entry's version delivers no update.",
  spares: 'An entry that only lags behind holds back no update, and is MEDIUM.',
  fix: 'State the version in plugin.json alone, or keep the two equal.',
  inPlugin({ manifest: { version }, manifestFile, subject: { listing } }) {
    const listed = asString(listing?.entry.version);
    if (typeof version !== 'string' || listed === undefined || listed === version) return [];
    const isEntryStale = semver.valid(version) && semver.valid(listed) && semver.gt(version, listed);
    return [
      {
        ...atJson(manifestFile, version),
        message: `plugin.json says ${excerpt(version)} and the marketplace says ${excerpt(listed)}. Claude Code goes by plugin.json.`,
        severity: isEntryStale ? 'medium' : 'high',
      },
    ];
  },
};
