// The part of the journal that is not final yet: how to take back what a run is doing, written before it is done.
// The file goes when the run ends, so one that is found later tells of a run that was killed.
import { randomBytes } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import type { InstallRecord } from '../claude/plugins/registry.js';
import { changing } from '../system/changing.js';
import { entriesOf, modifiedAt, readText } from '../system/files.js';
import { asObject } from '../system/json.js';
import { isRunningSince, OWN_PID } from '../system/processes.js';
import { type Listing, MAX_FILE_BYTES, removeTree } from '../system/tree.js';
import type { Entry } from './entry.js';
import type { CommitStep, RegistryEdit } from './plan.js';

const FORMAT_VERSION = 1;
const FILE_NAME = /^run-([\da-f]+)-(\d+)\.jsonl$/;

/** Something that a run was about to do. Taking it back must be harmless if it never happened. */
export type Effect =
  | { effect: 'draft'; path: string }
  | { effect: 'made-folder'; path: string }
  | { effect: 'removed-folder'; path: string; mode: number }
  | { effect: 'wrote'; path: string; sha256: string; before: { sha256: string; mode: number } | null }
  /** With a fingerprint, it came from a draft, and must not go back there with the user's edits in it. */
  | { effect: 'renamed'; path: string; to: string; fingerprint?: string }
  | { effect: 'set-mode'; path: string; before: number }
  | { effect: 'linked'; path: string }
  | { effect: 'deleted'; path: string; entry: Entry }
  | { effect: 'recorded'; id: string }
  | { effect: 'set-state'; path: string; edits: { key: string[]; before?: unknown; after?: unknown }[] }
  | { effect: 'edited-registry'; path: string; edits: RegistryEdit[] }
  | ({ effect: 'committed'; path: string; staged: string[] } & Omit<CommitStep, 'type' | 'root'>)
  | {
      effect: 'updated-plugin';
      /** The folder of the version that it replaces. */
      path: string;
      id: string;
      record: InstallRecord;
      copy: Listing;
      /** The digest of the files that were reviewed. */
      reviewed: string;
      startedAt: number;
      /** Each install that there was before, as `installKey` gives it. */
      installs: string[];
    }
  | { effect: 'step-done' };

export type EffectOf<Name extends Effect['effect']> = Extract<Effect, { effect: Name }>;

/** A command line without the flags that only say how it is approved or shown, and where it was typed. */
export interface Invocation {
  args: string[];
  cwd: string;
  pluginsRoot: string;
}

export function newRunId(): string {
  return randomBytes(6).toString('hex');
}

const openHere = new Set<string>();

export class RunLog {
  readonly store: string;
  readonly id: string;
  readonly invocation: Invocation;
  /** Oldest first. */
  readonly effects: Effect[] = [];
  private file: string;
  /** The file's length after its first line, and after each effect. */
  private readonly ends: number[] = [];

  private constructor(file: string, id: string, invocation: Invocation) {
    this.store = path.dirname(file);
    this.file = file;
    this.id = id;
    this.invocation = invocation;
  }

  static start(store: string, id: string, invocation: Invocation): RunLog {
    const log = new RunLog(path.join(store, `run-${id}-${OWN_PID}.jsonl`), id, invocation);
    openHere.add(log.file);
    try {
      log.append({ version: FORMAT_VERSION, ...invocation }, true);
    } catch (error) {
      log.close();
      throw error;
    }
    return log;
  }

  /** A last line that was cut off announced something that never happened. A newer upskill's log is left alone. */
  private static read(file: string, id: string): RunLog | undefined {
    const lines = (readText(file, MAX_FILE_BYTES) ?? '').split(/(?<=\n)/).filter((line) => line.endsWith('\n'));
    let values: unknown[];
    try {
      values = lines.map((line) => JSON.parse(line));
    } catch {
      return undefined;
    }
    const [header = { version: FORMAT_VERSION, args: [], cwd: '' }, ...effects] = values;
    const { version, ...invocation } = asObject(header);
    if (version !== FORMAT_VERSION || !Array.isArray(invocation.args)) return undefined;
    const log = new RunLog(file, id, invocation as unknown as Invocation);
    for (const effect of effects) log.effects.push(effect as Effect);
    for (const line of lines) log.ends.push((log.ends.at(-1) ?? 0) + Buffer.byteLength(line));
    return log;
  }

  /** The logs whose process has ended, newest first. */
  static abandonedIn(store: string, onUnreadable: (file: string, id: string) => void): RunLog[] {
    return entriesOf(store)
      .flatMap(({ name }) => {
        const [, id, pid] = FILE_NAME.exec(name) ?? [];
        const file = path.join(store, name);
        const time = id ? (modifiedAt(file) ?? 0) : 0;
        const isLive = Number(pid) === OWN_PID ? openHere.has(file) : isRunningSince(Number(pid), time);
        return id && !isLive ? { file, id, time } : [];
      })
      .sort((a, b) => b.time - a.time)
      .flatMap(({ file, id }) => {
        const log = RunLog.read(file, id);
        if (!log) onUnreadable(file, id);
        return log ?? [];
      });
  }

  private append(value: object, flush: boolean): void {
    const line = `${JSON.stringify(value)}\n`;
    changing(this.file, () => fs.appendFileSync(this.file, line, { flush, mode: 0o600 }));
    this.ends.push((this.ends.at(-1) ?? 0) + Buffer.byteLength(line));
  }

  note(effect: Effect): void {
    // It must be on the disk before what it announces is.
    this.append(effect, effect.effect !== 'step-done');
    this.effects.push(effect);
  }

  /** Forgets all but the first so many effects. That needs no room on the disk. */
  keepFirst(amount: number): void {
    if (amount >= this.effects.length) return;
    changing(this.file, () => fs.truncateSync(this.file, this.ends[amount]));
    this.effects.length = amount;
    this.ends.length = amount + 1;
  }

  /** Makes an abandoned log this process's own. False if another process has got to it first. */
  adopt(): boolean {
    const file = path.join(this.store, `run-${this.id}-${OWN_PID}.jsonl`);
    if (modifiedAt(this.file) === undefined) return false;
    changing(file, () => {
      fs.truncateSync(this.file, this.ends.at(-1) ?? 0);
      fs.utimesSync(this.file, new Date(), new Date());
      fs.renameSync(this.file, file);
    });
    this.file = file;
    openHere.add(file);
    return true;
  }

  /** Leaves the file for a later run to take back. */
  abandon(): void {
    openHere.delete(this.file);
  }

  close(): void {
    this.abandon();
    removeTree(this.file);
  }
}
