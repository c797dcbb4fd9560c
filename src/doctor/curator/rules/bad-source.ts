import { folderInMarketplace } from '../../../claude/plugins/marketplace.js';
import { isFolder } from '../../../system/files.js';
import { isObject } from '../../../system/json.js';
import { atJson } from '../parsed-plugin.js';
import type { CuratorRule } from '../rule.js';

export const badSource: CuratorRule = {
  id: 'bad-source',
  group: 'plugin',
  severity: 'critical',
  summary: "A marketplace entry's source leads nowhere",
  why: 'A relative source must start with `./`, stay inside the marketplace, and exist. `claude plugin validate` misses a folder that is not there.',
  fix: 'Point "source" at the plugin\'s folder, as in "./plugins/name".',
  inPlugin({ subject: { listing } }) {
    const source = listing?.entry.source;
    if (!listing || isObject(source)) return [];
    const folder = folderInMarketplace(listing.marketplace, source);
    if (folder && isFolder(folder)) return [];
    const cause = folder ? 'does not exist' : source === undefined ? 'is missing' : 'must start with ./ and have no ..';
    return [
      {
        ...atJson(listing.marketplace.catalogueFile, source ?? listing.entry.name),
        message: `Its source ${cause}, so the plugin cannot be installed.`,
        cause: listing.marketplace.catalogueFile,
      },
    ];
  },
};
