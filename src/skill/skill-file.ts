import { type Read, readBytes } from '../system/files.js';
import { firstBodyLine, readFields, type SkillFields } from './fields.js';
import { type Frontmatter, MAX_FRONTMATTER_LENGTH, parseFrontmatter } from './frontmatter.js';
import { findLosses, type Loss } from './losses.js';

/** One SKILL.md or command file, as Claude Code reads it. */
export interface SkillFile extends SkillFields {
  frontmatter: Frontmatter['state'];
  firstBodyLine?: string;
  version?: string;
  losses: Loss[];
}

export function parseSkillFile(bytes: Buffer): Read<SkillFile> {
  const frontmatter = parseFrontmatter(bytes.toString('utf8'));
  if (frontmatter.state === 'too-large') {
    const limit = MAX_FRONTMATTER_LENGTH.toLocaleString('en');
    const detail =
      frontmatter.source.length > MAX_FRONTMATTER_LENGTH
        ? `has frontmatter of over ${limit} characters`
        : 'has frontmatter whose YAML aliases expand too far';
    return { ok: false, code: 'too-large', detail };
  }
  let fields: SkillFields;
  try {
    fields = readFields(frontmatter.fields);
  } catch {
    return { ok: false, code: 'invalid-value', detail: 'has a name or when_to_use that cannot be read as text' };
  }
  return {
    ok: true,
    value: {
      ...fields,
      frontmatter: frontmatter.state,
      firstBodyLine: firstBodyLine(frontmatter.body),
      version: frontmatter.version,
      losses: findLosses(bytes, frontmatter),
    },
  };
}

export function readSkillFile(file: string, maxBytes: number): Read<SkillFile> {
  const bytes = readBytes(file, maxBytes);
  return bytes.ok ? parseSkillFile(bytes.value) : bytes;
}
