import { asObject, isObject, type JsonObject } from '../system/json.js';
import { repairsOf } from './repair.js';
import { parseYaml, type YamlResult } from './yaml.js';

export const MAX_FRONTMATTER_LENGTH = 65_536;
const MAX_ALIAS_USES = 1000;
const MAX_COPIED_VALUES = 4096;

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

/** Bounds what YAML aliases expand to; a cycle never ends, so it is over the bound too. */
function expandsTooFar(root: unknown, source: string): boolean {
  const aliasUses = /&\S/.test(source) ? (source.match(/(?<=[\s,[{])\*[^\s*]/g)?.length ?? 0) : 0;
  if (aliasUses === 0) return false;
  if (aliasUses > MAX_ALIAS_USES) return true;
  // A value that is written out takes at least two characters.
  const maxValues = MAX_COPIED_VALUES + source.length / 2;
  const pending = [root];
  let characters = 0;
  for (const value of pending) {
    if (typeof value === 'string') characters += value.length;
    else if (typeof value === 'object' && value !== null) pending.push(...Object.values(value));
    if (pending.length > maxValues || characters > MAX_FRONTMATTER_LENGTH) return true;
  }
  return false;
}

function parseWithRepairs(source: string): { result: YamlResult; isRepaired: boolean } {
  let result = parseYaml(source);
  if (result.ok) return { result, isRepaired: false };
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
    return { ...parts, state: 'invalid', error: { message: result.message, line: firstLine + result.line - 1 } };
  }
  if (expandsTooFar(result.value, source)) return { ...parts, state: 'too-large' };
  if (result.value !== null && !isObject(result.value)) {
    return { ...parts, state: 'invalid', error: { message: 'It is not made of "key: value" lines', line: firstLine } };
  }
  return {
    ...parts,
    state: isRepaired ? 'repaired' : 'parsed',
    fields: asObject(result.value),
    version: versionOf(result),
  };
}
