// The pages of the manual that come from the source.
import type { Command } from 'commander';
import { buildProgram } from '../src/cli/program.js';
import { RULES, type Rule } from '../src/doctor/rules.js';
import { groupBy } from '../src/system/collections.js';
import type { Context } from '../src/system/context.js';
import { gradeName } from '../src/views/doctor/words.js';
import { page } from '../src/views/layout.js';

const HELP_WIDTH = 100;

/** The program as declared, for reading only. */
export function declaredProgram(): Command {
  return buildProgram({} as Context);
}

function commandSections(command: Command, name: string): string[][] {
  let help = '';
  command
    .configureHelp({ helpWidth: HELP_WIDTH, showGlobalOptions: false })
    .configureOutput({
      writeOut(text) {
        help += text;
      },
    })
    .outputHelp();
  const own = [[`## ${name}`], ['```text', help.trimEnd(), '```']];
  return [...own, ...command.commands.flatMap((below) => commandSections(below, `${name} ${below.name()}`))];
}

function rulesPage(rules: readonly Rule[]): string {
  const text = (words: string): string =>
    words.replace(/``.*?``|`[^`]*`|[<\\]/g, (part) => (part.length === 1 ? `\\${part}` : part));
  const sections = [...groupBy(rules, ({ group }) => group)].flatMap(([group, members]) => [
    [`## ${group}`],
    ...members.flatMap(({ id, severity, summary, why, spares, fix }) => [
      [`### ${id}`],
      [`${text(summary)}. At worst ${gradeName(severity)}. ${text(why)}`],
      [...(spares ? [`- Spared: ${text(spares)}`] : []), `- Fix: ${text(fix)}`],
    ]),
  ]);
  return page(
    ['# Rules'],
    ['`npm run docs` writes this page from `src/doctor`. `upskill explain <rule>` prints one entry.'],
    ...sections,
  );
}

/** By file name, under docs/. */
export function generatedPages(): Record<string, string> {
  const intro = '`npm run docs` writes this page from `--help`. `--json`, `-C` and `--debug` work with every command.';
  return {
    'commands.md': page(['# Commands'], [intro], ...commandSections(declaredProgram(), 'upskill')),
    'rules.md': rulesPage(RULES),
  };
}
