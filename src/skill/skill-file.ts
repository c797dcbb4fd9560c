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

/** How far past the closing fence the body's first line is expected. */
const FIRST_LINE_BYTES = 100;

/** Decodes only the start of a file, where that holds well-closed frontmatter and the body's first line. */
function parseStart(bytes: Buffer): Frontmatter {
  const end = bytes.indexOf(0x0a, bytes.indexOf('\n---') + FIRST_LINE_BYTES);
  const start = end < 0 ? undefined : parseFrontmatter(bytes.toString('utf8', 0, end + 1));
  return start?.source.endsWith('\n') && /\S/.test(start.body) ? start : parseFrontmatter(bytes.toString('utf8'));
}

export function parseSkillFile(bytes: Buffer, frontmatter: Frontmatter = parseStart(bytes)): Read<SkillFile> {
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
    value: Object.assign(fields, {
      frontmatter: frontmatter.state,
      firstBodyLine: firstBodyLine(frontmatter.body),
      version: frontmatter.version,
      losses: findLosses(bytes, frontmatter),
    }),
  };
}

export function readSkillFile(file: string, maxBytes: number): Read<SkillFile> {
  const bytes = readBytes(file, maxBytes);
  return bytes.ok ? parseSkillFile(bytes.value) : bytes;
}
