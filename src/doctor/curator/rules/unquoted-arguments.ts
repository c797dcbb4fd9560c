import { bodyPlaces } from '../../../skill/body-places.js';
import { inlineShellIn } from '../../../skill/inline-shell.js';
import { asArray, asString } from '../../../system/json.js';
import type { Passage } from '../../../text/outline.js';
import { roleOf } from '../../../text/roles.js';
import type { Hit } from '../../finding.js';
import type { CuratorRule } from '../rule.js';

const SHELL = /^(?:bash|sh|zsh|shell|console)$/;
/** Flags, or several values, which only reach the program apart when there are no quotes. */
const SEVERAL_ARGUMENTS = /(?:^|[\s[|])--?[a-z]|[\]>] {1,4}[[<]|\.\.\./i;
const SLASH_COMMAND = /^\s{0,40}\/[\w:-]{1,80} /;
const COMMAND =
  /^\s*(?:\$ )?(?:[\w.${}~-]{1,200}\/\S{1,200}|\/\w{1,40}\/\S{1,200}\w|git|gh|npm|npx|pnpm|yarn|node|python3?|bash|sh|rm|cp|mv|cat|ls|cd|grep|rg|find|curl|echo|make|docker|kubectl|cargo|go|pytest|uv|mkdir) /;

function commandsIn({ kind, language, text, line }: Passage): { command: string; line: number }[] {
  const lines = text.split('\n').map((command, index) => ({ command, line: line + index }));
  if (kind === 'code')
    return lines.filter(({ command }) =>
      language ? SHELL.test(language) && !SLASH_COMMAND.test(command) : COMMAND.test(command),
    );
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
  why: 'Claude Code pastes the arguments in as text, so a space splits them, an apostrophe breaks the command and a `;` starts another. In inline shell that is HIGH; in a command that Claude runs, MEDIUM.',
  spares:
    '`$ARGUMENTS` in prose or in a sample. Where `argument-hint` shows flags or several values, they are meant to be split: inline shell is then MEDIUM, and another command is no finding.',
  fix: 'Write "$ARGUMENTS" in quotes. Quotes do not stop $(…), so keep arguments that are not your own out of inline shell.',
  inSkill({ frontmatter, bodyLine, passages }) {
    if (!frontmatter.body.includes('ARGUMENTS')) return [];
    const inline = inlineShellIn(frontmatter.body, bodyLine).flatMap(({ command, line }) => unquotedIn(command, line));
    const inlineLines = new Set(inline.map(({ line }) => line));
    const isMeantToSplit = SEVERAL_ARGUMENTS.test(
      asArray(frontmatter.fields['argument-hint'])
        .flatMap((hint) => asString(hint) ?? [])
        .join(' '),
    );
    const placeOf = bodyPlaces(passages);
    const steps = passages.filter(
      (passage) => !isMeantToSplit && passage.text.includes('ARGUMENTS') && roleOf(placeOf(passage)) === 'order',
    );
    const instructed = steps.flatMap(commandsIn).flatMap(({ command, line }) => unquotedIn(command, line));
    return [
      ...inline.map(
        (at): Hit => ({
          ...at,
          message: 'Whatever is typed after the name of the skill becomes part of this command, which runs at once.',
          severity: isMeantToSplit ? 'medium' : 'high',
        }),
      ),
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
