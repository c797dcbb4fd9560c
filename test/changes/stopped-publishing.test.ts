// Each stage that works in git or on GitHub, killed at each of its writes.
import { test } from 'vitest';
import { connectToGitHub } from '../support/github/connect.js';
import { type Author, newAuthor, skill, trackedAuthor } from '../support/publishing.js';
import { expectItSurvivesStops } from '../support/stopping.js';

const TIMEOUT_MS = 900_000;
const GITHUB = ['github', '--repo', 'acme/demo', '--private'];

async function scaffolded(): Promise<Author> {
  const author = newAuthor({ 'skills/deploy/SKILL.md': skill('deploy') });
  await author.must('scaffold', '--name', 'demo');
  return author;
}

const CASES: [args: string[], start: () => Promise<Author>, earlier?: (author: Author) => Promise<unknown>][] = [
  [['init'], scaffolded],
  [['bump', 'minor'], trackedAuthor],
  [GITHUB, trackedAuthor],
  [['release'], trackedAuthor, (author) => author.must(...GITHUB)],
  [
    ['pr', '.claude/skills/lint'],
    trackedAuthor,
    async (author) => {
      await author.must(...GITHUB);
      author.write({ '.claude/skills/lint/SKILL.md': skill('lint') });
    },
  ],
  [
    ['old/deploy', '--move', '--out', 'kit', '--license', 'MIT', ...GITHUB.slice(1)],
    async () => newAuthor({ 'old/deploy/SKILL.md': skill('deploy') }),
  ],
];

test.each(CASES)(
  'after a kill at any write, publish %j ends as if there had been none',
  async (args, start, earlier) => {
    const author = await start();
    const { repositories } = await connectToGitHub(author);
    await earlier?.(author);
    const saved = structuredClone([...repositories]);
    await expectItSurvivesStops(author.place, ['publish', ...args], {
      reset() {
        repositories.clear();
        for (const [name, hosted] of structuredClone(saved)) repositories.set(name, hosted);
      },
      describe: (state) => ({ ...state, github: structuredClone([...repositories]) }),
    });
  },
  TIMEOUT_MS,
);
