// What the Curator's plugin rules look at.
import { type Agent, pluginAgents } from '../../claude/agents.js';
import { manifestPath } from '../../claude/plugins/manifest.js';
import { entryHookSources, type HookSource, ownHookSources } from '../../claude/plugins/runtime.js';
import { readText } from '../../system/files.js';
import { asObject, type JsonObject, readJson } from '../../system/json.js';
import { lineOf } from '../../system/lines.js';
import type { Hit } from '../finding.js';
import { MAX_FILE_BYTES } from '../limits.js';
import type { PluginSubject } from '../subject.js';

export interface ParsedPlugin {
  subject: PluginSubject;
  root?: string;
  manifestFile: string;
  /** Unchecked, and empty if there is none. */
  manifest: JsonObject;
  hookSources: HookSource[];
  agents: Agent[];
}

export function parsePlugin(subject: PluginSubject): ParsedPlugin {
  const { plugin, listing } = subject;
  const manifestFile = manifestPath(plugin.root ?? subject.path);
  const json = plugin.root ? readJson(manifestFile) : undefined;
  const fromEntry = entryHookSources(plugin).map((source) =>
    source.file === manifestFile && listing ? { ...source, file: listing.marketplace.catalogueFile } : source,
  );
  const manifest = asObject(json?.ok ? json.value : undefined);
  return {
    subject,
    root: plugin.root,
    manifestFile,
    manifest,
    hookSources: [...ownHookSources(plugin), ...fromEntry],
    agents: pluginAgents(plugin),
  };
}

/** The line of a JSON file on which a key or value first stands. */
export function atJson(file: string, keyOrValue: unknown): Pick<Hit, 'file' | 'line' | 'evidence'> {
  const text = readText(file, MAX_FILE_BYTES) ?? '';
  const written = (JSON.stringify(keyOrValue) ?? '').slice(0, 60);
  const line = lineOf(text, written);
  const whole = text.split('\n', line).at(-1) ?? '';
  return { file, line, evidence: whole.length > 120 ? whole.slice(Math.max(whole.indexOf(written), 0)) : whole };
}

export function atAgentField({ path: file }: Agent, key: string): Pick<Hit, 'file' | 'line' | 'evidence'> {
  const text = readText(file, MAX_FILE_BYTES) ?? '';
  const line = lineOf(`\n${text}`, `\n${key}:`);
  return { file, line, evidence: text.split('\n', line).at(-1) };
}
