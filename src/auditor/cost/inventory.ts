// What each part of a session costs. Every count is an estimate.
import type { Instructions } from '../../claude/instructions.js';
import { MAX_COMMAND_OR_PLUGIN_BYTES } from '../../claude/release.js';
import { type Skill, SOURCES, type Source } from '../../claude/skill.js';
import type { Status } from '../../claude/status.js';
import { groupBy, sumOf } from '../../system/collections.js';
import { readText } from '../../system/files.js';
import { compareNames, isoTime } from '../../system/text.js';
import { bodyOf } from '../body.js';
import { cached } from '../cache.js';
import { hasLostDescription, type OnProgress, type Session, tokensPerSession } from '../session.js';
import { hookTokensOf, type ObservedHook } from './observed.js';
import { referenceCost } from './references.js';

export interface Tokens {
  /** Paid in every session. */
  always: number;
  onInvoke: number;
  onDemand: number;
}

export interface Cost {
  id: string;
  tokens: Tokens;
  /** Of all that every session pays, from 0 to 1. */
  share: number;
  useCount: number;
  lastUsedAt: string | null;
}

export interface SkillCost extends Cost {
  kind: Skill['kind'];
  source: Source;
  plugin: string | null;
  path: string;
  status: Status;
  lostDescription: boolean;
  referenceFiles: number;
}

export interface GroupCost extends Cost {
  skills: number;
  lostDescriptions: number;
}

interface FileCost {
  path: string;
  tokens: Pick<Tokens, 'always'>;
  share: number;
}

export interface Inventory {
  /** `always` is the sum of the four parts. `hooks` is null unless a session was observed. */
  totals: Tokens & { skills: number; agents: number; instructions: number; hooks: number | null };
  skills: SkillCost[];
  /** A plugin's `always` includes its agents and its observed hooks. */
  plugins: (GroupCost & { agents: number })[];
  sources: GroupCost[];
  agents: (FileCost & { id: string; plugin: string | null })[];
  instructions: (FileCost & Pick<Instructions, 'scope'>)[];
}

export function fileTextOf({ inlineText, path }: Skill): string {
  return inlineText ?? readText(path, MAX_COMMAND_OR_PLUGIN_BYTES) ?? '';
}

export function shareOf(tokens: number, total: number): number {
  return total === 0 ? 0 : Number((tokens / total).toFixed(4));
}

interface FileTokens {
  onInvoke: number;
  references: { files: number; tokens: number };
}

function fileTokensOf(skill: Skill, { counter, cache, family }: Session): FileTokens {
  const { kind, path, inlineText } = skill;
  const key = `files ${family} ${kind} ${path}\n${inlineText ?? ''}`;
  return cached(cache, key, () => ({
    onInvoke: counter.bodyOnce(bodyOf(fileTextOf(skill)).trim()),
    references: referenceCost(skill, counter.bodyOnce),
  }));
}

function skillCost(skill: Skill, session: Session, total: number): SkillCost {
  const always = session.counter.entry(skill.entry ?? '');
  const { onInvoke, references } = fileTokensOf(skill, session);
  return {
    id: skill.id,
    kind: skill.kind,
    source: skill.source,
    plugin: skill.plugin?.id ?? null,
    path: skill.path,
    status: skill.status,
    lostDescription: hasLostDescription(skill),
    tokens: { always, onInvoke, onDemand: references.tokens },
    referenceFiles: references.files,
    share: shareOf(always, total),
    useCount: skill.usage?.count ?? 0,
    lastUsedAt: isoTime(skill.usage?.lastUsedAt),
  };
}

const alwaysIn = (rows: Pick<FileCost, 'tokens'>[]): number => sumOf(rows, ({ tokens }) => tokens.always);

function groupCost(id: string, members: SkillCost[], total: number, besides = 0): GroupCost {
  const always = alwaysIn(members) + besides;
  const lastUses = members.flatMap(({ lastUsedAt }) => lastUsedAt ?? []);
  return {
    id,
    skills: members.length,
    lostDescriptions: members.filter(({ lostDescription }) => lostDescription).length,
    tokens: {
      always,
      onInvoke: sumOf(members, ({ tokens }) => tokens.onInvoke),
      onDemand: sumOf(members, ({ tokens }) => tokens.onDemand),
    },
    share: shareOf(always, total),
    useCount: sumOf(members, ({ useCount }) => useCount),
    lastUsedAt: lastUses.sort().at(-1) ?? null,
  };
}

function costliestFirst<T extends Cost>(rows: T[]): T[] {
  return rows.sort(
    (a, b) => b.tokens.always - a.tokens.always || b.tokens.onInvoke - a.tokens.onInvoke || compareNames(a.id, b.id),
  );
}

export function takeInventory(session: Session, hooks?: ObservedHook[], onProgress?: OnProgress): Inventory {
  const { counter } = session;
  const hookTokens = sumOf(hooks ?? [], ({ tokens }) => tokens);
  const total = tokensPerSession(session) + hookTokens;
  const priced = (path: string, always: number): FileCost => ({
    path,
    tokens: { always },
    share: shareOf(always, total),
  });

  const skills = costliestFirst(
    session.skills.map((skill, index) => {
      onProgress?.('Counting tokens', index, session.skills.length);
      return skillCost(skill, session, total);
    }),
  );
  const byPlugin = groupBy(skills, ({ plugin }) => plugin);
  const agents = session.agents.map(({ id, plugin, path, entry }) => ({
    id,
    plugin: plugin?.id ?? null,
    ...priced(path, counter.entry(entry)),
  }));
  const instructions = session.instructions.map(({ path, scope, text }) => ({
    scope,
    ...priced(path, counter.body(text.trim())),
  }));
  const plugins = session.plugins.map(({ id }) => {
    const ownAgents = agents.filter(({ plugin }) => plugin === id);
    const ownHooks = hookTokensOf(id, hooks);
    const members = byPlugin.get(id) ?? [];
    return { ...groupCost(id, members, total, alwaysIn(ownAgents) + ownHooks), agents: ownAgents.length };
  });
  const fromSource = (source: Source): SkillCost[] => skills.filter((skill) => skill.source === source);
  return {
    totals: {
      ...groupCost('', skills, total).tokens,
      always: total,
      skills: alwaysIn(skills),
      agents: alwaysIn(agents),
      instructions: alwaysIn(instructions),
      hooks: hooks ? hookTokens : null,
    },
    skills,
    plugins: costliestFirst(plugins),
    sources: SOURCES.map((source) => groupCost(source, fromSource(source), total)).filter((group) => group.skills > 0),
    agents,
    instructions,
  };
}
