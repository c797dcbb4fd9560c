import { type Agent, pluginAgents, readAgents } from '../claude/agents.js';
import { type Instructions, readInstructions } from '../claude/instructions.js';
import type { Library } from '../claude/library.js';
import type { Plugin } from '../claude/plugins/plugin.js';
import type { Skill } from '../claude/skill.js';
import { isLoaded } from '../claude/status.js';
import { tokenFamilyOf } from '../claude/token-family.js';
import type { TokenFamily } from '../skill/tokens.js';
import { sumOf } from '../system/collections.js';
import { type Cache, NO_CACHE } from './cache.js';
import { type SessionCounter, sessionCounter } from './cost/counter.js';

/** Told which step is at which of the skills. */
export type OnProgress = (step: string, done: number, total: number) => void;

/** What the command line lends an audit. */
export interface Aids {
  cache?: Cache;
  onProgress?: OnProgress;
  /** Is given the long stretches of work that change nothing. */
  runBusy?: <T>(work: () => T) => Promise<T>;
}

/** All that a session started here is given, and a way to price it. */
export interface Session {
  library: Library;
  /** The loaded skills, and those that wait for a matching file. */
  skills: Skill[];
  plugins: Plugin[];
  agents: (Agent & { plugin?: Plugin })[];
  instructions: Instructions[];
  family: TokenFamily;
  counter: SessionCounter;
  cache: Cache;
  now: number;
  /** What each plugin's hooks were seen to add to a session. */
  hookTokens?: (pluginId: string) => number;
}

/** Its counter has yet to load the tokenizer. */
export function openSession(library: Library, now: number, cache: Cache = NO_CACHE): Session {
  const family = tokenFamilyOf(library.listing.model);
  const plugins = library.plugins.filter(({ verdict }) => !verdict);
  const owners = new Map(plugins.flatMap((plugin) => pluginAgents(plugin).map(({ id }) => [id, plugin])));
  return {
    library,
    skills: library.skills.filter((skill) => isLoaded(skill) || skill.status === 'conditional'),
    plugins,
    agents: readAgents(library).map((agent) => ({ ...agent, plugin: owners.get(agent.id) })),
    instructions: readInstructions(library.setup),
    family,
    counter: sessionCounter(family, cache),
    cache,
    now,
  };
}

export async function readSession(library: Library, now: number): Promise<Session> {
  const session = openSession(library, now);
  await session.counter.load();
  return session;
}

export function hasLostDescription({ reason }: Skill): boolean {
  return reason?.code === 'over-budget';
}

/** What every session pays for skill entries, agent lines and instructions. */
export function tokensPerSession({ skills, agents, instructions, counter }: Session): number {
  return (
    sumOf([...skills, ...agents], ({ entry }) => counter.entry(entry ?? '')) +
    sumOf(instructions, ({ text }) => counter.body(text.trim()))
  );
}
