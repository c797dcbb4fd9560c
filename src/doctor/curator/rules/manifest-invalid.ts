import path from 'node:path';
import { readManifest } from '../../../claude/plugins/manifest.js';
import { checkEntry } from '../../../claude/plugins/marketplace.js';
import { readText } from '../../../system/files.js';
import type { Hit } from '../../finding.js';
import { MAX_FILE_BYTES } from '../../limits.js';
import { atJson } from '../parsed-plugin.js';
import type { CuratorRule } from '../rule.js';

function refusal(file: string, detail: string, whole: string): Hit {
  const line = /on line (\d+)/.exec(detail)?.[1];
  const at = line
    ? { line: Number(line), evidence: readText(file, MAX_FILE_BYTES)?.split('\n')[Number(line) - 1] }
    : atJson(file, /value: (\w+)/.exec(detail)?.[1]);
  return { ...at, file, message: `${path.basename(file)} ${detail}. Claude Code drops the whole ${whole}.` };
}

export const manifestInvalid: CuratorRule = {
  id: 'manifest-invalid',
  group: 'plugin',
  severity: 'critical',
  summary: 'plugin.json or marketplace.json is refused',
  why: 'A trailing comma, a missing name or a value of the wrong type makes Claude Code drop the whole plugin or marketplace.',
  fix: 'Correct the file.',
  inPlugin({ root, manifestFile, subject: { plugin, listing } }) {
    const read = root ? readManifest(root) : undefined;
    if (read && !read.ok) return [refusal(manifestFile, read.detail, 'plugin')];
    if (!listing) return [];
    const entry = checkEntry(listing.entry);
    const at = atJson(listing.marketplace.catalogueFile, listing.entry.name);
    if (!entry.ok) return [{ ...at, message: `Its marketplace entry ${entry.detail}.` }];
    return plugin.fault?.code === 'conflicting-manifests'
      ? [{ ...at, message: plugin.fault.message, fix: plugin.fault.fix }]
      : [];
  },
  inMarketplace: ({ marketplace: { catalogue, catalogueFile } }) =>
    catalogue.ok ? [] : [refusal(catalogueFile, catalogue.detail, 'marketplace')],
};
