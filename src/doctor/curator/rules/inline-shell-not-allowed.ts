import path from 'node:path';
import { covers, needsPermission, shellPatterns } from '../../../claude/shell-permission.js';
import { callOf, withoutKeywords } from '../../../code/shell-commands.js';
import { parseShell } from '../../../code/shell-syntax.js';
import { inlineShellIn } from '../../../skill/inline-shell.js';
import { toolNames } from '../../../skill/tools.js';
import { asObject, readJson } from '../../../system/json.js';
import { excerpt } from '../../../system/text.js';
import type { Hit } from '../../finding.js';
import { claudeFolderOf } from '../claude-folder.js';
import { atLine, type ParsedSkill } from '../parsed-skill.js';
import type { CuratorRule } from '../rule.js';
import { exampleRuns } from './example-runs.js';

const MAX_COMMANDS = 200;
const MAX_RULES = 1000;
/** What the user types is pasted in here, and may complete a command that a rule covers. */
const TYPED = /\$(?:ARGUMENTS|\d)/;
const FILE_NAME = /^[\w./-]{0,200}\.[a-z]{1,10}$/;
const SUBCOMMAND = /^[a-z][a-z-]{0,30}$/;
const HAS_SUBCOMMANDS = /^(?:git|gh|npm|pnpm|yarn|cargo|go|kubectl)$/;

function allowedRules({ frontmatter, subject }: ParsedSkill): string[] {
  const folder = claudeFolderOf(subject);
  const inSettings = (folder ? ['settings.json', 'settings.local.json'] : []).map((name) => {
    const read = readJson(path.join(folder ?? '', name));
    return asObject(asObject(read.ok && read.value).permissions).allow;
  });
  return [frontmatter.fields['allowed-tools'], ...inSettings].flatMap(toolNames).slice(0, MAX_RULES);
}

/** Claude Code minds quotes in some places and not in others, so they are left out of the comparison. */
const plain = (text: string): string =>
  text
    .replace(/["'\\{}]/g, '')
    .replace(/\s+/g, ' ')
    .trim();

function isCovered(command: string, patterns: string[]): boolean {
  const text = plain(command);
  const [start = '', rest] = text.split(TYPED, 2);
  return patterns.some((pattern) => covers(pattern, text) || (rest !== undefined && pattern.startsWith(start)));
}

function ruleFor([program = '', first = '']: string[]): string {
  return `Bash(${excerpt(program, 120)}${HAS_SUBCOMMANDS.test(program) && SUBCOMMAND.test(first) ? ` ${first}` : ''} *)`;
}

function refusal(what: string, rule: string): Hit {
  return {
    message: `allowed-tools does not cover ${what}. In the default permission mode Claude Code aborts the skill without asking, unless the user's settings allow it.`,
    fix: `Add ${rule} or a narrower rule to allowed-tools, quoted as the command is.`,
  };
}

function faultIn(shell: string, patterns: string[], mayEdit: boolean): Hit | undefined {
  if (patterns.includes('*') || patterns.includes(plain(shell))) return undefined;
  for (const { words, outputs } of parseShell(shell, false).pipelines.flatMap(({ commands }) => commands)) {
    const { program, args } = callOf(withoutKeywords(words));
    const call = [program, ...args];
    if (needsPermission(call) && ![call, words].some((form) => isCovered(form.join(' '), patterns)))
      return refusal(`"${excerpt(call.slice(0, 2).join(' '))}"`, ruleFor(call));
    const written = outputs.find((output) => FILE_NAME.test(output));
    if (written && !mayEdit) return refusal(`writing to ${excerpt(written)}`, `Edit(${excerpt(written)})`);
  }
  return undefined;
}

export const inlineShellNotAllowed: CuratorRule = {
  id: 'inline-shell-not-allowed',
  group: 'loading',
  severity: 'high',
  summary: 'Inline shell has no permission to run',
  why: 'Each part of `` !`command` `` must be read-only or covered by a permission rule. If one is not, the skill is aborted in the default permission mode before Claude sees it.',
  spares:
    'Commands that may be read-only, such as `git status`, and those that the settings in the same `.claude` folder allow.',
  fix: 'Add a rule for the command to allowed-tools.',
  inSkill(parsed) {
    const { frontmatter, bodyLine } = parsed;
    const inline = inlineShellIn(frontmatter.body, bodyLine).slice(0, MAX_COMMANDS);
    if (inline.length === 0 || frontmatter.fields.shell === 'powershell') return [];
    const rules = allowedRules(parsed);
    const patterns = shellPatterns(rules).map(plain);
    const mayEdit = rules.some((rule) => /^Edit\b/.test(rule));
    const examples = new Set(exampleRuns.inSkill?.(parsed).map(({ line }) => line));
    return inline.flatMap(({ command, line }) => {
      const fault = examples.has(line) ? undefined : faultIn(command, patterns, mayEdit);
      return fault ? { ...atLine(parsed, line), ...fault } : [];
    });
  },
};
