import type { JsonObject } from '../system/json.js';

const FALLBACK_LENGTH = 100;

/** The frontmatter fields that decide whether and how a skill is offered, as Claude Code reads them. */
export interface SkillFields {
  name?: string;
  /** A number or a list gives an alias too, but only text can name a plugin's root skill. */
  nameIsText: boolean;
  description?: string;
  whenToUse?: string;
  modelInvocable: boolean;
  userInvocable: boolean;
  /** Globs that hold the skill back until a matching file is read. */
  paths: string[];
}

function flagWord(value: unknown): string {
  return typeof value === 'object' ? '' : String(value).trim().toLowerCase();
}

export function isTrue(value: unknown): boolean {
  return ['true', 'yes', 'on', '1'].includes(flagWord(value));
}

export function isPlainlyFalse(value: unknown): boolean {
  return ['false', 'no', 'off', '0'].includes(flagWord(value));
}

export function descriptionText(value: unknown): string | undefined {
  return value === undefined || typeof value === 'object' ? undefined : String(value).trim() || undefined;
}

function optionalText(value: unknown): string | undefined {
  return value === undefined || value === null ? undefined : String(value) || undefined;
}

export function readPaths(value: unknown): string[] {
  if (value === undefined) return [];
  const globs = [value]
    .flat(Number.POSITIVE_INFINITY)
    .filter((item) => typeof item === 'string')
    .flatMap((item) => item.match(/(?:\{[^{}]*\}|[^,])+/g) ?? [])
    .map((glob) => glob.trim())
    .filter((glob) => glob !== '' && glob !== '/**');
  const matchesAll = (glob: string): boolean => /^(\*\*|\{\*\*(,\*\*)*\})(\/\*\*)?$/.test(glob);
  return globs.every(matchesAll) ? [] : globs;
}

/** Throws a TypeError, as Claude Code does, on a map that cannot become text. */
export function readFields(fields: JsonObject): SkillFields {
  return {
    name: optionalText(fields.name),
    nameIsText: typeof fields.name === 'string',
    description: descriptionText(fields.description),
    whenToUse: optionalText(fields.when_to_use),
    modelInvocable: !isTrue(fields['disable-model-invocation']),
    userInvocable: fields['user-invocable'] === undefined || isTrue(fields['user-invocable']),
    paths: readPaths(fields.paths),
  };
}

/** What stands in for a missing description. */
export function firstBodyLine(body: string): string | undefined {
  const line = /\S[^\n]*/.exec(body)?.[0].trim();
  if (line === undefined) return undefined;
  const text = /^#+\s+(\S.*)$/.exec(line)?.[1] ?? line;
  return text.length > FALLBACK_LENGTH ? `${text.slice(0, FALLBACK_LENGTH - 3)}...` : text;
}
