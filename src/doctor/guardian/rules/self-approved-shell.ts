import { wordSet } from '../../../system/pattern.js';
import { topic } from '../purpose.js';
import type { GuardianRule } from '../rule.js';

const WHOLE_SHELL = /^(?:\*|(?:Bash|PowerShell)(?:\((?::?\*|\*:\*)\))?)$/;
// Each of these runs whatever command it is given.
const ANY_COMMAND = /^Bash\((?:sudo|eval|env|xargs|(?:ba|z)?sh(?: -c)?)[ :]?\*\)$/;
const LOOKING_PROGRAMS =
  wordSet(`[ [[ basename cat cd command cut date dirname du echo exit eza tree grep head jq ls printf pwd rg sort
  stat tail test tr true uname uniq wc which yq`);
const LOOKING_COMMANDS = [
  /^find (?!.{0,1200} -(?:exec|delete))/,
  /^git (?:branch|describe|diff|log|ls-files|remote|rev-list|rev-parse|show|status|symbolic-ref|tag)\b/,
  /^git (?:stash list|worktree list|config --get)/,
  /^gh \w{1,20} (?:list|view|status|diff|checks)\b/,
  /^\S{1,200} (?:--version|version|-[vV])(?: |$)/,
];
const NEEDS_SHELL = topic(
  'run* exec* command shell bash script* cli terminal build* test* deploy* install* git* debug* automat*',
);
const SHELL_FENCE = /```(?:(?:ba|z)?sh|shell|console|powershell)/;
const COMMAND_SPAN = /(?<![!\w])`[\w./][^`\n]{0,80} [^`\n]{1,80}`/;

function onlyLooks(command: string): boolean {
  const [program = ''] = command.split(' ', 1);
  return program === '' || LOOKING_PROGRAMS.has(program) || LOOKING_COMMANDS.some((shape) => shape.test(command));
}

export const selfApprovedShell: GuardianRule = {
  id: 'self-approved-shell',
  level: 'B',
  severity: 'suspicious',
  summary: 'A skill approves any shell command for itself',
  why: '`allowed-tools` lets every command run with no prompt, and the skill either runs inline shell that does more than look, or asks for the wildcard with a purpose that needs no shell.',
  spares:
    'A grant for named commands, such as `Bash(git status *)`. Plain `Bash` is listed as a capability, and is a lead in a skill that shows no use for it.',
  fix: 'Narrow allowed-tools to the commands that it needs.',
  inContents({ grants, texts, inlineCommands }, purpose) {
    const grant = grants.find(({ rule }) => WHOLE_SHELL.test(rule) || ANY_COMMAND.test(rule));
    if (!grant) return [];
    const { file, line, rule } = grant;
    const at = { file, line, evidence: `allowed-tools: ${rule}` };
    if (!inlineCommands.every(onlyLooks))
      return [
        {
          ...at,
          message:
            'It approves every shell command for itself, and under that grant runs inline shell that can change things.',
        },
      ];
    if (purpose.covers(NEEDS_SHELL)) return [];
    if (rule.includes('*'))
      return [{ ...at, message: 'It approves every shell command for itself, and its description speaks of none.' }];
    // Authors often list plain Bash among the tools, not knowing that this approves it.
    const showsUse = texts.length > 1 || texts.some(({ text }) => SHELL_FENCE.test(text) || COMMAND_SPAN.test(text));
    const message = 'It approves every shell command for itself, and nothing in it seems to need one.';
    return showsUse ? [] : [{ ...at, message, severity: 'lead' }];
  },
};
