import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { type Finished, runProgram } from '../support/process.js';
import type { Place } from '../support/scenario.js';
import { blocksOf, type ModelRequest, type Script, startStandInApi } from './stand-in-api.js';

const LISTING_HEADING = 'The following skills are available for use with the Skill tool:\n\n';

/** The program in the pinned development package; never one from the PATH. */
export function pinnedClaude(): string {
  const wrapper = createRequire(import.meta.url).resolve('@anthropic-ai/claude-code/package.json');
  const platformPackage = `@anthropic-ai/claude-code-${process.platform}-${process.arch}/package.json`;
  const folder = path.dirname(createRequire(wrapper).resolve(platformPackage));
  return path.join(folder, process.platform === 'win32' ? 'claude.exe' : 'claude');
}

/** Claude Code fetches a marketplace that it finds missing, so ssh is made to fail and git is kept to local files. */
export function offlineEnvironment({ root, env }: Place): Record<string, string> {
  const programs = path.join(root, 'bin');
  fs.mkdirSync(programs, { recursive: true });
  fs.writeFileSync(path.join(programs, 'ssh'), '#!/bin/sh\nexit 255\n', { mode: 0o755 });
  return {
    ...env,
    PATH: programs + path.delimiter + env.PATH,
    GIT_ALLOW_PROTOCOL: 'file',
    CLAUDE_CODE_DISABLE_NONESSENTIAL_TRAFFIC: '1',
  };
}

export function runClaude(place: Place, args: string[], program: string = pinnedClaude()): Promise<Finished> {
  const temporary = path.join(place.root, 'tmp');
  fs.mkdirSync(temporary, { recursive: true });
  const env = { ...offlineEnvironment(place), TMPDIR: temporary };
  return runProgram(program, args, { cwd: place.cwd, env });
}

export interface Session {
  requests: ModelRequest[];
  /** Entries by id, in the order sent, bundled ones included. */
  listing: [id: string, entry: string][];
  /** All the text of the first request's messages. */
  context: string;
  commands: string[];
  agents: string[];
  tools: string[];
  /** The MCP servers that it tried to start. */
  servers: string[];
  permissionDenials: { tool_name: string }[];
}

function parseListing(context: string): Session['listing'] {
  const start = context.indexOf(LISTING_HEADING);
  if (start < 0) return [];
  const [listing = ''] = context.slice(start + LISTING_HEADING.length).split(/\n\n|\n<\/system-reminder>/);
  return listing.split(/\n(?=- )/).map((entry) => [entry.match(/^- (.*?)(?: \(\S+\))?(?:: |$)/s)?.[1] ?? entry, entry]);
}

/** One `-p` session against the stand-in API. */
export async function runSession(
  place: Place,
  {
    prompt = 'hi',
    flags = [],
    script,
    program,
  }: { prompt?: string; flags?: string[]; script?: Script; program?: string } = {},
): Promise<Session> {
  const api = await startStandInApi(script);
  try {
    const env = { ...place.env, ANTHROPIC_BASE_URL: api.url, ANTHROPIC_API_KEY: 'placeholder' };
    const args = ['-p', prompt, '--output-format', 'stream-json', '--verbose', ...flags];
    const { stdout, stderr } = await runClaude({ ...place, env }, args, program);
    const events = stdout
      .split('\n')
      .filter((line) => line.startsWith('{'))
      .map((line) => JSON.parse(line));
    const init = events.find((event) => event.subtype === 'init');
    const [first] = api.requests;
    if (!init || !first) throw new Error(`Claude Code sent no request. ${stderr || stdout.slice(-4000)}`.trim());
    const context = blocksOf(first)
      .map((block) => block.text ?? '')
      .join('\n\n');
    return {
      requests: api.requests,
      listing: parseListing(context),
      context,
      commands: init.slash_commands,
      agents: init.agents,
      tools: init.tools,
      servers: init.mcp_servers.map(({ name }: { name: string }) => name),
      permissionDenials: events.find((event) => event.type === 'result')?.permission_denials ?? [],
    };
  } finally {
    api.close();
  }
}
