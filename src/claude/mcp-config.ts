// The MCP servers that Claude Code accepts.
import * as v from 'valibot';
import { asObject } from '../system/json.js';
import { objectWith, recordOf } from '../system/schema.js';

export const REMOTE_SERVER_TYPES: readonly string[] = ['http', 'sse', 'ws', 'streamable-http'];

const timeout = v.optional(v.number());
const localServer = objectWith({
  type: v.optional(v.literal('stdio')),
  command: v.pipe(v.string(), v.nonEmpty('the name of a program')),
  args: v.optional(v.array(v.string())),
  env: v.optional(recordOf(v.string())),
  timeout,
});
// Any type passes here, since a later release may add one.
const remoteServer = objectWith({ url: v.string(), headers: v.optional(recordOf(v.string())), timeout });

export const mcpServerSchema: v.GenericSchema<unknown, object> = v.lazy((server) =>
  (asObject(server).type ?? 'stdio') === 'stdio' ? localServer : remoteServer,
);
