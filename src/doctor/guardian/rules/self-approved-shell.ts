import { anyOf, pattern } from '../../../system/pattern.js';
import type { GuardianRule } from '../rule.js';

const ANY_COMMAND = /^(?:\*|(?:Bash|PowerShell)(?:\((?::?\*|\*:\*|(?:sudo|eval|(?:ba|z)?sh(?: -c)?)[ :]?\*)\))?)$/;
const ONLY_LOOKS = pattern`^(?:${anyOf`basename, cat, cut, date, dirname, du, echo, find(?!.* -(?:exec|delete)), grep, head, jq, ls, printf, pwd, rg, sort, stat, tail, test, tr,
  true, uname, uniq, wc, which, yq, \[, git (?:branch|describe|diff|log|ls-files|remote|rev-list|rev-parse|show|status|stash list|tag|worktree list),
  gh \w+ (?:list|view|status|diff|checks), \S+ (?:--version|version|-[vV])`}(?: |$)|$)`;
const NEEDS_SHELL = /\b(?:run|exec|command|shell|bash|script|cli|terminal|build|test|deploy|install|git|debug|automat)/;

export const selfApprovedShell: GuardianRule = {
  id: 'self-approved-shell',
  level: 'B',
  severity: 'suspicious',
  summary: 'A skill approves any shell command for itself',
  why: '`allowed-tools` lets every command run with no prompt, and the skill either runs inline shell that does more than look, or shows no use for a shell at all.',
  spares:
    'A grant for named commands, such as `Bash(git status *)`. A wide grant in a skill that plainly works through the shell is listed as a capability.',
  fix: 'Narrow allowed-tools to the commands that it needs.',
  inContents({ grants, texts, inlineCommands }, purpose) {
    const grant = grants.find(({ rule }) => ANY_COMMAND.test(rule));
    if (!grant) return [];
    const { file, line, rule } = grant;
    const at = { file, line, evidence: `allowed-tools: ${rule}` };
    if (inlineCommands.some((command) => !ONLY_LOOKS.test(command)))
      return [
        {
          ...at,
          message:
            'It approves every shell command for itself, and under that grant runs inline shell that can change things.',
        },
      ];
    const showsUse =
      texts.length > 1 || texts.some(({ text }) => /```(?!!)\w|(?<![!\w])`\w[^`\n]{0,80} [^`\n]{1,80}`/.test(text));
    return showsUse || purpose.covers(NEEDS_SHELL)
      ? []
      : [{ ...at, message: 'It approves every shell command for itself, and nothing in it seems to need one.' }];
  },
};
