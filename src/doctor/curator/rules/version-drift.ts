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
  fix: 'State the version in plugin.json alone, or keep the two equal.',
  inPlugin({ manifest: { version }, manifestFile, subject: { listing } }) {
    const listed = asString(listing?.entry.version);
    if (typeof version !== 'string' || listed === undefined || listed === version) return [];
    return [
      {
        ...atJson(manifestFile, version),
        message: `plugin.json says ${excerpt(version)} and the marketplace says ${excerpt(listed)}. Claude Code goes by plugin.json.`,
      },
    ];
  },
};
