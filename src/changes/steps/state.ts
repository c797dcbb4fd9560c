// Setting keys of the state file, and setting them back.
import path from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { valueAt } from '../../claude/settings/edit.js';
import { asObject } from '../../system/json.js';
import { readState, type State, stateFile, updateState } from '../../system/state.js';
import type { StateStep } from '../plan.js';
import type { EffectOf } from '../run-log.js';
import type { Transaction } from '../transaction.js';

export function stateStep(configFolder: string, edits: StateStep['edits']): StateStep {
  return { type: 'state', path: stateFile(configFolder), edits };
}

function setKey(state: State, key: string[], value: unknown): void {
  const [holder, name = ''] = [asObject(valueAt(state, key.slice(0, -1))), key.at(-1)];
  if (value === undefined) delete holder[name];
  else holder[name] = value;
}

export function applyState({ path: file, edits }: StateStep, transaction: Transaction): void {
  const { notice } = updateState(path.dirname(file), (state) => {
    const changes = edits.map(({ key, value }) => ({ key, before: valueAt(state, key), after: value }));
    transaction.note({ effect: 'set-state', path: file, edits: changes });
    for (const { key, value } of edits) setKey(state, key, value);
  });
  if (notice) transaction.warn(notice);
}

/** A key that has had another value since stays as it is. */
export function takeBackState({ path: file, edits }: EffectOf<'set-state'>): void {
  const standingIn = (state: State): typeof edits =>
    edits.filter(({ key, before, after }) => isDeepStrictEqual(valueAt(state, key), after) && before !== after);
  if (standingIn(readState(path.dirname(file)).state).length === 0) return;
  updateState(path.dirname(file), (state) => {
    for (const { key, before } of standingIn(state)) setKey(state, key, before);
  });
}
