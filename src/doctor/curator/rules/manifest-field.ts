import { distance } from 'fastest-levenshtein';
import { ENTRY_FIELDS, MANIFEST_FIELDS } from '../../../claude/release.js';
import { isObject, type JsonObject } from '../../../system/json.js';
import { excerpt } from '../../../system/text.js';
import type { Hit } from '../../finding.js';
import { atJson } from '../parsed-plugin.js';
import type { CuratorRule } from '../rule.js';

const MAX_FIELDS = 20;

function unknownFields(declared: JsonObject, known: readonly string[], file: string): Hit[] {
  return Object.keys(declared)
    .filter((key) => !known.includes(key))
    .slice(0, MAX_FIELDS)
    .map((key) => {
      const written = key.slice(0, 60).toLowerCase().replace(/[-_]/g, '');
      const meant = known.find((field) => !(field in declared) && distance(field.toLowerCase(), written) <= 1);
      return {
        ...atJson(file, key),
        message: `Claude Code ignores "${excerpt(key)}".`,
        fix: meant && `Spell it ${meant}.`,
        severity: meant ? 'medium' : 'low',
      };
    });
}

export const manifestField: CuratorRule = {
  id: 'manifest-field',
  group: 'plugin',
  severity: 'medium',
  summary: 'A field of the manifest or the marketplace entry is ignored',
  why: '`author` must be an object, which is MEDIUM since `claude plugin validate` fails on it. An unknown field is LOW, or MEDIUM if it looks like a misspelt one.',
  fix: 'Correct or remove the field.',
  inPlugin({ manifest, manifestFile, subject: { listing } }) {
    const hits = [
      ...unknownFields(manifest, MANIFEST_FIELDS, manifestFile),
      ...(listing ? unknownFields(listing.entry, ENTRY_FIELDS, listing.marketplace.catalogueFile) : []),
    ];
    if (manifest.author === undefined || isObject(manifest.author)) return hits;
    return [
      {
        ...atJson(manifestFile, 'author'),
        message: '"author" is not an object, so Claude Code ignores it.',
        fix: 'Write "author": { "name": "…" }.',
      },
      ...hits,
    ];
  },
};
