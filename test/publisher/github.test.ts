// Real Octokit and real git over HTTP, against a stand-in that is held to GitHub's OpenAPI description.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { serverOf, slugOfAddress } from '../../src/git/github-server.js';
import { connectToGitHub } from '../support/github/connect.js';
import { requestFaults } from '../support/github/description.js';
import { DROP, type Mishap, TOKEN } from '../support/github/stand-in.js';
import { addHook, GITCONFIG, pushFromElsewhere, SECRET, trackedAuthor } from '../support/publishing.js';
import { BUNDLE, upskill } from '../support/upskill.js';

const HOST = ['github', '--repo', 'user/demo', '--private'];
const RELEASES = '/repos/{owner}/{repo}/releases';

async function connected() {
  const author = await trackedAuthor();
  return { author, github: await connectToGitHub(author) };
}

async function hosted() {
  const { author, github } = await connected();
  await author.must(...HOST);
  return { author, github, releases: github.repositories.get('user/demo')?.releases ?? [] };
}

test("the stand-in's judge finds a request that breaks the description", () => {
  expect(requestFaults(`POST ${RELEASES}`, new URLSearchParams(), { tag: 'v1' })).toHaveLength(1);
  expect(requestFaults(`GET ${RELEASES}`, new URLSearchParams('size=1'), null)).toHaveLength(1);
});

test.each([
  ['user/demo', '--private', 'POST /user/repos', true],
  ['acme/demo', '--public', 'POST /orgs/acme/repos', false],
])('%s %s is created, pushed to, and named in the README', async (name, flag, request, isPrivate) => {
  const { author, github } = await connected();
  await author.publish('github', '--repo', name, flag, '--dry-run');
  expect([github.repositories.size, author.git('remote')]).toEqual([0, '']);
  expect(await author.must('github', '--repo', name, flag)).toMatchObject({
    url: `${github.origin}/${name}`,
    private: isPrivate,
  });
  expect(github.repositories.get(name)).toMatchObject({ private: isPrivate, description: 'Handles deploy tasks.' });
  expect(author.git('-C', github.bare(name), 'show', 'main:README.md')).toContain(
    `claude plugin marketplace add ${github.origin}/${name}.git\n`,
  );
  expect(author.git('rev-parse', '--abbrev-ref', '@{upstream}')).toBe('origin/main');
  expect(await author.must('github')).toMatchObject({ steps: [] });
  expect(github.requests.filter((one) => one.startsWith('POST'))).toEqual([request]);
});

test('the token comes from gh if need be, and reaches no output, argument, remote or file', async () => {
  const { author } = await connected();
  const { place } = author;
  const log = path.join(place.root, 'arguments');
  author.write({
    '../home/.gitconfig': `${GITCONFIG}[credential]\nhelper = store\n`,
    '../bin/git': `#!/bin/sh\necho "$@" >> ${log}\nPATH=${place.env.PATH} exec git "$@"\n`,
  });
  fs.writeFileSync(path.join(place.root, 'bin/gh'), '#!/bin/sh\n[ "$1 $2" = "auth token" ] && echo "$KEYRING"\n');
  for (const name of ['git', 'gh']) fs.chmodSync(path.join(place.root, 'bin', name), 0o755);
  const env = { ...place.env, GH_TOKEN: '', KEYRING: TOKEN, PATH: `${place.root}/bin:${place.env.PATH}` };
  const result = await upskill(place, ['publish', ...HOST.slice(1), '--yes', '--debug'], { env });
  expect(result.stdout).toContain('demo 1.0.0 is released.');
  expect(fs.readFileSync(log, 'utf8')).toContain(' push ');
  const files = fs.readdirSync(place.root, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
  const texts = files.map(({ parentPath, name }) => fs.readFileSync(path.join(parentPath, name), 'latin1'));
  expect([result.stdout, result.stderr, ...texts].filter((text) => text.includes(TOKEN))).toEqual([]);
});

describe('github stops before anything changes', () => {
  type Setup = Awaited<ReturnType<typeof connected>>;
  test.each<[string, string[], (setup: Setup) => unknown]>([
    ['missing-flag', ['--repo', 'user/demo'], () => {}],
    ['usage', ['--repo', 'user/demo', '--public', '--private'], () => {}],
    ['usage', ['--repo', 'demo', '--private'], () => {}],
    ['no-token', HOST.slice(1), ({ author }) => Object.assign(author.place.env, { GH_TOKEN: '' })],
    [
      'bad-api-url',
      HOST.slice(1),
      ({ author }) => Object.assign(author.place.env, { GITHUB_API_URL: 'ftp://127.0.0.1' }),
    ],
    ['dirty-tree', HOST.slice(1), ({ author }) => author.write({ 'new.txt': '' })],
    ['remote-exists', HOST.slice(1), ({ author }) => author.git('remote', 'add', 'origin', '/elsewhere.git')],
    ['secret-in-history', HOST.slice(1), ({ author }) => [author.commit({ a: SECRET }), author.commit({ a: '' })]],
    ['visibility-differs', HOST.slice(1), ({ github }) => github.create('user/demo', { private: false })],
    ['archived', HOST.slice(1), ({ github }) => github.create('user/demo', { private: true, archived: true })],
    [
      'repository-not-empty',
      HOST.slice(1),
      ({ author, github }) => [
        github.create('user/demo', { private: true }),
        pushFromElsewhere(author, github.bare('user/demo'), { a: '' }),
      ],
    ],
    ['github-not-found', ['--repo', 'stranger/demo', '--private'], () => {}],
  ])('on %s', async (code, flags, prepare) => {
    const setup = await connected();
    prepare(setup);
    const state = () => [
      setup.author.git('show-ref'),
      setup.author.read('.git/config'),
      setup.github.repositories.size,
    ];
    const before = state();
    expect(await setup.author.publish('github', ...flags, '--yes')).toMatchObject({ error: { code } });
    expect(state()).toEqual(before);
  });
});

const MISHAPS: [code: string, words: string, Mishap][] = [
  [
    'github-unauthorized',
    'refused the token from GH_TOKEN (401: Bad credentials …)',
    [401, { message: `Bad credentials ${TOKEN}` }],
  ],
  ['github-forbidden', '403: Resource not accessible', [403, { message: 'Resource not accessible' }]],
  ['github-not-found', 'answered 404', [404, { message: 'Not Found' }]],
  [
    'github-refused',
    '422: Validation Failed: A rule forbids it',
    [422, { message: 'Validation Failed', errors: [{ code: 'custom', message: 'A rule forbids it' }] }],
  ],
  [
    'github-rate-limit',
    'rate limit is reached',
    [403, { message: 'API limit' }, { 'x-ratelimit-remaining': '0', 'x-ratelimit-reset': '1' }],
  ],
  ['github-rate-limit', 'Wait 2 min', [429, { message: 'Secondary limit' }, { 'retry-after': '120' }]],
  ['github-failed', 'answered 502', [502, { message: 'Bad Gateway' }]],
  // Last, since the request takes effect and only its answer is lost.
  ['github-unreachable', 'The connection to', DROP],
];

test('each failure is named, and the same command resumes with no second repository or release', async () => {
  const { author, github } = await connected();
  for (const [route, args] of [
    ['POST /user/repos', HOST],
    [`POST ${RELEASES}`, ['release']],
  ] as const) {
    for (const [code, words, mishap] of MISHAPS) {
      github.spoil(route, mishap);
      expect(await author.publish(...args, '--yes')).toMatchObject({
        code: 1,
        error: { code, message: expect.stringContaining(words) },
      });
    }
    await author.must(...args);
  }
  expect([...github.repositories.values()]).toMatchObject([
    { releases: [{ tag_name: 'v1.0.0', body: 'The first release.' }] },
  ]);
  expect((await author.publish('status')).plugins).toMatchObject([{ stage: 'released' }]);
});

test('a push whose connection drops is resumed, and a read is tried again by itself', async () => {
  const { author, github } = await connected();
  github.spoil('POST git-receive-pack', DROP, DROP);
  expect(await author.publish(...HOST, '--yes')).toMatchObject({ code: 1, error: { code: 'remote-unreachable' } });
  github.spoil('POST git-receive-pack');
  github.spoil('GET /repos/{owner}/{repo}', DROP);
  expect(await author.must(...HOST)).toMatchObject({ steps: [{ action: 'push' }] });
});

test.each(['tagging', 'pushing', 'making the page'])('a release that is killed while %s is resumed', async (moment) => {
  const { author, github, releases } = await hosted();
  const [pidFile, gitFolder] = ['../pid', '.git'].map((name) => path.join(author.place.cwd, name));
  const kill = `rm "$0"; kill -9 $(cat ${pidFile})`;
  if (moment === 'tagging') addHook(gitFolder, 'reference-transaction', `[ "$1" = committed ] || exit 0; ${kill}`);
  if (moment === 'pushing') addHook(gitFolder, 'pre-push', `${kill}; exit 1`);
  const child = spawn(process.execPath, [BUNDLE, 'publish', 'release', '--yes'], { ...author.place, stdio: 'ignore' });
  fs.writeFileSync(pidFile, String(child.pid));
  github.spoil(`POST ${RELEASES}`, { afterEffect: () => child.kill('SIGKILL') && once(child, 'exit') });
  expect(await once(child, 'exit')).toEqual([null, 'SIGKILL']);
  github.spoil(`POST ${RELEASES}`);
  await author.must('release');
  expect([releases.length, author.git('-C', github.bare('user/demo'), 'tag')]).toEqual([1, 'demo--v1.0.0\nv1.0.0']);
  expect(author.read('.git/config')).not.toContain('releasing');
});

test('a release is found on a later page, and a prerelease is marked as one', async () => {
  const { author, github, releases } = await hosted();
  await author.must('release');
  releases.unshift(...Array.from({ length: 120 }, (_, index) => ({ tag_name: `other--v1.0.${index}` })));
  expect(await author.must('release')).toMatchObject({ steps: [] });
  expect(github.requests.at(-1)).toContain('page=2');
  await author.must('bump', 'prerelease');
  await author.must('release');
  expect(releases[0]).toMatchObject({ tag_name: 'v1.0.1-rc.0', prerelease: true });
});

test('a bad or missing token is found before a release tags anything', async () => {
  const { author } = await hosted();
  for (const [token, code] of [
    ['expired', 'github-unauthorized'],
    ['', 'no-token'],
    ['a\nb', 'bad-token'],
  ]) {
    author.place.env.GH_TOKEN = token;
    expect(await author.publish('release', '--yes')).toMatchObject({ error: { code } });
  }
  expect(author.git('tag')).toBe('');
  Object.assign(author.place.env, { GH_TOKEN: '', GITHUB_TOKEN: TOKEN });
  expect(await author.must('release', '--no-page')).toMatchObject({ applied: true, releasePage: false, url: null });
});

test.each([
  ['git@github.com:a/b.git', undefined, 'a/b'],
  ['https://token@GitHub.com/a/b.js/', undefined, 'a/b.js'],
  ['ssh://git@ssh.github.com:443/a/b', undefined, 'a/b'],
  ['git@github.com-work:a/b.git', undefined, 'a/b'],
  ['git@git.example.com:a/b.git', 'https://git.example.com/api/v3/', 'a/b'],
  ['https://corp.ghe.com/a/b', 'https://api.corp.ghe.com', 'a/b'],
  ['https://github.com.example.com/a/b', undefined, undefined],
  ['git@gitlab.com:a/b.git', undefined, undefined],
  ['/srv/github.com/a/b.git', undefined, undefined],
])('the remote %s with the API at %s is %s', (address, api, expected) => {
  const slug = slugOfAddress(address, serverOf({ GITHUB_API_URL: api }));
  expect(slug && `${slug.owner}/${slug.repo}`).toBe(expected);
});
