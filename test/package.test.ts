import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { CONFIG, skillText } from './support/plugins.js';
import { runProgram } from './support/process.js';
import { publishCheckout } from './support/release.js';
import { placeWith, REPOSITORY } from './support/upskill.js';

const readJson = (name: string) => JSON.parse(fs.readFileSync(path.join(REPOSITORY, name), 'utf8'));

function placeWithClone() {
  const place = placeWith({ [`${CONFIG}/skills/mine/SKILL.md`]: skillText('Mine') });
  const clone = path.join(place.root, 'clone');
  publishCheckout(place, clone);
  const npm = async (...args: string[]) => {
    const result = await runProgram(
      'npm',
      [...args, '--offline', '--no-audit', '--no-fund', '--no-update-notifier'],
      place,
    );
    expect(result.code, result.stderr).toBe(0);
    return result.stdout.trim();
  };
  return { place, clone, npm };
}

async function expectItRuns(place, program: string, ...before: string[]) {
  const run = async (...args: string[]) => (await runProgram(program, [...before, ...args], place)).stdout;
  expect(await run('--version')).toBe(`${readJson('package.json').version}\n`);
  expect(await run()).toMatch(/^mine +local/m);
  expect(JSON.parse(await run('audit', '--json')).totals.skills).toBeGreaterThan(0);
  expect(await run('why', 'mine')).toContain('- mine: Mine');
}

test('a fresh clone runs with nothing installed', async () => {
  const { place, clone } = placeWithClone();
  await expectItRuns(place, process.execPath, path.join(clone, 'dist', 'upskill.js'));
});

test('it installs from npm pack', async () => {
  const { place, clone, npm } = placeWithClone();
  const tarball = await npm('pack', clone);
  await npm('install', '--global', '--prefix', path.join(place.root, 'prefix'), `./${tarball}`);
  await expectItRuns(place, path.join(place.root, 'prefix', 'bin', 'upskill'));
});

test('it installs from a git URL', async () => {
  const { place, clone, npm } = placeWithClone();
  await npm('install', '--global', '--prefix', path.join(place.root, 'prefix'), `git+file://${clone}`);
  await expectItRuns(place, path.join(place.root, 'prefix', 'bin', 'upskill'));
});

test('the package and the plugin have one version, and nothing that makes Claude Code install packages', () => {
  expect(readJson('.claude-plugin/plugin.json').version).toBe(readJson('package.json').version);
  expect(
    fs
      .readdirSync(REPOSITORY)
      .filter((name) => /^(package-lock\.json|npm-shrinkwrap\.json|bun\.lockb?|bin)$/.test(name)),
  ).toEqual([]);
});

const LAYERS = [
  ['cli'],
  ['views'],
  ['manager', 'publisher', 'doctor', 'auditor'],
  ['changes'],
  ['claude'],
  ['skill'],
  ['text'],
  ['code'],
  ['git'],
  ['system'],
];

test('imports point down the layers, and no feature imports another', () => {
  const source = path.join(REPOSITORY, 'src');
  const folderOf = (file: string) => path.relative(source, file).split(path.sep)[0] ?? '';
  const layerOf = (file: string) => LAYERS.findIndex((folders) => folders.includes(folderOf(file)));
  const files = fs
    .readdirSync(source, { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.ts'))
    .map((name) => path.join(source, name));
  const upward = files.flatMap((file) =>
    [...fs.readFileSync(file, 'utf8').matchAll(/'(\.\.\/[^']+\.js)'/g)]
      .map(([, target = '']) => path.resolve(path.dirname(file), target))
      .filter((target) => folderOf(target) !== folderOf(file) && layerOf(target) <= layerOf(file))
      .map((target) => `${file} imports ${target}`),
  );
  expect(upward).toEqual([]);
});

test('the bundle is at most 30 files with plain names, and has the packages that do the work', () => {
  const names = fs.readdirSync(path.join(REPOSITORY, 'dist'), { recursive: true, encoding: 'utf8' });
  expect(names.length).toBeLessThanOrEqual(30);
  expect(
    names.filter((name) => !/^([a-z]+(-[a-z]+)*\.js(on)?|tiktoken_bg\.wasm|THIRD-PARTY-NOTICES\.txt)$/.test(name)),
  ).toEqual([]);
  const notices = fs.readFileSync(path.join(REPOSITORY, 'dist', 'THIRD-PARTY-NOTICES.txt'), 'utf8');
  expect(notices.match(/^\S+(?= \d+\.\d+\.\d+ \()/gm)).toEqual(
    expect.arrayContaining(['@octokit/rest', 'simple-git', 'semver', 'yaml', 'tiktoken', 'commander']),
  );
});

test('only src/changes writes to the files of the user', () => {
  const writes =
    /\bfs\.(write|append|rename|rm|unlink|symlink|mkdir|copy|cp|chmod|truncate)\w*\(|\b(writeAtomically|removeTree)\(/;
  const source = path.join(REPOSITORY, 'src');
  const writers = fs
    .readdirSync(source, { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.ts') && !/^(changes|system)\//.test(name))
    .filter((name) => writes.test(fs.readFileSync(path.join(source, name), 'utf8').replace(/'[^'\n]*'/g, '')));
  // The hook's stdout, two scratch files, and the throwaway configuration of `try`.
  expect(writers.sort()).toEqual([
    'cli/manager/session-start.ts',
    'git/filters.ts',
    'manager/updates/catalogues.ts',
    'publisher/trial.ts',
  ]);
});
