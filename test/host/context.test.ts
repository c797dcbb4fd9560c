// What else a session starts with: agents and instructions.
import { expect, test } from 'vitest';
import { readAgents } from '../../src/claude/agents.js';
import { readInstructions } from '../../src/claude/instructions.js';
import { readLibrary } from '../../src/claude/library.js';
import { contextFor } from '../support/context.js';
import { CONFIG, shop, skillText } from '../support/plugins.js';
import type { Tree } from '../support/tree.js';
import { placeWith } from '../support/upskill.js';
import { runSession } from './claude-code.js';
import { observe } from './observe.js';

test('agents have the ids and lines that Claude Code sends', async () => {
  const place = placeWith({
    ...shop({
      kit: {
        files: {
          'agents/a.md': skillText('|\n  One <b> <example>x</example>\n  two', 'name: named', 'tools: Read, Grep'),
          'agents/group/b.md': 'No frontmatter',
          'agents/c.md': skillText('C', 'disallowedTools: [Write, Edit]'),
          'agents/d.md': skillText('D', 'tools: Read Write Bash(a b, c)', 'disallowedTools: Write'),
          'agents/e.md': '---\nwhen_to_use: E\ntools: "*"\n---\n',
        },
      },
      moved: { manifest: { agents: ['./x/y.md'] }, files: { 'x/y.md': 'Y', 'agents/replaced.md': 'Z' } },
      off: { enabled: false, files: { 'agents/a.md': 'A' } },
    }),
    [`${CONFIG}/agents/both.md`]: skillText('User', 'name: both'),
    [`${CONFIG}/agents/deep/own.md`]: skillText('a\\nb <c>', 'name: own'),
    [`${CONFIG}/agents/nameless.md`]: skillText('No name'),
    'project/.claude/agents/both.md': skillText('Project', 'name: both'),
  });
  const agents = readAgents(readLibrary(contextFor(place)));
  const [session, stock] = await Promise.all([runSession(place), observe({})]);
  expect(agents.map(({ id }) => id).sort()).toEqual(session.agents.filter((id) => !stock.agents.includes(id)).sort());
  const positions = agents.map(({ entry }) => session.context.indexOf(`\n${entry}\n`));
  expect(positions).not.toContain(-1);
  expect(positions).toEqual(positions.toSorted((a, b) => a - b));
});

const INSTRUCTION_TREES: Record<string, Tree> = {
  'every place': {
    [`${CONFIG}/CLAUDE.md`]: 'User @~/shared.txt',
    [`${CONFIG}/rules/deep/a.md`]: 'User rule',
    [`${CONFIG}/CLAUDE.local.md`]: 'Never loads',
    'home/shared.txt': 'Imported from home',
    'CLAUDE.md': 'Above the repository',
    'project/.git/HEAD': 'ref: refs/heads/main\n',
    'project/CLAUDE.md': '---\nx: 1\n---\nProject <!-- inline stays -->\n\n<!-- block\ngoes -->\n\nEnd',
    'project/.claude/CLAUDE.md': 'Dot folder',
    'project/.claude/rules/always.md': 'Rule',
    'project/.claude/rules/scoped.md': '---\npaths: src/**\n---\nScoped',
    'project/CLAUDE.local.md': 'Local',
    'project/AGENTS.md': 'Gives way to CLAUDE.md',
    'project/below/CLAUDE.md': 'Below',
  },
  imports: {
    'project/CLAUDE.md':
      'See @one.md and `@span.md`, a@mail.md, @../outside.md, @gone.md\n\n```\n@fence.md\n```\n\n- @docs/item.md#part',
    'project/one.md': 'One @two.md @CLAUDE.md',
    'project/two.md': 'Two @three.md',
    'project/three.md': 'Three @four.md',
    'project/four.md': 'Four @five.md',
    ...Object.fromEntries(
      ['project/five', 'project/span', 'project/fence', 'project/mail', 'project/docs/item', 'outside'].map((name) => [
        `${name}.md`,
        name,
      ]),
    ),
  },
  'AGENTS.md': {
    [`${CONFIG}/CLAUDE.md`]: 'User',
    [`${CONFIG}/AGENTS.md`]: 'Never loads',
    'AGENTS.md': 'Above',
    'project/AGENTS.md': 'Agents',
    'project/.claude/AGENTS.md': 'Dot folder',
    'project/.claude/rules/a.md': 'Rule',
    'project/claude.md': 'Wrong case',
  },
  excludes: {
    [`${CONFIG}/settings.json`]: JSON.stringify({ claudeMdExcludes: ['**/rules/noisy.md', '{{root}}/CLAUDE.md'] }),
    'CLAUDE.md': 'Excluded',
    'project/CLAUDE.md': 'Kept',
    'project/.claude/rules/noisy.md': 'Excluded',
  },
};

test.each(Object.entries(INSTRUCTION_TREES))('instructions load as in Claude Code: %s', async (_, files) => {
  const place = placeWith(files);
  const ours = readInstructions(readLibrary(contextFor(place)).setup);
  const { context } = await runSession(place);
  expect(ours.map(({ path }) => path)).toEqual(
    [...context.matchAll(/^Contents of (\S+) \(/gm)].map(([, path]) => path),
  );
  const squeezed = (text: string) => text.replace(/\s+/g, ' ').trim();
  for (const { text } of ours) expect(squeezed(context)).toContain(`): ${squeezed(text)}`);
});
