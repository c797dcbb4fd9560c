// Stops a command at each of its writes in turn, runs it again, and compares with a run that was not stopped.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { expect, onTestFinished } from 'vitest';
import { readSnapshots, snapshotStore, storedTree } from '../../src/changes/snapshots.js';
import { git } from './git.js';
import { CONFIG } from './plugins.js';
import { runProgram } from './process.js';
import type { Place } from './scenario.js';
import { makeScratchFolder } from './tree.js';
import { BUNDLE, upskill } from './upskill.js';

const STOPPER = path.join(import.meta.dirname, 'stop-at-write.cjs');
/** Claude Code's own notes, and what the journal is compared by instead. */
const NOT_COMPARED =
  /^tmp$|^home\/\.(claude\.json|cache|npm)|^home\/\.claude\/backups$|\/snapshots\/(records|objects)$|\/upskill\/backups\/installed_plugins\.\d+\.json$/;

const withoutTimes = (text: string): string =>
  text
    .replace(/\d{4}-\d\d-\d\dT[\d:.]+Z|\b1\d{12}\b|\b\d\d?:\d\d\b/g, '<time>')
    .replace(/\b\d{8}-[\da-f]{8}\b/g, '<id>');

function repositoryState(place: Place, folder: string): string {
  const isBare = folder.endsWith('.git');
  const refs = git(place, folder, 'for-each-ref', '--format=%(refname) %(objectname)');
  const own = isBare ? [] : [git(place, folder, 'status', '--porcelain'), git(place, folder, 'worktree', 'list')];
  return [refs, git(place, folder, 'config', '--local', '--list'), ...own].join('\n');
}

function journalOf({ root }: Place): string[] {
  const store = snapshotStore(path.join(root, CONFIG));
  const { snapshots, skipped } = readSnapshots(store);
  expect(skipped).toEqual([]);
  const runs = [...new Set(snapshots.map(({ details }) => details.run))];
  return snapshots.map((snapshot) => {
    const { reason, root: at, files, details } = snapshot;
    for (const file of files) if (file.link === undefined) storedTree(store, snapshot).content(file);
    return withoutTimes(JSON.stringify([reason, at, files, { ...details, run: runs.indexOf(details.run) }]));
  });
}

/** Every file, link and folder with its mode, each repository's refs, and the journal. */
export function stateOf(place: Place): Record<string, unknown> {
  const read = (folder: string): [string, string][] =>
    fs.readdirSync(folder, { withFileTypes: true }).flatMap((entry): [string, string][] => {
      const file = path.join(folder, entry.name);
      const [name, mode] = [path.relative(place.root, file), fs.lstatSync(file).mode.toString(8)];
      if (NOT_COMPARED.test(name)) return [];
      if (entry.name.endsWith('.git')) return [[name, repositoryState(place, entry.name === '.git' ? folder : file)]];
      if (entry.isDirectory()) return [[name, mode], ...read(file)];
      const content = entry.isSymbolicLink() ? fs.readlinkSync(file) : fs.readFileSync(file, 'latin1');
      return [[name, `${mode} ${withoutTimes(content)}`]];
    });
  return { ...Object.fromEntries(read(place.root)), journal: journalOf(place) };
}

export interface Stopping {
  by?: 'kill' | 'failure';
  /** Called after each stop, before the command runs again. */
  afterStop?(): unknown;
  /** For state that is not on the disk. */
  reset?(): void;
  describe?(state: Record<string, unknown>): unknown;
}

/** Makes commits the same from run to run, and gives the place a temporary folder of its own. */
export function steady(place: Place): Place {
  const [date, TMPDIR] = ['2026-03-01T12:00:00Z', path.join(place.root, 'tmp')];
  fs.mkdirSync(TMPDIR, { recursive: true });
  Object.assign(place.env, { GIT_AUTHOR_DATE: date, GIT_COMMITTER_DATE: date, TMPDIR });
  return place;
}

/** Resolves to the write at which it stopped, or to nothing if the command has fewer. */
export async function stopAt(place: Place, args: string[], write: number, by = 'kill') {
  const mark = path.join(steady(place).env.TMPDIR ?? '', 'stopped');
  fs.rmSync(mark, { force: true });
  const env = { ...place.env, STOP_AT_WRITE: String(write), STOP_BY: by, STOP_MARK: mark };
  const result = await runProgram(process.execPath, ['--require', STOPPER, BUNDLE, ...args, '--yes'], {
    ...place,
    env,
  });
  // A lock is respected for its first second, which the tests need not wait for.
  for (const lock of ['upskill/changes.lock', 'upskill-state.lock'].map((name) => path.join(place.root, CONFIG, name)))
    if (fs.existsSync(lock)) fs.utimesSync(lock, new Date(Date.now() - 2000), new Date(Date.now() - 2000));
  return fs.existsSync(mark) ? { ...result, write: fs.readFileSync(mark, 'utf8') } : undefined;
}

/** Returns what puts the place back as it is now. */
export function savePoint({ root }: Place): () => void {
  const saved = makeScratchFolder();
  onTestFinished(() => fs.rmSync(saved, { recursive: true }));
  execFileSync('cp', ['-pRP', `${root}/.`, saved]);
  return () => {
    for (const name of fs.readdirSync(root)) fs.rmSync(path.join(root, name), { recursive: true });
    execFileSync('cp', ['-pRP', `${saved}/.`, root]);
  };
}

/** Kills the command at the first of its writes that matches, or before which the condition holds. */
export async function killAt(place: Place, args: string[], wanted: RegExp | (() => boolean)): Promise<void> {
  const restore = savePoint(steady(place));
  for (let write = 1; ; write++) {
    const stopped = await stopAt(place, args, write);
    if (!stopped) throw new Error(`No write matches ${wanted}`);
    if (wanted instanceof RegExp ? wanted.test(stopped.write) : wanted()) return;
    restore();
  }
}

export async function expectItSurvivesStops(place: Place, args: string[], stopping: Stopping = {}): Promise<void> {
  const { by = 'kill', afterStop, reset, describe = (state) => state } = stopping;
  const restore = savePoint(steady(place));
  const untouched = describe(stateOf(place));
  const plain = await upskill(place, [...args, '--yes']);
  expect(plain.code, plain.stdout + plain.stderr).toBe(0);
  const wanted = describe(stateOf(place));
  expect(wanted).not.toEqual(untouched);
  for (let write = 1; ; write++) {
    restore();
    reset?.();
    const stopped = await stopAt(place, args, write, by);
    if (!stopped) return expect(write).toBeGreaterThan(5);
    const label = `write ${write}: ${stopped.write}\n${stopped.stderr}`;
    expect(stopped.stderr, label).not.toContain('fault in upskill');
    await afterStop?.();
    // A write that only tidies up may fail without failing the command.
    const again = stopped.code === 0 ? stopped : await upskill(place, [...args, '--yes']);
    expect(again.code, label + again.stdout + again.stderr).toBe(0);
    expect(describe(stateOf(place)), label).toEqual(wanted);
  }
}
