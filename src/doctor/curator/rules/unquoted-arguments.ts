import { inlineShellIn } from '../../../skill/inline-shell.js';
import type { Passage } from '../../../text/outline.js';
import type { Hit } from '../../finding.js';
import type { CuratorRule } from '../rule.js';

const SHELL = /^(?:bash|sh|zsh|shell|console)$/;
const COMMAND =
  /^\s*(?:\$ )?(?:[\w.${}~-]*\/\S+|git|gh|npm|npx|pnpm|yarn|node|python3?|bash|sh|rm|cp|mv|cat|ls|cd|grep|rg|find|curl|echo|make|docker|kubectl|cargo|go|pytest|uv|mkdir) /;

function commandsIn({ kind, language, text, line }: Passage): { command: string; line: number }[] {
  const lines = text.split('\n').map((command, index) => ({ command, line: line + index }));
  if (kind === 'code') return lines.filter(({ command }) => (language ? SHELL.test(language) : COMMAND.test(command)));
  return lines.flatMap((at) =>
    at.command
      .split('`')
      .filter((span, index) => index % 2 === 1 && COMMAND.test(span))
      .map((command) => ({ ...at, command })),
  );
}

function unquotedIn(script: string, firstLine: number): { line: number; evidence: string }[] {
  return script.split('\n').flatMap((evidence, index) => {
    const bare = evidence.slice(0, 2000).replace(/"[^"]*"|'[^']*'|(?:^|\s)#.*/g, '');
    return /(?<!\\)\$\{?ARGUMENTS/.test(bare) ? { line: firstLine + index, evidence } : [];
  });
}

export const unquotedArguments: CuratorRule = {
  id: 'unquoted-arguments',
  group: 'quality',
  severity: 'high',
  summary: '$ARGUMENTS is unquoted in a shell command',
  why: 'Claude Code pastes the arguments in as text, so a space splits them and a `;` starts another command. In inline shell that is HIGH; in a command that Claude runs, MEDIUM.',
  spares: '`$ARGUMENTS` in prose.',
  fix: 'Write "$ARGUMENTS" in quotes. Quotes do not stop $(…), so keep arguments that are not your own out of inline shell.',
  inSkill({ frontmatter, bodyLine, passages }) {
    if (!frontmatter.body.includes('ARGUMENTS')) return [];
    const inline = inlineShellIn(frontmatter.body, bodyLine).flatMap(({ command, line }) => unquotedIn(command, line));
    const inlineLines = new Set(inline.map(({ line }) => line));
    const instructed = passages.flatMap(commandsIn).flatMap(({ command, line }) => unquotedIn(command, line));
    return [
      ...inline.map((at) => ({
        ...at,
        message: 'Whatever is typed after the name of the skill becomes part of this command, which runs at once.',
      })),
      ...instructed
        .filter(({ line }) => !inlineLines.has(line))
        .map(
          (at): Hit => ({
            ...at,
            message: 'The arguments are pasted into this command with no quotes.',
            severity: 'medium',
          }),
        ),
    ];
  },
};
