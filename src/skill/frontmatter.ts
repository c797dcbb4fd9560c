import { asObject, isObject, type JsonObject } from '../system/json.js';
import { repairsOf } from './repair.js';
import { parseYaml, type YamlResult } from './yaml.js';

export const MAX_FRONTMATTER_LENGTH = 65_536;

export interface Frontmatter {
  /** `invalid`: the file loads with no fields. `too-large`: the file does not load. */
  state: 'absent' | 'parsed' | 'repaired' | 'invalid' | 'too-large';
  fields: JsonObject;
  /** The text between the fences. */
  source: string;
  /** The file's line on which `source` starts. */
  firstLine: number;
  body: string;
  /** `metadata.version` as written, so that 1.10 does not become 1.1. */
  version?: string;
  error?: { message: string; line: number };
}

function parseWithRepairs(source: string): { result: YamlResult; isRepaired: boolean } {
  let result = parseYaml(source);
  if (result.ok || result.isTooLarge) return { result, isRepaired: false };
  // A failure is reported from the last repair, as the faults that it mends are not the cause.
  for (const repaired of repairsOf(source)) {
    result = parseYaml(repaired);
    if (result.ok) break;
  }
  return { result, isRepaired: true };
}

function versionOf(result: YamlResult & { ok: true }): string | undefined {
  const { version } = asObject(asObject(result.value).metadata);
  if (typeof version === 'number') return result.sourceOf(['metadata', 'version']) ?? String(version);
  return typeof version === 'string' ? version.trim() || undefined : undefined;
}

/** Splits and parses a Markdown file as Claude Code does: the next `---` anywhere closes the frontmatter. */
export function parseFrontmatter(fileText: string): Frontmatter {
  const text = fileText.replace(/^\uFEFF/, '');
  const opening = /^---\s*\n/.exec(text)?.[0];
  const end = opening ? text.indexOf('---', opening.length) : -1;
  if (!opening || end < 0) return { state: 'absent', fields: {}, source: '', firstLine: 1, body: text };

  const source = text.slice(opening.length, end);
  const firstLine = opening.split('\n').length;
  const parts = { fields: {}, source, firstLine, body: text.slice(end + '---'.length) };
  if (source.length > MAX_FRONTMATTER_LENGTH) return { ...parts, state: 'too-large' };

  const { result, isRepaired } = parseWithRepairs(source);
  if (!result.ok) {
    if (result.isTooLarge) return { ...parts, state: 'too-large' };
    return { ...parts, state: 'invalid', error: { message: result.message, line: firstLine + result.line - 1 } };
  }
  if (result.value !== null && !isObject(result.value)) {
    return { ...parts, state: 'invalid', error: { message: 'It is not made of "key: value" lines', line: firstLine } };
  }
  const state = isRepaired ? 'repaired' : 'parsed';
  return { state, fields: asObject(result.value), source, firstLine, body: parts.body, version: versionOf(result) };
}
