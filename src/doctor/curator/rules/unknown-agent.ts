import path from 'node:path';
import { ownAgents, pluginAgents } from '../../../claude/agents.js';
import { BUILT_IN_AGENTS } from '../../../claude/release.js';
import { asString } from '../../../system/json.js';
import { excerpt } from '../../../system/text.js';
import type { Hit } from '../../finding.js';
import type { SkillSubject } from '../../subject.js';
import { claudeFolderOf } from '../claude-folder.js';
import { nearMiss } from '../near-miss.js';
import { atField } from '../parsed-skill.js';
import type { CuratorRule } from '../rule.js';

/** It runs in place of an agent that is not found, so to misspell it does no harm. */
const FALLBACK = 'general-purpose';

const lastPart = (id: string): string => id.slice(id.lastIndexOf(':') + 1).toLowerCase();

function agentsBeside(subject: SkillSubject): string[] {
  const folder = claudeFolderOf(subject);
  const agents = subject.plugin ? pluginAgents(subject.plugin) : folder ? ownAgents(path.join(folder, 'agents')) : [];
  return agents.map(({ id }) => id);
}

function faultIn(agent: string, subject: SkillSubject): Hit | undefined {
  const beside = agentsBeside(subject);
  const known = [...beside, ...BUILT_IN_AGENTS];
  if (known.includes(agent)) return undefined;
  const namesake = beside.find((id) => lastPart(id) === lastPart(agent));
  const near = nearMiss(agent, known);
  if (subject.plugin && agent.startsWith(`${subject.plugin.prefix}:`)) {
    const meant = namesake ?? near;
    return {
      message: `The plugin has no agent "${excerpt(agent)}", so Claude Code refuses to run the skill.`,
      fix: meant ? `Write ${excerpt(meant)}.` : 'Add the agent to the plugin, or correct the name.',
    };
  }
  // A longer name, such as `explorer`, may well be one of the user's own.
  const meant = namesake ?? (near && agent.length <= near.length ? near : undefined);
  if (!meant || meant === FALLBACK || agent.includes(':')) return undefined;
  return {
    message: `"${excerpt(agent)}" does not name the agent ${excerpt(meant)}, so the skill runs in ${FALLBACK}, with no warning.`,
    fix: `Write ${excerpt(meant)}.`,
    severity: 'high',
  };
}

export const unknownAgent: CuratorRule = {
  id: 'unknown-agent',
  group: 'loading',
  severity: 'critical',
  summary: 'The agent that it forks into does not exist',
  why: "A skill that names a missing agent of its own plugin does not run. With any other wrong name it runs in `general-purpose`, which is HIGH. Names are case-sensitive, and a plugin's agent needs its prefix.",
  spares: "A name that is unlike any known one, since it may be the user's own agent or another plugin's.",
  fix: "Correct the agent's name.",
  inSkill(parsed) {
    const { context, agent } = parsed.frontmatter.fields;
    const name = context === 'fork' ? asString(agent) : undefined;
    const fault = name && faultIn(name, parsed.subject);
    return fault ? [{ ...atField(parsed, 'agent'), ...fault }] : [];
  },
};
