// upskill-state.json: upskill's own settings, and what the last update check found.

import fs from 'node:fs';
import path from 'node:path';
import { changing } from './changing.js';
import { InputError } from './errors.js';
import { readText, realPath } from './files.js';
import { isObject, readJson, scalarText } from './json.js';
import { takeLock } from './lock.js';
import { completeState, STATE_VERSION, type State } from './state-format.js';
import { writeAtomically } from './write.js';

export type { State };

const LONGEST_HOLD_MS = 10_000;
const MAX_SALVAGE_BYTES = 256 * 1024;

export interface OpenedState {
  file: string;
  /** Defaults stand for whatever could not be read. */
  state: State;
  /** A file that is `newer` or `unreadable` is never written. */
  condition: 'sound' | 'missing' | 'damaged' | 'newer' | 'unreadable';
  /** A sentence on what is wrong with the file. */
  fault?: string;
}

/** A comment or a trailing comma, left by an edit by hand, should not cost the pins or switch the nudge back on. */
function salvage(file: string): unknown {
  const without = (text: string, extra: string): string =>
    text.replace(new RegExp(String.raw`("(?:\\.|[^"\\])*")|${extra}`, 'g'), '$1');
  try {
    const bare = without(readText(file, MAX_SALVAGE_BYTES) ?? '', String.raw`//.*|/\*[^]*?\*/`);
    return JSON.parse(without(bare, String.raw`,(?=\s*[}\]])`).trim());
  } catch {
    return undefined;
  }
}

export function stateFile(configFolder: string): string {
  return path.join(configFolder, 'upskill-state.json');
}

/** Takes no lock and writes nothing. */
export function readState(configFolder: string): OpenedState {
  const file = stateFile(configFolder);
  const without = (condition: OpenedState['condition'], detail?: string): OpenedState => ({
    file,
    state: completeState({}).state,
    condition,
    fault: detail && `${file} ${detail}.`,
  });
  const json = readJson(file, { marks: 'utf8-or-utf16', refusesStrayBytes: true });
  if (!json.ok && json.code === 'missing') return without('missing');
  if (!json.ok && json.code !== 'invalid-json') return without('unreadable', json.detail);
  const value = json.ok ? json.value : salvage(file);
  if (!json.ok && !isObject(value)) return without('damaged', json.detail);
  if (!isObject(value)) return without('damaged', 'does not hold a JSON object');
  if (Number.parseFloat(scalarText(value.version)) > STATE_VERSION)
    return without('newer', 'was written by a newer upskill');
  const { state, faults } = completeState(value);
  if (!json.ok) return { file, state, condition: 'damaged', fault: `${file} ${json.detail}.` };
  if (faults.length === 0) return { file, state, condition: 'sound' };
  return { file, state, condition: 'damaged', fault: `${file} has an invalid value for ${faults.join(', ')}.` };
}

/** The lock makes one temporary name enough. A link, as into a dotfiles repository, is written through. */
function replace(file: string, text: string, flush: boolean): void {
  const target = realPath(file);
  const draft = `${target}.tmp`;
  if (readText(target, Buffer.byteLength(text)) === text) fs.rmSync(draft, { force: true });
  else writeAtomically(target, text, { draft, flush });
}

export interface StateUpdate<T> {
  result: T;
  state: State;
  /** Set when the file was damaged: what was wrong, and where it is kept. */
  notice?: string;
}

/**
 * Lets `change` edit the state in place, under a lock, and saves it. The file is made on first need.
 * `isHurried` waits less for the lock, and not at all for the disk.
 */
export function updateState<T>(
  configFolder: string,
  change: (state: State) => T,
  { isHurried = false }: { isHurried?: boolean } = {},
): StateUpdate<T> {
  const patience = { waitMs: isHurried ? 2500 : LONGEST_HOLD_MS + 2000, longestHoldMs: LONGEST_HOLD_MS };
  const release = takeLock(path.join(configFolder, 'upskill-state.lock'), patience);
  try {
    const { file, state, condition, fault } = readState(configFolder);
    if (condition === 'newer') throw new InputError('state-newer', `${fault} It was left alone. Update upskill.`);
    if (condition === 'unreadable') throw new InputError('state-unreadable', `${fault} It was left alone.`);
    const result = change(state);
    const aside = condition === 'damaged' ? `${file}.damaged-${Date.now()}` : undefined;
    changing(file, () => {
      if (aside) fs.copyFileSync(file, aside, fs.constants.COPYFILE_EXCL);
      replace(file, `${JSON.stringify(state, null, 2)}\n`, !isHurried);
    });
    return {
      result,
      state,
      notice: aside && `${fault} It is kept as ${aside}, and defaults stand for what could not be read.`,
    };
  } finally {
    release();
  }
}
