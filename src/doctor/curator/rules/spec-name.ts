import path from 'node:path';
import { excerpt } from '../../../system/text.js';
import { atField } from '../parsed-skill.js';
import type { CuratorRule } from '../rule.js';

const MAX_LENGTH = 64;

const COPILOT_NAME = /^[A-Za-z\d][\w.: -]{0,63}$/;

function effectOf(name: string | undefined): string {
  if (name === undefined) return 'Gemini CLI and opencode drop the skill.';
  if (name.length > MAX_LENGTH) return 'Codex and Copilot CLI refuse the skill.';
  return COPILOT_NAME.test(name)
    ? 'Codex, Copilot CLI, Gemini CLI and opencode load it all the same, and call it by the name field.'
    : 'Copilot CLI refuses the skill.';
}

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
  why: "The spec wants a `name` equal to the folder's, of at most 64 lower-case letters, digits and single hyphens. Claude Code does not care: the folder names the skill. Gemini CLI and opencode drop a skill with no name. Codex and Copilot CLI refuse a longer one, and Copilot CLI also one with anything but ASCII letters, digits, spaces and `_ . : -`. None of the four minds capitals, or a name that differs from the folder.",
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
      ? [
          {
            ...atField(parsed, 'name'),
            message: `${fault}, which the Agent Skills spec does not allow. ${effectOf(fields.name)}`,
          },
        ]
      : [];
  },
};
