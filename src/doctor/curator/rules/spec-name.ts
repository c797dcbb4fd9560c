import path from 'node:path';
import { excerpt } from '../../../system/text.js';
import { atField } from '../parsed-skill.js';
import type { CuratorRule } from '../rule.js';

const MAX_LENGTH = 64;

function faultIn(name: string | undefined, folder: string | undefined): string | undefined {
  if (name === undefined) return 'It has no name field';
  if (name.length > MAX_LENGTH) return `Its name has over ${MAX_LENGTH} characters`;
  if (!/^[\p{Ll}\p{Lo}\d]+(-[\p{Ll}\p{Lo}\d]+)*$/u.test(name))
    return 'Its name is not lower-case words with single hyphens';
  return folder === undefined || folder.normalize() === name.normalize()
    ? undefined
    : `Its name differs from its folder, ${excerpt(folder)}`;
}

export const specName: CuratorRule = {
  id: 'spec-name',
  group: 'portability',
  severity: 'low',
  summary: 'The name breaks the Agent Skills spec',
  why: "The spec wants a `name` equal to the folder's, of at most 64 lower-case letters, digits and single hyphens. Claude Code does not care: the folder names the skill.",
  fix: 'Give the folder and the name field one kebab-case name.',
  inSkill(parsed) {
    const { subject, fields, frontmatter } = parsed;
    if (
      !subject.folder ||
      subject.kind !== 'skill' ||
      frontmatter.state === 'invalid' ||
      frontmatter.state === 'absent'
    )
      return [];
    const fault = faultIn(
      fields.name,
      subject.folder === subject.plugin?.root || subject.isFolderUnnamed ? undefined : path.basename(subject.folder),
    );
    return fault
      ? [{ ...atField(parsed, 'name'), message: `${fault}, which the Agent Skills spec does not allow.` }]
      : [];
  },
};
