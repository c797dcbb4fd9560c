// All that `why` says of one skill or plugin, as plain data.
import path from 'node:path';
import { type Agent, pluginAgents } from '../claude/agents.js';
import { builtInNames } from '../claude/bundled.js';
import { load } from '../claude/discovery/load.js';
import { findSkillFiles, isSkillFileName } from '../claude/discovery/search.js';
import { type Instructions, namesSkill } from '../claude/instructions.js';
import type { Library } from '../claude/library.js';
import { listingWidth } from '../claude/listing/width.js';
import type { Plugin } from '../claude/plugins/plugin.js';
import { type Hook, pluginHooks, pluginServers, type Server } from '../claude/plugins/runtime.js';
import { resolvePrecedence } from '../claude/precedence.js';
import type { Skill, Usage } from '../claude/skill.js';
import { ignored, isLoaded, type Problem } from '../claude/status.js';
import { groupBy } from '../system/collections.js';
import { isFolder } from '../system/files.js';
import { excerpt } from '../system/text.js';
import type { Row } from './inventory.js';

const MAX_CONSUMERS = 5;
const MAX_MENTIONS = 5;

export interface BudgetShare {
  /** A plugin's id, or the id of a skill that is not in one. */
  name: string;
  width: number;
}

export interface Mention {
  path: string;
  line: number;
  text: string;
}

export interface SkillExplanation {
  row: Row;
  /** The skills that have lost their id or file to this one. */
  shadows: Skill[];
  replacesBuiltIn: boolean;
  /** Present when the budget cost it its description. */
  budget?: { needs: number; free: number; takenBy: BudgetShare[] };
  /** Where CLAUDE.md and rules name it, since they can tell Claude to use it or to avoid it. */
  mentions: Mention[];
}

export interface PluginExplanation {
  plugin: Plugin;
  skills: Skill[];
  agents: Agent[];
  hooks: Hook[];
  servers: Server[];
  usage?: Usage;
  problems: Problem[];
}

function largestConsumers(skills: Skill[]): BudgetShare[] {
  const listed = skills.filter(({ entry }) => entry !== null);
  return [...groupBy(listed, ({ id, plugin }) => plugin?.id ?? id)]
    .map(([name, members]) => ({
      name,
      width: members.reduce((sum, { entry }) => sum + listingWidth(entry ?? '') + 1, 0),
    }))
    .sort((a, b) => b.width - a.width)
    .slice(0, MAX_CONSUMERS);
}

function mentionsOf({ id, alias }: Skill, instructions: Instructions[]): Mention[] {
  const mentions = instructions.flatMap(({ path: file, text }) =>
    text
      .split('\n')
      .flatMap((line, index) =>
        namesSkill(line, id) || (alias && namesSkill(line, alias))
          ? { path: file, line: index + 1, text: excerpt(line.trim(), 200) }
          : [],
      ),
  );
  return mentions.slice(0, MAX_MENTIONS);
}

export function explainSkill(
  row: Row,
  { skills, listing, setup }: Library,
  instructions: Instructions[],
): SkillExplanation {
  const needs = listingWidth(row.fullEntry ?? '') - listingWidth(row.entry ?? '');
  const isOverBudget = row.reason?.code === 'over-budget';
  return {
    row,
    shadows: skills.filter(({ shadowedBy }) => shadowedBy?.path === row.path && shadowedBy.id === row.id),
    budget: isOverBudget
      ? { needs, free: Math.max(listing.limit - listing.used, 0), takenBy: largestConsumers(skills) }
      : undefined,
    replacesBuiltIn: isLoaded(row) && builtInNames(setup).has(row.id),
    mentions: mentionsOf(row, instructions),
  };
}

export function explainPlugin(plugin: Plugin, { skills, setup }: Library): PluginExplanation {
  const problems: Problem[] = [];
  return {
    plugin,
    skills: plugin.root ? skills.filter((skill) => skill.plugin === plugin) : [],
    agents: pluginAgents(plugin),
    hooks: pluginHooks(plugin, problems),
    servers: pluginServers(plugin, problems),
    usage: setup.userState.pluginUsage.get(plugin.id),
    problems,
  };
}

/** The skills at a path that Claude Code does not look at. */
export function skillsOutsideLibrary(target: string, { setup }: Library): Skill[] {
  const { config, cwd } = setup.locations;
  const verdict = ignored(
    'outside-skill-folders',
    'It is not in a place that Claude Code reads from here.',
    `Put it, as <name>/SKILL.md, in ${path.join(config, 'skills')} or ${path.join(cwd, '.claude', 'skills')}.`,
  );
  const files = isFolder(target) ? findSkillFiles(target) : [target].filter((file) => /\.md$/i.test(file));
  const found = files.map((file) => {
    const id = isSkillFileName(path.basename(file)) ? path.basename(path.dirname(file)) : path.parse(file).name;
    return load({ id, kind: 'skill', source: 'local', path: file, verdict });
  });
  return resolvePrecedence(found, setup);
}
