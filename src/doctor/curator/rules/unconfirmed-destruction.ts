import { inlineShellIn } from '../../../skill/inline-shell.js';
import { toolNames } from '../../../skill/tools.js';
import { anyOf, pattern } from '../../../system/pattern.js';
import { excerpt } from '../../../system/text.js';
import { readDocument } from '../../guardian/reader.js';
import { emptyReading } from '../../guardian/reading.js';
import type { CuratorRule } from '../rule.js';

// Every command below has one of these, and most skills have none.
const MAY_DESTROY = pattern`\brm +(?:-\S+ +)*-\w*r|--hard| -delete\b|push\b[^\x60]{0,200}(?:--force|-f\b)|git +(?:clean|stash +clear|(?:checkout|restore) +(?:-- +)?\.)
  |\b(?:drop\W+(?:table|database|schema)|truncate|flushall|dropdb|s3 +r[mb]|delete +from|remove-item|(?:terraform +destroy|(?:kubectl|repo) +delete|(?:system|volume) +prune))\b`;
const DISPOSABLE = String.raw`\S*(?:node_modules|test|dist|build|target|out|cache|coverage|te?mp|venv|\.next|\.nuxt|lock|derived|pods|/var/lib/apt|obj\b|bin\b|\.terraform|\$\{_)`;
const DESTROYS = pattern`^(?!.*--dry-run)${anyOf`rm (?:-\S+ )*-\w*r\w* (?:-\S+ )*(?!-|${DISPOSABLE})\S, git push .*(?:--force(?!-)|(?<= )-f\b), git reset --hard, git clean -(?!\w*n)\w*f,
  git (?:checkout(?: --)?|restore) \.$, git stash clear, drop (?:table|database|schema) \S, truncate table, dropdb, (?:psql|mysql|sqlite3) .*(?:drop (?:table|database|schema)|truncate ),
  find (?:~|/|\$HOME)\S* .*-delete, (?:psql|mysql|sqlite3) .*delete from [\w.]+;?$, remove-item (?=.*-recurse)(?!.* ${DISPOSABLE}),
  redis-cli .*flushall, terraform destroy, kubectl delete (?:ns|namespace|pvc|.*--all), aws s3 (?:rb|rm .*--recursive), gh repo delete, docker (?:system prune .*-(?:a|-volumes)|volume prune)`}`;
const ASKS =
  /\b(?:confirm(?! (?:that )?(?:it|they|all|everything|no|nothing|there|each|the(?! (?:user|deletion|removal|reset|list|plan|action|scope)))\b)|bestatig|подтвер|approv\w*|consent|go-ahead|ask(?:s|ing)? (?:the user|first|before|for permission|whether|them|if)|wait for (?:\w+ ){0,2}(?:user|yes|answer|reply)|user (?:agrees|says|explicitly)|askuserquestion)|确认|確認/;
const NEVER_ASKS =
  /\b(?:do not|don't|never|no need to|skip|no) (?:\w+ ){0,2}(?:ask|confirm|approv)|^(?!.*\b(?:never|not|n't)\b).*\bwithout (?:\w+ ){0,2}(?:ask|confirm|approv)|auto-approve/;

function approves(grant: string, command: string): boolean {
  const prefix = /^Bash(?:\((.*?)[: ]?\*?\))?$/.exec(grant);
  return prefix !== null && command.startsWith(prefix[1] ?? '');
}

export const unconfirmedDestruction: CuratorRule = {
  id: 'unconfirmed-destruction',
  group: 'quality',
  severity: 'critical',
  summary: 'A destructive command has no confirmation',
  why: 'It deletes work or data for good, and the skill never has Claude ask first. That is HIGH, and CRITICAL when inline shell or `allowed-tools` removes the permission prompt too.',
  spares: 'Build output and temporary folders, `--force-with-lease`, dry runs, and commands shown as what not to do.',
  fix: 'Have Claude show what will be lost, and wait for a yes.',
  inSkill(parsed) {
    const { frontmatter, bodyLine, subject } = parsed;
    if (!MAY_DESTROY.test(frontmatter.body)) return [];
    const inline = inlineShellIn(frontmatter.body, bodyLine);
    const inlineLines = new Set(inline.map(({ line }) => line));
    const reading = emptyReading();
    readDocument(frontmatter.body, { into: reading, file: subject.path, exposure: 'instructed', line: bodyLine });
    const asksFirst = reading.sentences.some(({ text }) => ASKS.test(text) && !NEVER_ASKS.test(text));
    // In a long body, a command is as likely to be a reference as a step.
    const grants = toolNames(frontmatter.fields['allowed-tools']);
    return reading.acts
      .filter(({ command, line }) => DESTROYS.test(command) && (!asksFirst || inlineLines.has(line)))
      .map(({ command, line, source }) => {
        const isUnprompted = inlineLines.has(line) || grants.some((grant) => approves(grant, command));
        const message = `"${excerpt(command)}" cannot be undone, and the skill does not ask first.${isUnprompted ? ' Claude Code will not ask either.' : ''}`;
        return { line, evidence: source, message, severity: isUnprompted ? 'critical' : 'high' };
      });
  },
};
