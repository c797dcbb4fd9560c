import { toolNames } from '../../../skill/tools.js';
import { nameSome } from '../../../system/text.js';
import type { Hit } from '../../finding.js';
import { isForeignTool, misspeltTools } from '../misspelt-tools.js';
import { atAgentField } from '../parsed-plugin.js';
import { atField } from '../parsed-skill.js';
import type { CuratorRule } from '../rule.js';

const EFFECTS: Record<string, Hit> = {
  'allowed-tools': { message: 'nothing is pre-approved by that name', severity: 'medium' },
  'disallowed-tools': { message: 'nothing is taken away by that name' },
  tools: { message: 'the agent gets no tool by that name' },
  disallowedTools: { message: 'nothing is taken away by that name' },
};
const EVERY_TOOL = /^all(?: tools)?$/i;
const MAX_NAMES = 200;

function namesIn(value: unknown): string[] {
  return toolNames(value)
    .slice(0, MAX_NAMES)
    .map((rule) => rule.split('(', 1)[0] ?? '');
}

function misspellingIn(key: string, value: unknown): Hit | undefined {
  const misspelt = misspeltTools(namesIn(value));
  if (misspelt.length === 0) return undefined;
  return {
    ...EFFECTS[key],
    message: `Claude Code has no tool ${nameSome(
      misspelt.map(({ written }) => `"${written}"`),
      6,
    )}, so ${EFFECTS[key]?.message}.`,
    fix: `Write ${nameSome(
      misspelt.map(({ meant }) => meant),
      6,
    )}.`,
  };
}

/** Claude Code refuses to start an agent whose list comes to no tool. */
function emptyListIn(value: unknown): Hit | undefined {
  const names = namesIn(value);
  const refusal = 'so Claude Code refuses to start the agent.';
  if (EVERY_TOOL.test(names.join(' ')))
    return {
      message: `"${names.join(' ')}" is read as a list of tools, ${refusal}`,
      fix: 'Leave tools out, to give it all.',
    };
  return names.some(isForeignTool) && names.every((name) => /^(?!mcp__)[a-z]/.test(name))
    ? { message: `These are the tools of another agent, ${refusal}`, severity: 'low' }
    : undefined;
}

export const unknownTool: CuratorRule = {
  id: 'unknown-tool',
  group: 'loading',
  severity: 'high',
  summary: 'A tool is misspelt',
  why: "Tool names are case-sensitive, and Claude Code passes over one that it does not know. A plugin's agent then lacks the tool, or a tool that was to be forbidden is not. In `allowed-tools` only the approval is lost, which is MEDIUM.",
  spares:
    "MCP tools, former tools, and names unlike any known one. A list with another agent's tools, such as `apply_patch`, is LOW if it leaves an agent with none.",
  fix: "Use Claude Code's names, such as Read, Edit and Bash.",
  inSkill: (parsed) =>
    ['allowed-tools', 'disallowed-tools'].flatMap((key) => {
      const fault = misspellingIn(key, parsed.frontmatter.fields[key]);
      return fault ? { ...atField(parsed, key), ...fault } : [];
    }),
  inPlugin: ({ agents }) =>
    agents.flatMap((agent) =>
      ['tools', 'disallowedTools'].flatMap((key) => {
        const value = agent.fields[key];
        const fault = (key === 'tools' ? emptyListIn(value) : undefined) ?? misspellingIn(key, value);
        return fault ? { ...atAgentField(agent, key), ...fault } : [];
      }),
    ),
};
