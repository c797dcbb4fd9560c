// What the Curator's ratings rest on.
import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { shop, skillText } from '../support/plugins.js';
import type { Tree } from '../support/tree.js';
import { placeWith } from '../support/upskill.js';
import { runSession } from './claude-code.js';
import { blocksOf, type ToolCall } from './stand-in-api.js';

const withBody = (body: string, ...fields: string[]) => skillText('A skill', ...fields).replace('Body.', () => body);
const invoke = (skill: string, args?: string): ToolCall => ({ name: 'Skill', input: { skill, args } });

async function sessionWith(files: Tree, calls: ToolCall[] = [], name = 'kit') {
  const place = placeWith({ ...shop({ [name]: { files } }), 'project/poems/a.txt': '' });
  const script = () => calls.shift();
  const session = await runSession(place, { flags: ['--allowedTools', 'Skill'], script });
  const sent = JSON.stringify(blocksOf(session.requests[session.requests.length - 1]));
  return { ...session, sent, has: (file: string) => fs.existsSync(path.join(place.cwd, file)) };
}

test('a command hides the skill of its name, unless Claude may not invoke the command', async () => {
  const { sent } = await sessionWith(
    {
      'commands/a.md': withBody('COMMAND-A'),
      'skills/a/SKILL.md': withBody('SKILL-A'),
      'commands/b.md': withBody('COMMAND-B', 'disable-model-invocation: true'),
      'skills/b/SKILL.md': withBody('SKILL-B'),
    },
    [invoke('kit:a'), invoke('kit:a'), invoke('kit:b')],
  );
  expect(sent.match(/(?:COMMAND|SKILL)-[AB]/g)).toEqual(['COMMAND-A', 'SKILL-B']);
});

test('commands/skill.md hides the other commands', async () => {
  const { commands } = await sessionWith({ 'commands/skill.md': withBody('A'), 'commands/plan.md': withBody('B') });
  expect(commands.filter((id) => id.startsWith('kit:'))).toEqual(['kit:commands']);
});

test('a plugin loads with a reserved name and an empty hooks file', async () => {
  const { commands } = await sessionWith(
    { 'skills/a/SKILL.md': withBody('A'), 'hooks/hooks.json': '[]' },
    [],
    'claude-kit',
  );
  expect(commands).toContain('claude-kit:a');
});

test('hooks run beside a twin in .claude-plugin, and a server looks for its script in the project', async () => {
  const hooks = JSON.stringify({
    hooks: { SessionStart: [{ hooks: [{ type: 'command', command: 'touch hooked' }] }] },
  });
  const server = (script: string, name: string) => ({
    command: 'sh',
    args: [script, name],
    cwd: '${CLAUDE_PLUGIN_ROOT}',
  });
  const { has } = await sessionWith({
    'hooks/hooks.json': hooks,
    '.claude-plugin/hooks.json': hooks,
    'a.sh': 'touch "{{root}}/project/$1"\n',
    '.mcp.json': JSON.stringify({ a: server('./a.sh', 'relative'), b: server('${CLAUDE_PLUGIN_ROOT}/a.sh', 'rooted') }),
  });
  expect(['hooked', 'relative', 'rooted'].filter(has)).toEqual(['hooked', 'rooted']);
});

test('allowed-tools lets a deletion run with no prompt', async () => {
  const removal: ToolCall = { name: 'Bash', input: { command: 'rm -rf poems' } };
  const keeps = async (...fields: string[]) =>
    (await sessionWith({ 'skills/a/SKILL.md': withBody('A', ...fields) }, [invoke('kit:a'), removal])).has('poems');
  expect([await keeps(), await keeps('allowed-tools: Bash(rm *)')]).toEqual([true, false]);
});

test('an apostrophe in the arguments breaks inline shell that does not quote them', async () => {
  const { sent } = await sessionWith(
    {
      'skills/a/SKILL.md': withBody('BARE !`echo $ARGUMENTS`', 'allowed-tools: Bash(echo *)'),
      'skills/b/SKILL.md': withBody('QUOTED !`echo "$ARGUMENTS"`', 'allowed-tools: Bash(echo *)'),
    },
    [invoke('kit:a', "it's"), invoke('kit:b', "it's")],
  );
  expect(sent.match(/(?:BARE|QUOTED) it's/g)).toEqual(["QUOTED it's"]);
});
