import { distance } from 'fastest-levenshtein';
import { MANIFEST_FIELDS } from '../../../claude/release.js';
import { isObject } from '../../../system/json.js';
import { excerpt } from '../../../system/text.js';
import type { Hit } from '../../finding.js';
import { atJson } from '../plugin-patient.js';
import type { CuratorRule } from '../rule.js';

const MAX_FIELDS = 20;

export const manifestField: CuratorRule = {
  id: 'manifest-field',
  group: 'plugin',
  severity: 'medium',
  summary: 'A field of the manifest is ignored',
  why: '`author` must be an object, which is MEDIUM since `claude plugin validate` fails on it. An unknown field is LOW, or MEDIUM if it looks like a misspelt one.',
  fix: 'Correct or remove the field.',
  inPlugin({ manifest, manifestFile }) {
    const hits = Object.keys(manifest)
      .filter((key) => !MANIFEST_FIELDS.includes(key))
      .slice(0, MAX_FIELDS)
      .map((key): Hit => {
        const meant = MANIFEST_FIELDS.find(
          (field) =>
            !(field in manifest) &&
            distance(field.toLowerCase(), key.slice(0, 60).toLowerCase().replace(/[-_]/g, '')) <= 1,
        );
        return {
          ...atJson(manifestFile, key),
          message: `Claude Code ignores "${excerpt(key)}".`,
          fix: meant && `Spell it ${meant}.`,
          severity: meant ? 'medium' : 'low',
        };
      });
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
