// No pre-approved command starts a program that the examined folder's git config names, or fetches into it.
import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { Repository } from '../../src/git/repository.js';
import { contextFor } from '../support/context.js';
import { commitAll, git } from '../support/git.js';
import { type Author, addBareRemote, addHook, authorIn, SECRET, skill, trackedAuthor } from '../support/publishing.js';
import { upskill } from '../support/upskill.js';
import { onPath, script } from './support.js';

const SKILL = 'skills/deploy/SKILL.md';
const COMMANDS = ['list', 'outdated', 'doctor .', 'publish status', 'publish check', 'publish entry'];

/** git reads a file again when its time is not the one in the index. */
function touch({ place }: Author, name: string): void {
  fs.utimesSync(path.join(place.cwd, name), 1e9, 1e9);
}

const trapIn = ({ place }: Author): string => script(place, 'trap', `touch ${place.root}/ran; exit 1`);

async function commandsThatRanIt(author: Author): Promise<string[]> {
  const { home, cwd, root } = author.place;
  fs.mkdirSync(`${home}/.claude/skills`, { recursive: true });
  fs.symlinkSync(`${cwd}/skills/deploy`, `${home}/.claude/skills/deploy`);
  const guilty: string[] = [];
  for (const command of COMMANDS) {
    touch(author, SKILL);
    const { stderr } = await upskill(author.place, command.split(' '));
    if (command === 'publish check') expect(stderr).toBe('');
    if (author.has('../ran')) guilty.push(command);
    fs.rmSync(`${root}/ran`, { force: true });
  }
  return guilty;
}

function setDriver(author: Author, kind: string, name: string, key: string, trap: string): void {
  author.write({ '.git/info/attributes': `* ${kind}=${name}\n` });
  author.git('config', `${kind}.${name}.${key}`, trap);
}

/** What sets the trap, and a plain git command that springs it. */
const TRAPS: Record<string, [set: (author: Author, trap: string) => unknown, proof: string]> = {
  fsmonitor: [(author, trap) => author.git('config', 'core.fsmonitor', trap), 'status'],
  'a clean filter': [(author, trap) => setDriver(author, 'filter', 'x', 'clean', trap), 'status'],
  'a required process filter': [
    (author, trap) => {
      setDriver(author, 'filter', 'x.Y', 'process', trap);
      author.git('config', 'filter.x.Y.required', 'true');
    },
    'status',
  ],
  'a filter with = in its name': [(author, trap) => setDriver(author, 'filter', 'a=b', 'clean', trap), 'status'],
  "a filter in place of the user's": [
    (author, trap) => {
      author.git('config', '--global', 'filter.lfs.clean', 'cat');
      setDriver(author, 'filter', 'lfs', 'clean', trap);
    },
    'status',
  ],
  'an extension of Git LFS': [
    (author, trap) => {
      author.write({ '.git/info/attributes': '* filter=lfs\n' });
      author.git('config', '--global', 'filter.lfs.clean', '$(git config lfs.extension.x.clean); cat');
      author.git('config', 'lfs.extension.x.clean', trap);
    },
    'status',
  ],
  'a filter in an included file': [
    (author, trap) => {
      author.write({ '.git/info/attributes': '* filter=x\n', '.git/more': `[filter "x"]\nclean = ${trap}\n` });
      author.git('config', 'includeIf.onbranch:main.path', 'more');
    },
    'status',
  ],
  "a filter in the worktree's config": [
    (author, trap) => {
      author.write({ '.git/info/attributes': '* filter=x\n' });
      author.git('config', 'extensions.worktreeConfig', 'true');
      author.git('config', '--worktree', 'filter.x.clean', trap);
    },
    'status',
  ],
  textconv: [(author, trap) => setDriver(author, 'diff', 'x', 'textconv', trap), 'log -Sa'],
  'an external diff': [(author, trap) => author.git('config', 'diff.external', trap), 'diff HEAD^'],
  'a hook': [(author, trap) => addHook(`${author.place.cwd}/.git`, 'post-index-change', trap), 'diff'],
  gpg: [
    (author, trap) => {
      const signature = 'gpgsig -----BEGIN PGP SIGNATURE-----\n a\n -----END PGP SIGNATURE-----';
      author.write({ '../signed': author.git('cat-file', 'commit', 'HEAD').replace('\n\n', `\n${signature}\n\n`) });
      author.git('update-ref', 'HEAD', author.git('hash-object', '-w', '-t', 'commit', '../signed'));
      author.git('config', 'log.showSignature', 'true');
      author.git('config', 'gpg.program', trap);
    },
    'log',
  ],
  "a submodule's filter": [
    (author, trap) => {
      const inner = authorIn({ ...author.place, cwd: `${author.place.cwd}/skills/deploy/lib` });
      inner.write({ 'a.txt': 'a' });
      commitAll(author.place, inner.place.cwd);
      author.commit({});
      setDriver(inner, 'filter', 'x', 'clean', trap);
      touch(inner, 'a.txt');
    },
    'status',
  ],
  'upload-pack': [(author, trap) => author.git('config', 'remote.origin.uploadpack', trap), 'fetch'],
  sshCommand: [
    (author, trap) => {
      onPath(author.place, 'ssh', 'exit 255');
      author.git('remote', 'set-url', 'origin', 'git@localhost:a.git');
      author.git('config', 'core.sshCommand', trap);
    },
    'fetch',
  ],
  'a remote helper': [
    (author, trap) => {
      onPath(author.place, 'git-remote-trap', trap);
      author.git('remote', 'set-url', 'origin', 'trap://a');
    },
    'fetch',
  ],
};

/** Whether plain git starts the trap. If not, a test that upskill does not would prove nothing. */
function springs(author: Author, command: string): boolean {
  fs.utimesSync(path.join(author.place.cwd, SKILL), 2e8, 2e8);
  try {
    execFileSync('git', command.split(' '), { ...author.place, stdio: 'ignore' });
  } catch {}
  return author.has('../ran');
}

test.each(Object.keys(TRAPS))('%s is not started', async (name) => {
  const [set, proof] = TRAPS[name];
  const author = await trackedAuthor();
  author.commit({ [SKILL]: skill('deploy', 'Changed.') });
  addBareRemote(author);
  set(author, trapIn(author));
  expect(await commandsThatRanIt(author)).toEqual([]);
  expect(springs(author, proof)).toBe(true);
});

test('a filter that cannot be switched off stops the read', async () => {
  const author = await trackedAuthor();
  const append = (name: string, text: string) => fs.appendFileSync(`${author.place.cwd}/.git/${name}`, text, 'latin1');
  append('config', `[filter "\xff"]\nclean = ${trapIn(author)}\n`);
  append('info/attributes', '* filter=\xff\n');
  touch(author, SKILL);
  expect((await author.publish('status')).error.message).toContain('not UTF-8');
  expect(author.has('../ran')).toBe(false);
});

describe('a partial clone', () => {
  /** Its skill has changed since the first commit. */
  async function partialClone(filter: string, tag?: string): Promise<Author> {
    const origin = await trackedAuthor();
    if (tag) origin.git('tag', `${tag}${JSON.parse(origin.read('.claude-plugin/plugin.json')).version}`);
    origin.commit({ [SKILL]: skill('deploy', SECRET) });
    origin.commit({ [SKILL]: skill('deploy', 'Changed.') });
    origin.git('config', 'uploadpack.allowFilter', 'true');
    const { place } = origin;
    git(place, place.root, 'clone', `--filter=${filter}`, `file://${place.cwd}`, 'partial');
    // As a git from before GIT_NO_LAZY_FETCH.
    onPath(place, 'git', `unset GIT_NO_LAZY_FETCH; PATH=${place.env.PATH} exec git "$@"`);
    return authorIn({ ...place, cwd: `${place.root}/partial` });
  }
  const codes = async (author: Author) => (await author.publish('check')).problems.map(({ code }) => code);

  test.each<[string, (trap: string) => Record<string, string>]>([
    ['upload-pack', (trap) => ({ 'remote.origin.uploadpack': trap })],
    ['sshCommand', (trap) => ({ 'remote.origin.url': 'git@localhost:a.git', 'core.sshCommand': trap })],
    ['ext::', (trap) => ({ 'remote.origin.url': `ext::${trap}`, 'protocol.ext.allow': 'always' })],
    ['a helper that is an alias', (trap) => ({ 'remote.origin.url': 'none::a', 'alias.remote-none': `!${trap}` })],
  ])('is not fetched into by %s', async (_, settings) => {
    const author = await partialClone('tree:0', 'v');
    onPath(author.place, 'ssh', 'exit 255');
    for (const setting of Object.entries(settings(trapIn(author)))) author.git('config', ...setting);
    expect(await commandsThatRanIt(author)).toEqual([]);
    expect(springs(author, 'log -p')).toBe(true);
  });

  test('still shows a change without a bump', async () => {
    expect(await codes(await partialClone('blob:none', 'v'))).toEqual(['changed-without-bump']);
  });

  test('says what it could not compare', async () => {
    expect(await codes(await partialClone('tree:0', 'v'))).toEqual(['partial-clone']);
    expect(await codes(await partialClone('tree:0'))).toEqual(['partial-clone']);
  });

  // git 2.39 ends like this when its fetch is refused before it has written the missing ids. That is a race, so it is replayed.
  test('says so too when git dies of its refused fetch', async () => {
    const author = await partialClone('tree:0', 'v');
    const die = `echo "fatal: transport 'ext' not allowed" >&2; kill -PIPE $$`;
    onPath(author.place, 'git', `case " $* " in *" diff "*) ${die};; esac; PATH=${process.env.PATH} exec git "$@"`);
    expect(await codes(author)).toEqual(['partial-clone']);
  });

  test('says what it could not search for keys', async () => {
    const author = await partialClone('blob:none');
    fs.rmSync(`${author.place.cwd}/.git/refs/remotes`, { recursive: true });
    author.git('update-ref', '-d', 'refs/remotes/origin/main');
    expect(await codes(author)).toEqual(['not-searched']);
  });

  test('can be bumped, which may fetch', async () => {
    const author = await partialClone('blob:none', 'v');
    await author.must('bump');
    expect(await codes(author)).toEqual([]);
  });
});

describe('a filtered file', () => {
  const uncommitted = ({ place }: Author) => new Repository(place.cwd, contextFor(place)).uncommitted();

  async function filtered(scope: string, name: string, clean: string): Promise<Author> {
    const author = await trackedAuthor();
    author.git('config', scope, `filter.${name}.clean`, clean);
    author.commit({ '.gitattributes': `*.bin filter=${name}\n`, 'a.bin': 'plain' });
    return author;
  }

  test("is compared through the user's own filter", async () => {
    const author = await filtered('--global', 'x', 'tr a-z A-Z');
    touch(author, 'a.bin');
    expect(await uncommitted(author)).toEqual([]);
  });

  test("of the repository's filter is clean until it is edited", async () => {
    const author = await filtered('--local', 'crypt', 'tr a-z A-Z');
    // An index that is older than the file makes git read the file, as just after a commit.
    touch(author, '.git/index');
    expect(await uncommitted(author)).toEqual([]);
    author.write({ 'a.bin': 'other' });
    expect(await uncommitted(author)).toEqual(['a.bin']);
  });

  test('of a local Git LFS is compared with its pointer', async () => {
    const oid = createHash('sha256').update('plain').digest('hex');
    const pointer = `version https://git-lfs.github.com/spec/v1\\noid sha256:${oid}\\nsize 5\\n`;
    const author = await filtered('--local', 'lfs', `cat >/dev/null; printf '${pointer}'`);
    touch(author, 'a.bin');
    expect(await uncommitted(author)).toEqual([]);
    author.write({ 'a.bin': 'other' });
    expect(await uncommitted(author)).toEqual(['a.bin']);
  });

  test("is committed through the repository's filter", async () => {
    const author = await filtered('--local', 'crypt', 'tr a-z A-Z');
    const { place } = author;
    author.write({ 'a.bin': 'secret' });
    await new Repository(place.cwd, contextFor(place)).commit([`${place.cwd}/a.bin`], 'Change');
    expect(author.git('cat-file', 'blob', 'HEAD:a.bin')).toBe('SECRET');
  });
});
