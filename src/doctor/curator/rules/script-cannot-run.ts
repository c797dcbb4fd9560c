import path from 'node:path';
import { readEventMap } from '../../../claude/hook-config.js';
import { callOf, withoutKeywords } from '../../../code/shell-commands.js';
import { parseShell } from '../../../code/shell-syntax.js';
import { inlineShellIn } from '../../../skill/inline-shell.js';
import { uniqueBy } from '../../../system/collections.js';
import { isInside, realPath } from '../../../system/files.js';
import { asObject } from '../../../system/json.js';
import { lineFinder } from '../../../system/lines.js';
import { matchesOf, wordSet } from '../../../system/pattern.js';
import { excerpt } from '../../../system/text.js';
import type { Passage } from '../../../text/outline.js';
import type { Hit } from '../../finding.js';
import { pluginCommands } from '../hook-commands.js';
import { atJson } from '../parsed-plugin.js';
import { atField, atLine, type ParsedSkill } from '../parsed-skill.js';
import type { CuratorRule } from '../rule.js';
import { type Start, type StartFailure, startFailure } from '../start-failure.js';

interface Folders {
  SKILL_DIR?: string;
  PLUGIN_ROOT?: string;
  /** What a relative path starts from. */
  relative?: string;
}

interface Failed extends StartFailure {
  name: string;
  /** Where its command starts. */
  offset: number;
}

const SHELLS = wordSet('bash sh zsh source .');
const SHELL_FENCE = /^(?:bash|sh|shell|zsh|console)$/;
const OWN_PATH = /^(?:\$\{?CLAUDE_(?<variable>SKILL_DIR|PLUGIN_ROOT)\}?\/)?(?<name>[\w.@-][\w./@-]{0,200})$/;
/** "Run `scripts/a.py`" leaves the way to Claude, and a path with no verb or option may only be a mention. */
const COMMAND_SPAN =
  /(?<=\b(?:run|execute):? )`((?:\.\/|"?\$|(?:ba)?sh )[^`\n]{1,500})`|`((?:\.\/|"?\$)[^`\s]{1,200} -[^`\n]{1,300})`/i;
const MAX_COMMANDS = 500;

function failuresIn(command: string, folders: Folders, usesShell = true): Failed[] {
  if (!command.includes('/') || /\bchmod\b/.test(command)) return [];
  const calls = parseShell(command, false).pipelines.flatMap(({ start: offset, commands }) =>
    commands.map(({ words }) => ({ offset, ...callOf(withoutKeywords(words)) })),
  );
  const distinct = uniqueBy(calls, ({ program, args }) => (SHELLS.has(program) ? `${program} ${args[0]}` : program));
  return distinct.slice(0, MAX_COMMANDS).flatMap(({ program, args: [argument = ''], offset }) => {
    const start: Start = SHELLS.has(program) ? 'sourced' : usesShell ? 'shell' : 'direct';
    const script = start === 'sourced' ? argument : program;
    const { variable = 'relative', name } = OWN_PATH.exec(script)?.groups ?? {};
    const folder = folders[variable as keyof Folders];
    if (!folder || !name || !script.includes('/')) return [];
    const file = path.join(folder, name);
    const failure = isInside(realPath(file), realPath(folders.PLUGIN_ROOT ?? folder)) && startFailure(file, start);
    return failure ? { ...failure, name: path.posix.normalize(name), offset } : [];
  });
}

function hitFor({ name, cause, fix }: Failed): Hit {
  return { message: `${excerpt(name, 100)} ${cause}, so this command fails.`, fix };
}

function commandsIn({ kind, language = '', text, line }: Passage): { command: string; line: number }[] {
  if (kind === 'code') return SHELL_FENCE.test(language) ? [{ command: text, line }] : [];
  const lineAt = lineFinder(text, line);
  return matchesOf(COMMAND_SPAN, text).map((span) => ({ command: span[1] ?? span[2] ?? '', line: lineAt(span.index) }));
}

/** Claude sees such a command fail, and can mostly find another way to start the script. */
function instructedHits(parsed: ParsedSkill, folders: Folders): Hit[] {
  const setsMode = /\bchmod\b/.test(parsed.text);
  const failures = parsed.passages
    .flatMap(commandsIn)
    .slice(0, MAX_COMMANDS)
    .flatMap(({ command, line }) =>
      failuresIn(command, { ...folders, relative: parsed.subject.folder }).map((failure) => ({
        ...failure,
        line: lineFinder(command, line)(failure.offset),
      })),
    )
    .filter(({ kind }) => !setsMode || kind !== 'not-executable');
  return uniqueBy(failures, ({ name }) => name).map((failure) => ({
    ...atLine(parsed, failure.line),
    ...hitFor(failure),
    severity: 'medium',
  }));
}

export const scriptCannotRun: CuratorRule = {
  id: 'script-cannot-run',
  group: 'quality',
  severity: 'high',
  summary: 'A script is there, and cannot start as it is called',
  why: 'It is called by its path and is not executable, lacks the `#!` line that it needs, or has CRLF line endings. That is HIGH in a hook, a server or inline shell, and MEDIUM in a command that Claude is told to run.',
  spares:
    'A script that is given to its interpreter or only mentioned, and a skill that runs `chmod`. Nothing is checked on Windows.',
  fix: 'Start the script with a #! line, save it with LF line endings, and make it executable.',
  inSkill(parsed) {
    const { subject, frontmatter, bodyLine } = parsed;
    const folders = { SKILL_DIR: subject.folder, PLUGIN_ROOT: subject.plugin?.root };
    const inline = inlineShellIn(frontmatter.body, bodyLine)
      .slice(0, MAX_COMMANDS)
      .flatMap(({ command, line }) =>
        failuresIn(command, folders).map((failure) => ({ ...atLine(parsed, line), ...hitFor(failure) })),
      );
    const inHooks = readEventMap(asObject(frontmatter.fields.hooks))
      .hooks.filter(({ type }) => type === 'command')
      .flatMap(({ runs, usesShell }) => failuresIn(runs, { PLUGIN_ROOT: folders.PLUGIN_ROOT }, usesShell))
      .map((failure) => ({ ...atField(parsed, 'hooks'), ...hitFor(failure) }));
    return uniqueBy([...inline, ...inHooks, ...instructedHits(parsed, folders)], ({ message }) => message);
  },
  inPlugin: (parsed) =>
    pluginCommands(parsed).flatMap(({ file, runs, written, usesShell }) =>
      failuresIn(runs, { PLUGIN_ROOT: parsed.root }, usesShell)
        // hook-script-missing reports a command that starts with a file that is not executable.
        .filter(({ kind, offset }) => kind !== 'not-executable' || offset > 0 || !/^["']?\$/.test(runs))
        .map((failure) => ({ ...atJson(file, written), ...hitFor(failure) })),
    ),
};
