import { parseYaml } from './yaml.js';

const TOP_LEVEL_FIELD = /^([a-zA-Z_-]+):\s+(\S.*)$/;
const SPECIAL_IN_YAML = /[{}[\]*&#!|>%@`]|: /;

function needsQuotes(value: string): boolean {
  if (/^(["']).*\1$/.test(value) || !SPECIAL_IN_YAML.test(value)) return false;
  const isSoundListOrString = /^["'[]/.test(value) && parseYaml(`key: ${value}`).ok;
  return !isSoundListOrString;
}

function repairLine(line: string, fieldText: string): string {
  const [, key, value] = TOP_LEVEL_FIELD.exec(fieldText) ?? [];
  if (value === undefined || !needsQuotes(value)) return line.replace(/^\t+/, (tabs) => '  '.repeat(tabs.length));
  return `${key}: "${value.replace(/["\\]/g, '\\$&')}"`;
}

/** Whether quoting could change what the line means, as it does for a comment, a block or a map. */
function isAmbiguous(line: string): boolean {
  const value = TOP_LEVEL_FIELD.exec(line)?.[2];
  return value !== undefined && needsQuotes(value) && /^["'|>&!#]|\s#|^\[.*[^\]]$|^\{.*\}$/.test(value);
}

/**
 * What Claude Code tries, in order, on frontmatter that does not parse. The first repair passes over
 * lines that end in CRLF. The second takes those too, but gives up where quoting is ambiguous.
 */
export function repairsOf(source: string): string[] {
  const lines = source.split('\n');
  const first = lines.map((line) => repairLine(line, line)).join('\n');
  if (!source.includes('\r\n') || lines.some((line) => isAmbiguous(line.trimEnd()))) return [first];
  return [first, lines.map((line) => repairLine(line, line.trimEnd())).join('\n')];
}
