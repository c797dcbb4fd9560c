// The agents that a session tells the model about, Claude Code's own aside.
import path from 'node:path';
import { descriptionText } from '../skill/fields.js';
import { parseFrontmatter } from '../skill/frontmatter.js';
import { toolNames } from '../skill/tools.js';
import { isFile, readText } from '../system/files.js';
import { asString, type JsonObject } from '../system/json.js';
import { compareNames } from '../system/text.js';
import { findMarkdownFiles } from './discovery/search.js';
import type { Library } from './library.js';
import { projectFolders } from './locations.js';
import { declaredPaths } from './plugins/containment.js';
import type { Plugin } from './plugins/plugin.js';
import { MAX_COMMAND_OR_PLUGIN_BYTES } from './release.js';
import { disablingMode } from './setup.js';

const ESCAPED_BRACKET = /<(?!\/?(example|commentary)>|\d)/g;

export interface Agent {
  id: string;
  path: string;
  /** Exactly what the model is sent. */
  entry: string;
  fields: JsonObject;
}

function fieldsOf(file: string): JsonObject | undefined {
  const text = readText(file, MAX_COMMAND_OR_PLUGIN_BYTES);
  return text === undefined ? undefined : parseFrontmatter(text).fields;
}

function entryFor(id: string, description: string, { tools, disallowedTools }: JsonObject): string {
  const [allowed, denied] = [toolNames(tools), toolNames(disallowedTools)];
  const allButDenied = denied.length > 0 ? `All tools except ${denied.join(', ')}` : 'All tools';
  const only = allowed.filter((tool) => !denied.includes(tool)).join(', ') || 'None';
  return `- ${id}: ${description} (Tools: ${allowed.length === 0 || allowed.includes('*') ? allButDenied : only})`;
}

export function pluginAgents({ root, prefix, manifest, entry }: Plugin): Agent[] {
  if (!root) return [];
  const folder = path.join(root, 'agents');
  const standard = (manifest?.agents === undefined ? findMarkdownFiles(folder, /\.md$/i) : []).map((file) => ({
    file,
    groups: path.relative(folder, file).split(path.sep).slice(0, -1),
  }));
  const declared = [manifest?.agents, entry?.agents].flatMap((paths) => declaredPaths(root, paths)).filter(isFile);
  const others = [...new Set(declared)].filter((file) => !standard.some((known) => known.file === file));
  return [...standard, ...others.map((file) => ({ file, groups: [] }))].flatMap(({ file, groups }) => {
    const fields = fieldsOf(file);
    if (!fields) return [];
    const id = [prefix, ...groups, descriptionText(fields.name) ?? path.basename(file, '.md')].join(':');
    const description =
      descriptionText(fields.description) ?? descriptionText(fields.when_to_use ?? fields['when-to-use']);
    return {
      id,
      path: file,
      fields,
      entry: entryFor(id, description?.replace(ESCAPED_BRACKET, '&lt;') ?? `Agent from ${prefix} plugin`, fields),
    };
  });
}

export function ownAgents(folder: string): Agent[] {
  return findMarkdownFiles(folder, /\.md$/).flatMap((file) => {
    const fields = fieldsOf(file);
    const [id, description] = [asString(fields?.name), asString(fields?.description)];
    return fields && id && description
      ? { id, path: file, fields, entry: entryFor(id, description.replaceAll('\\n', '\n'), fields) }
      : [];
  });
}

/** Sorted by id. Unlike a skill, a project's agent beats the user's. */
export function readAgents({ setup, plugins }: Library): Agent[] {
  if (disablingMode(setup)) return [];
  const { locations } = setup;
  const folders = [
    path.join(locations.config, 'agents'),
    ...projectFolders(locations, 'agents').reverse(),
    path.join(locations.managed, '.claude', 'agents'),
  ];
  const weakestFirst = [
    ...plugins.filter(({ verdict }) => !verdict).flatMap(pluginAgents),
    ...folders.flatMap(ownAgents),
  ];
  return [...new Map(weakestFirst.map((agent) => [agent.id, agent])).values()].sort((a, b) => compareNames(a.id, b.id));
}
