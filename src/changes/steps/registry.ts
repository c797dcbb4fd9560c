// Writes installed_plugins.json, which only Claude Code should. It is for what Claude Code has no command for.
import fs from 'node:fs';
import path from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { isDeepStrictEqual } from 'node:util';
import { isSameInstall } from '../../claude/plugins/installs.js';
import { type InstallRecord, registryPath } from '../../claude/plugins/registry.js';
import { requireWritableRegistry } from '../../claude/plugins/registry-checks.js';
import { errorCode } from '../../system/errors.js';
import { entriesOf, realPath } from '../../system/files.js';
import { own } from '../../system/json.js';
import { bytesOf, removeTree } from '../../system/tree.js';
import { makeUntrackedFolder, writeAtomically } from '../../system/write.js';
import type { RegistryEdit, RegistryStep } from '../plan.js';
import type { EffectOf } from '../run-log.js';
import { ChangedMeanwhile, draftBeside, type Transaction } from '../transaction.js';

const KEPT_BACKUPS = 10;
const LOCK_WAIT_MS = 3000;

type Records = Record<string, InstallRecord[]>;

export function registryStep(pluginsRoot: string, edits: RegistryEdit[]): RegistryStep {
  // As the file would hold them: without keys that have no value.
  return { type: 'registry', path: registryPath(pluginsRoot), edits: JSON.parse(JSON.stringify(edits)) };
}

export function registryBackups(configFolder: string): string {
  return path.join(configFolder, 'upskill', 'backups');
}

function backUp(content: Buffer, folder: string): void {
  const earlier = entriesOf(folder)
    .flatMap(({ name }) => /^installed_plugins\.(\d+)\.json$/.exec(name)?.[1] ?? [])
    .map(Number)
    .sort((a, b) => b - a);
  const named = (serial: number): string => path.join(folder, `installed_plugins.${serial}.json`);
  makeUntrackedFolder(folder);
  writeAtomically(named((earlier[0] ?? 0) + 1), content, { draft: path.join(folder, 'draft'), mode: 0o600 });
  for (const serial of earlier.slice(KEPT_BACKUPS - 1)) removeTree(named(serial));
}

/** Claude Code's own lock is a folder. Like Claude Code, this waits a little for it and then goes ahead. */
async function takeHostLock(lock: string): Promise<boolean> {
  for (const deadline = Date.now() + LOCK_WAIT_MS; Date.now() < deadline; await pause(50)) {
    try {
      fs.mkdirSync(lock);
      return true;
    } catch (error) {
      if (errorCode(error) !== 'EEXIST') return false;
    }
  }
  return false;
}

/** Makes one edit in place. False, with nothing changed, if the install is not as the edit expects. */
function edit(records: Records, { id, before, after }: RegistryEdit): boolean {
  const ofPlugin = own(records, id) ?? [];
  const at = ofPlugin.findIndex((record) =>
    before ? isDeepStrictEqual(record, before) : after && isSameInstall(record, after),
  );
  if (at >= 0 !== (before !== undefined)) return false;
  const edited = ofPlugin.toSpliced(before ? at : ofPlugin.length, 1, ...(after ? [after] : []));
  if (edited.length > 0) records[id] = edited;
  else delete records[id];
  return true;
}

/** `change` edits the records as they are at this moment, and says whether to save them. All else in the file stays. */
async function rewrite(
  file: string,
  transaction: Transaction,
  change: (records: Records, content: Buffer) => boolean,
): Promise<void> {
  const isLocked = await takeHostLock(`${file}.lock`);
  try {
    requireWritableRegistry(path.dirname(file));
    const [target, content] = [realPath(file), bytesOf(file)];
    const registry: { plugins: Records } = JSON.parse(content.toString());
    const draft = draftBeside(target, transaction);
    if (change(registry.plugins, content)) writeAtomically(target, `${JSON.stringify(registry, null, 2)}\n`, { draft });
    else removeTree(draft);
  } finally {
    if (isLocked) removeTree(`${file}.lock`);
  }
}

export function applyRegistry({ path: file, edits }: RegistryStep, transaction: Transaction): Promise<void> {
  const lock = { effect: 'made-folder', path: `${file}.lock` } as const;
  transaction.note(lock);
  return rewrite(file, transaction, (records, content) => {
    const stale = edits.find((one) => !edit(records, one));
    if (stale) throw new ChangedMeanwhile(file, `The install of ${stale.id} has changed`);
    // The lock is noted again, so that after a kill it is gone before the edit is taken back.
    for (const effect of [{ effect: 'edited-registry', path: file, edits } as const, lock]) transaction.note(effect);
    backUp(content, registryBackups(transaction.folders.config));
    return true;
  });
}

export function takeBackRegistry(
  { path: file, edits }: EffectOf<'edited-registry'>,
  transaction: Transaction,
): Promise<void> {
  return rewrite(file, transaction, (records) => {
    const standing = edits.filter(({ id, before, after }) => !edit(records, { id, before: after, after: before }));
    const isAsBefore = ({ id, before }: RegistryEdit): boolean =>
      own(records, id)?.some((record) => isDeepStrictEqual(record, before)) ?? false;
    if (!standing.every(isAsBefore)) throw new ChangedMeanwhile(file);
    return standing.length < edits.length;
  });
}
