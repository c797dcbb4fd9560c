import type { Plugin } from '../claude/plugins/plugin.js';
import type { Skill } from '../claude/skill.js';
import type { Reason } from '../claude/status.js';
import type { PluginExplanation, SkillExplanation } from '../manager/explain.js';
import { installedAt, type Row } from '../manager/inventory.js';
import { replaceInvisible } from '../system/invisible.js';
import type { JsonObject } from '../system/json.js';
import { isoTime } from '../system/text.js';

const SCHEMA_VERSION = 1;

/** The one object of a `--json` run. */
export function jsonDocument(fields: JsonObject): string {
  return jsonText({ schemaVersion: SCHEMA_VERSION, ...fields });
}

/** Invisible characters are escaped, which leaves the parsed value as it was. */
export function jsonText(value: JsonObject): string {
  const escapeUnits = (run: string): string =>
    run.replace(/[^\n]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
  const text = JSON.stringify(value, null, 2);
  return `${text.replace(/[^\n -~][^\n"]*/g, (stretch) => replaceInvisible(stretch, escapeUnits))}\n`;
}

function reasonJson(reason: Reason | undefined | null): Reason | null {
  return reason ? { code: reason.code, message: reason.message, fix: reason.fix } : null;
}

function referenceTo({ id, source, path }: Skill): JsonObject {
  return { id, source, path };
}

export function skillJson(row: Row): JsonObject {
  return {
    id: row.id,
    alias: row.alias ?? null,
    kind: row.kind,
    source: row.source,
    plugin: row.plugin?.id ?? null,
    path: row.path,
    version: row.version,
    versionSource: row.versionSource,
    updatedAt: isoTime(row.updatedAt),
    status: row.status,
    entry: row.entry,
    invocable: row.invocable,
    reason: reasonJson(row.reason),
    shadowedBy: row.shadowedBy ? referenceTo(row.shadowedBy) : null,
    losses: row.losses.map(({ code, line = null, message, fix }) => ({ code, line, message, fix })),
    useCount: row.usage?.count ?? 0,
    lastUsedAt: isoTime(row.usage?.lastUsedAt),
    measured: row.source !== 'managed' && row.reason?.code !== 'blocked-by-policy',
  };
}

export function pluginJson(plugin: Plugin): JsonObject {
  return {
    id: plugin.id,
    loaded: !plugin.verdict,
    version: plugin.version ?? null,
    updatedAt: isoTime(installedAt(plugin)),
    path: plugin.root ?? null,
    reason: reasonJson(plugin.verdict),
    installs: plugin.records.map((record) => ({
      scope: record.scope,
      projectPath: record.projectPath ?? null,
      version: record.version ?? null,
      installPath: record.installPath,
      inUse: record === plugin.record && !plugin.verdict,
    })),
  };
}

export function skillExplanationJson({
  row,
  shadows,
  replacesBuiltIn,
  budget,
  mentions,
}: SkillExplanation): JsonObject {
  return {
    ...skillJson(row),
    fullEntry: row.fullEntry ?? null,
    frontmatter: row.file?.frontmatter ?? null,
    shadows: shadows.map(referenceTo),
    replacesBuiltIn,
    budget: budget ?? null,
    mentions,
  };
}

export function pluginExplanationJson({ plugin, skills, usage, ...parts }: PluginExplanation): JsonObject {
  return {
    ...pluginJson(plugin),
    marketplaceVersion: plugin.offeredVersion ?? null,
    useCount: usage?.count ?? 0,
    lastUsedAt: isoTime(usage?.lastUsedAt),
    skills: skills.map(({ id, kind, status, path, reason }) => ({ id, kind, status, path, reason })),
    ...parts,
  };
}
