import { asString } from '../../../system/json.js';
import { excerpt } from '../../../system/text.js';
import { atJson } from '../parsed-plugin.js';
import type { CuratorRule } from '../rule.js';

export const entryNameMismatch: CuratorRule = {
  id: 'entry-name-mismatch',
  group: 'plugin',
  severity: 'medium',
  summary: 'The marketplace and the manifest give different names',
  why: "People install it under the entry's name, and its skills take the manifest's as their prefix.",
  fix: 'Use one name in both files.',
  inPlugin({ manifest: { name }, manifestFile, subject: { listing } }) {
    const listed = asString(listing?.entry.name);
    if (typeof name !== 'string' || listed === undefined || listed === name) return [];
    return [
      {
        ...atJson(manifestFile, name),
        message: `It is installed as ${excerpt(listed)}, but its skills are named ${excerpt(name)}:….`,
      },
    ];
  },
};
