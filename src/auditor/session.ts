import { type Agent, pluginAgents, readAgents } from '../claude/agents.js';
import { type Instructions, readInstructions } from '../claude/instructions.js';
import type { Library } from '../claude/library.js';
import type { Plugin } from '../claude/plugins/plugin.js';
import type { Skill } from '../claude/skill.js';
import { isLoaded } from '../claude/status.js';
import { tokenFamilyOf } from '../claude/token-family.js';
import { loadTokenCounter, type TokenCounter, type TokenFamily } from '../skill/tokens.js';
import { sumOf } from '../system/collections.js';

/** All that a session started here is given, and a way to price it. */
export interface Session {
  library: Library;
  /** The loaded skills, and those that wait for a matching file. */
  skills: Skill[];
  plugins: Plugin[];
  agents: (Agent & { plugin?: Plugin })[];
  instructions: Instructions[];
  family: TokenFamily;
  counter: TokenCounter;
  now: number;
}

/** A plan prices the same texts many times over. */
function remembering(count: (text: string) => number): (text: string) => number {
  const known = new Map<string, number>();
  return (text) => {
    const tokens = known.get(text) ?? count(text);
    known.set(text, tokens);
    return tokens;
  };
}

export async function readSession(library: Library, now: number): Promise<Session> {
  const family = tokenFamilyOf(library.listing.model);
  const { entry, body } = await loadTokenCounter(family);
  const plugins = library.plugins.filter(({ verdict }) => !verdict);
  const owners = new Map(plugins.flatMap((plugin) => pluginAgents(plugin).map(({ id }) => [id, plugin])));
  return {
    library,
    skills: library.skills.filter((skill) => isLoaded(skill) || skill.status === 'conditional'),
    plugins,
    agents: readAgents(library).map((agent) => ({ ...agent, plugin: owners.get(agent.id) })),
    instructions: readInstructions(library.setup),
    family,
    counter: { entry: remembering(entry), body: remembering(body) },
    now,
  };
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
