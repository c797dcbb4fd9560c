import { asObject } from '../../../system/json.js';
import type { CuratorRule } from '../rule.js';

export const noAuthor: CuratorRule = {
  id: 'no-author',
  group: 'quality',
  severity: 'low',
  summary: 'No author is stated',
  why: 'People who get the skill cannot tell whom to ask.',
  spares: "A plugin's skills, which take its author.",
  fix: 'Add metadata.author to the frontmatter, or author to plugin.json.',
  inSkill({ subject, frontmatter: { fields, state } }) {
    const keys = [...Object.keys(fields), ...Object.keys(asObject(fields.metadata))];
    const isCredited = keys.some((key) => /author|maintainer|owner/i.test(key));
    return subject.kind === 'skill' && !subject.plugin && !isCredited && state !== 'invalid'
      ? [{ message: 'It states no author.', fix: 'Add author under metadata in the frontmatter.' }]
      : [];
  },
  inPlugin: ({ root, manifest, subject }) =>
    root && manifest.author === undefined && subject.listing?.entry.author === undefined && !subject.plugin.fault
      ? [{ message: 'It states no author.', fix: 'Add "author": { "name": "…" } to plugin.json.' }]
      : [],
};
