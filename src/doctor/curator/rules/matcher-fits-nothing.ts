import { type Hook, readEventMap } from '../../../claude/hook-config.js';
import { branchesOf, isValidExpression, namesInMatcher } from '../../../claude/matcher.js';
import { TOOL_EVENTS, TOOLS } from '../../../claude/release.js';
import { asObject } from '../../../system/json.js';
import { excerpt, nameSome } from '../../../system/text.js';
import type { Hit } from '../../finding.js';
import { misspeltTools } from '../misspelt-tools.js';
import { nearMiss } from '../near-miss.js';
import { atJson } from '../parsed-plugin.js';
import { atField } from '../parsed-skill.js';
import type { CuratorRule } from '../rule.js';

const MAX_MATCHER_LENGTH = 2000;
const MAX_MATCHERS = 200;
const NEVER_IN_A_NAME = /^(?:\\?[ "'=/&:]|\\[.s()]|[^\p{ASCII}])$/u;
const OPTIONAL = /^(?:[?*]|\{0)/;
/** `Bash(git status*)`, as in `allowed-tools`. */
const PERMISSION_RULE = /^([A-Z]\w{1,40})\((.{1,2000})\)$/s;
/** No tool's name goes on with a small letter after another's, as `Bashgit` would. */
const ARGUMENT = /^\.?[a-z](?![?*{])/;
const WHOLE_NAMES = /^\^(?:\((?:\?:)?([\w|]{1,2000})\)|(\w{1,100}))\$$/;
const SERVER_ALONE = /^mcp__(?!.{1,200}__)[\w-]{1,200}$/;

function isImpossible(branch: string[]): boolean {
  const [, tool = '', content = ''] = PERMISSION_RULE.exec(branch.join('')) ?? [];
  const hasForeignCharacter = (tokens: string[]): boolean =>
    tokens.some((token, index) => NEVER_IN_A_NAME.test(token) && !OPTIONAL.test(tokens[index + 1] ?? ''));
  const isArgument = (tokens: string[]): boolean => ARGUMENT.test(tokens.join('')) || hasForeignCharacter(tokens);
  const isRule = TOOLS.includes(tool) && branch.length === tool.length + 1;
  return hasForeignCharacter(branch) || (isRule && branchesOf(content).every(isArgument));
}

function expressionFault(matcher: string): Hit | undefined {
  const isValid = isValidExpression(matcher);
  const impossible = isValid ? branchesOf(matcher).map(isImpossible) : [true];
  if (!impossible.includes(true)) return undefined;
  const tool = matcher.match(/\w+/g)?.find((word) => TOOLS.includes(word)) ?? 'Bash';
  const fix = `Match a tool's name alone, such as ${tool}, and test its input in the hook.`;
  if (!isValid) return { message: 'The matcher is not a valid regular expression, so the hook never runs.', fix };
  if (/[^\p{ASCII}]/u.test(matcher))
    return { message: "The matcher has a character that no tool's name has.", fix: 'Retype it in plain ASCII.' };
  const cause = "A matcher is compared with the tool's name, not its input";
  return impossible.includes(false)
    ? { message: `${cause}, so part of this one fits nothing.`, fix, severity: 'medium' }
    : { message: `${cause}, so the hook never runs.`, fix };
}

function correctionOf(name: string): string | undefined {
  if (SERVER_ALONE.test(name)) return `${name}__.*`;
  const words = name.split(/ +/);
  const tools = words.flatMap((word) => (TOOLS.includes(word) ? word : (nearMiss(word, TOOLS) ?? [])));
  return words.length > 1 && tools.length === words.length ? tools.join('|') : undefined;
}

/** `beside` has the names of the event's other matchers, where the right spelling may stand. */
function namesFault(names: string[], beside: string[]): Hit | undefined {
  const wrong = [
    ...misspeltTools(names).filter(({ written, meant }) => !(/^[a-z]/.test(written) && beside.includes(meant))),
    ...names.flatMap((written) => {
      const meant = correctionOf(written);
      return meant ? { written, meant } : [];
    }),
  ];
  if (wrong.length === 0) return undefined;
  const cause = `No tool is called ${nameSome(wrong.map(({ written }) => `"${excerpt(written)}"`))}`;
  const fix = `Write ${nameSome(wrong.map(({ meant }) => excerpt(meant)))}.`;
  return wrong.length < new Set(names).size
    ? { message: `${cause}, so that part of the matcher fits nothing.`, fix, severity: 'medium' }
    : { message: `${cause}, so the hook never runs.`, fix };
}

function namesOf(matcher: string): string[] | undefined {
  const [, several, one] = WHOLE_NAMES.exec(matcher) ?? [];
  return namesInMatcher(several ?? one ?? matcher);
}

function faultsIn(hooks: Hook[]): { matcher: string; fault: Hit }[] {
  return TOOL_EVENTS.flatMap((event) => {
    const written = hooks.flatMap((hook) => (hook.event === event && hook.matcher) || []);
    const matchers = [...new Set(written)]
      .filter((matcher) => matcher !== '*' && matcher.length <= MAX_MATCHER_LENGTH)
      .slice(0, MAX_MATCHERS);
    const beside = matchers.flatMap((matcher) => namesOf(matcher) ?? []);
    return matchers.flatMap((matcher) => {
      const names = namesOf(matcher);
      const fault = names ? namesFault(names, beside) : expressionFault(matcher);
      return fault ? { matcher, fault } : [];
    });
  });
}

export const matcherFitsNothing: CuratorRule = {
  id: 'matcher-fits-nothing',
  group: 'plugin',
  severity: 'high',
  summary: "A hook's matcher fits no tool",
  why: "A matcher is compared with the tool's name, in its case, so `bash` and `Bash(git status*)` never fire. Nor does an invalid expression, or an MCP server's name with no tool after it. If only part of the matcher is wrong, it is MEDIUM.",
  spares: "Names unlike any known tool, and another agent's names beside Claude Code's, as in `Edit|apply_patch`.",
  fix: "Match a tool's name, such as Bash or Edit|Write.",
  inPlugin: ({ hookSources }) =>
    hookSources.flatMap(({ file, hooks }) =>
      faultsIn(hooks).map(({ matcher, fault }) => ({ ...atJson(file, matcher), ...fault })),
    ),
  inSkill: (parsed) =>
    faultsIn(readEventMap(asObject(parsed.frontmatter.fields.hooks)).hooks).map(({ matcher, fault }) => ({
      ...atField(parsed, 'hooks'),
      evidence: `matcher: ${matcher}`,
      ...fault,
    })),
};
