import { mcpServerSchema, REMOTE_SERVER_TYPES } from '../../../claude/mcp-config.js';
import { type ServerEntry, serverEntries } from '../../../claude/plugins/runtime.js';
import { asString, isObject, own } from '../../../system/json.js';
import { conform } from '../../../system/schema.js';
import { excerpt } from '../../../system/text.js';
import type { Hit } from '../../finding.js';
import { nearMiss } from '../near-miss.js';
import { atJson } from '../parsed-plugin.js';
import type { CuratorRule } from '../rule.js';

const TYPES = ['stdio', ...REMOTE_SERVER_TYPES];
const OTHER_WORDS_FOR_TYPES = {
  local: 'stdio',
  remote: 'http',
  https: 'http',
  streamablehttp: 'http',
  websocket: 'ws',
};
const WRAPPER = /^(?:mcp|(?:mcp[-_]?)?servers?)$/i;
const PROGRAM_WITH_ARGUMENTS = /^[\w.-]{1,40} +\S/;
/** Such as `$schema` and `_comment`. */
const NOTE = /^[$_/]/;
const MAX_SERVERS = 200;

function faultIn({ name, config }: ServerEntry): Hit | undefined {
  const dropped = (cause: string, fix?: string): Hit => ({
    message: `Claude Code drops the server "${excerpt(name)}": ${cause}.`,
    fix,
  });
  if (NOTE.test(name)) return undefined;
  if (!isObject(config))
    return name === 'command' || name === 'url'
      ? { message: `Claude Code drops this server, since its "${name}" is not inside a server's name.` }
      : undefined;
  const { type, command, url } = config;
  if (command === undefined && url === undefined && WRAPPER.test(name)) {
    if (!Object.values(config).some(isObject)) return undefined;
    return { message: `Claude Code reads no servers under "${name}".`, fix: 'Name the key "mcpServers".' };
  }
  if (type === undefined && command === undefined && url !== undefined)
    return dropped(
      'it has a url and no type',
      `Add "type": "${/\/sse\/?$/.test(asString(url) ?? '') ? 'sse' : 'http'}".`,
    );
  const written = asString(type) ?? 'stdio';
  const meant = nearMiss(written, TYPES) ?? own(OTHER_WORDS_FOR_TYPES, written.toLowerCase().replace(/[-_]/g, ''));
  if (!TYPES.includes(written))
    return meant ? dropped(`it knows no type "${excerpt(written)}"`, `Write "type": "${meant}".`) : undefined;
  const checked = conform(mcpServerSchema, config);
  if (!checked.ok) {
    // The value may be a key.
    const cause = checked.detail
      .replace('has an invalid value: ', '')
      .replace(/ is .{1,200}, but must be /s, ' must be ');
    return dropped(cause);
  }
  if (written !== 'stdio' || !PROGRAM_WITH_ARGUMENTS.test(asString(command) ?? '')) return undefined;
  return {
    message: `The server "${excerpt(name)}" cannot start: no shell splits its command, so all of it is taken for a program's name.`,
    fix: 'Keep the program in "command", and put the rest in "args".',
  };
}

export const serverDropped: CuratorRule = {
  id: 'server-dropped',
  group: 'plugin',
  severity: 'critical',
  summary: 'An MCP server is written in a form that Claude Code never starts',
  why: 'It has a `url` and no `type`, no `command`, a misspelt type, a value of the wrong kind, or arguments inside its `command`. The plugin loads without it. That is HIGH if another of its servers is sound.',
  spares: 'Unknown keys, and a type that is unlike any known one.',
  fix: 'Write { "command": "…", "args": ["…"] } or { "type": "http", "url": "…" }, with text for every value.',
  inPlugin({ subject: { plugin, listing }, manifestFile }) {
    const servers = serverEntries(plugin, 'mcp', []).slice(0, MAX_SERVERS);
    const isAnyLeft = servers.some((server) => isObject(server.config) && !NOTE.test(server.name) && !faultIn(server));
    return servers.flatMap((server) => {
      const fault = faultIn(server);
      if (!fault) return [];
      const isInEntry = listing && server.file === manifestFile && !plugin.manifest;
      const place = atJson(isInEntry ? listing.marketplace.catalogueFile : server.file, server.name);
      return { ...place, ...fault, severity: isAnyLeft ? 'high' : 'critical' };
    });
  },
};
