// The four skills and the manual say only what the command line does.
import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { declaredProgram, generatedPages } from '../scripts/pages.js';
import { parseFrontmatter } from '../src/skill/frontmatter.js';
import { loadTokenCounter } from '../src/skill/tokens.js';
import { REPOSITORY } from './support/upskill.js';

const read = (...parts: string[]) => fs.readFileSync(path.join(REPOSITORY, ...parts), 'utf8');
const RUN = 'node "${CLAUDE_PLUGIN_ROOT}/dist/upskill.js" ';
const READ_ONLY = [
  'list',
  'why',
  'outdated',
  'history',
  'search',
  'publish status',
  'publish check',
  'publish entry',
  'doctor',
  'explain',
  'audit',
];
const PAGES = [
  'README.md',
  'CONTRIBUTING.md',
  ...fs
    .readdirSync(path.join(REPOSITORY, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];

const program = declaredProgram();
const below = (command, word = '') => command.commands.find((candidate) => candidate.name() === word);
const flagsOf = (command): string[] => command.options.map(({ long }) => long);
const flagsIn = (text: string): string[] => text.replace(/ -- .*/, '').match(/(?<![\w-])--[a-z][\w-]*/g) ?? [];

function commandOf(line: string) {
  const [first, second] = line.split(' ');
  const command = below(program, first);
  // Commander has no public way to ask for the default subcommand.
  return command && (below(command, second) ?? below(command, command._defaultCommandName) ?? command);
}

/** What a command line has that the program does not. */
function faultsIn(line: string): string[] {
  const command = /^[-[<]|^$/.test(line) ? below(program, 'list') : commandOf(line);
  if (!command) return [line];
  const known = [...flagsOf(program), ...flagsOf(command), '--help'];
  return flagsIn(line)
    .filter((flag) => !known.includes(flag))
    .map((flag) => `${flag} in ${line}`);
}

test('a wrong command or flag would be noticed', () => {
  expect(['lsit', 'list --yes', 'publish bump --dry-run'].flatMap(faultsIn)).toEqual(['lsit', '--yes in list --yes']);
});

test('without a subcommand, the flags of the default one count, and no others', () => {
  expect(['publish deploy --move', 'publish deploy --format json', 'publish status --move'].flatMap(faultsIn)).toEqual([
    '--format in publish deploy --format json',
    '--move in publish status --move',
  ]);
});

describe.each(fs.readdirSync(path.join(REPOSITORY, 'skills')))('the %s skill', (name) => {
  const { state, fields, body } = parseFrontmatter(read('skills', name, 'SKILL.md'));

  test('is short and complete', async () => {
    expect({ state, name: fields.name }).toEqual({ state: 'parsed', name });
    expect(String(fields.description).length).toBeLessThan(250);
    expect((await loadTokenCounter('claude-4.7')).body(body)).toBeLessThan(800);
    for (const part of ['Purpose:', 'Triggers:', 'You are done when', '## Example', '## Never'])
      expect(body).toContain(part);
  });

  test('pre-approves only read-only commands', () => {
    const approved = (fields['allowed-tools'] as string[]).map((rule) =>
      rule.replace(`Bash(${RUN}`, '').replace(/ \*\)$/, ''),
    );
    expect(READ_ONLY).toEqual(expect.arrayContaining(approved));
  });

  test('names only commands and flags that exist', () => {
    const whole = body
      .split(RUN)
      .slice(1)
      .map((rest) => rest.split(/[\n`]/, 1)[0]);
    const spans = body.replace(/```.*?```/gs, '').match(/(?<=`)[^`\n]+(?=`)/g) ?? [];
    const lines = [...whole, ...spans.filter((span) => commandOf(span))];
    expect(whole).not.toEqual([]);
    expect(lines.flatMap(faultsIn)).toEqual([]);
    const usable = lines
      .map((line) => below(program, line.split(' ')[0]))
      .flatMap((command) => [command, ...command.commands])
      .flatMap(flagsOf);
    expect([...usable, ...flagsOf(program)]).toEqual(expect.arrayContaining(flagsIn(body)));
  });
});

test.each(Object.entries(generatedPages()))('docs/%s is current', (name, text) => {
  expect(read('docs', name), 'Run: npm run docs').toBe(text);
});

test.each(PAGES)('%s has only real commands and links', (name) => {
  const text = read(name);
  const lines = [...text.matchAll(/(?:`|^\$ )upskill ([^`\n]*)/gm)].map(([, line]) => line);
  expect(lines.flatMap(faultsIn)).toEqual([]);
  const links = [...text.matchAll(/\]\((?!https?:)([\w./-]+)[#)]/g)].map(([, target]) =>
    path.join(REPOSITORY, path.dirname(name), target),
  );
  expect(links.filter((target) => !fs.existsSync(target))).toEqual([]);
});
