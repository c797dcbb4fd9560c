import type { ParsedSkill } from '../parsed-skill.js';
import type { CuratorRule } from '../rule.js';

function hasVersion({ frontmatter: { version, fields }, subject }: ParsedSkill): boolean {
  return (version ?? fields.version ?? subject.plugin?.manifest?.version) !== undefined;
}

export const noVersion: CuratorRule = {
  id: 'no-version',
  group: 'quality',
  severity: 'low',
  summary: 'No version is stated',
  why: 'Without one, nobody can tell which copy they have.',
  spares: "A plugin's skills, which take its version.",
  fix: 'Add metadata.version to the frontmatter, or version to plugin.json.',
  inSkill: (parsed) =>
    parsed.subject.kind === 'skill' &&
    !parsed.subject.plugin &&
    !hasVersion(parsed) &&
    parsed.frontmatter.state !== 'invalid'
      ? [{ message: 'It states no version.', fix: 'Add version under metadata in the frontmatter.' }]
      : [],
  inPlugin: ({ root, manifest, subject }) =>
    root && manifest.version === undefined && subject.listing?.entry.version === undefined && !subject.plugin.fault
      ? [
          {
            message: 'It states no version, so every commit to its repository counts as an update.',
            fix: 'Add "version" to plugin.json.',
          },
        ]
      : [],
  praise: (parsed) => hasVersion(parsed) && 'it has a version',
};
