// Writes installed_plugins.json, which only Claude Code should. It is for what Claude Code has no command for.
import fs from 'node:fs';
import path from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { errorCode, InputError } from '../../system/errors.js';
import { entriesOf } from '../../system/files.js';
import { asObject, readJson } from '../../system/json.js';
import { removeTree } from '../../system/tree.js';
import { changing, writeAtomically } from '../../system/write.js';
import { type InstallRecord, readRegistry, registryPath } from './registry.js';

const WRITABLE_FORMAT = 2;
const KEPT_BACKUPS = 10;
const LOCK_WAIT_MS = 3000;

export type Records = Record<string, InstallRecord[]>;

function formatOf(pluginsRoot: string): unknown {
  const json = readJson(registryPath(pluginsRoot), { marks: 'none' });
  return json.ok ? asObject(json.value).version : undefined;
}

/** The records, or an error that says why nothing can be done with them. */
export function requireRegistry(pluginsRoot: string): Map<string, InstallRecord[]> {
  const registry = readRegistry(pluginsRoot);
  if (registry.ok) return registry.value;
  const [file, format] = [registryPath(pluginsRoot), formatOf(pluginsRoot)];
  if (typeof format === 'number' && format > WRITABLE_FORMAT)
    throw new InputError(
      'registry-unknown',
      `${file} has format ${format}, which this upskill does not know. It was left alone. Update upskill.`,
    );
  throw new InputError(
    'registry-unreadable',
    `${file} ${registry.detail}. Claude Code cannot read it either. It was left alone: correct it, or put back a copy.`,
  );
}

export function requireWritableRegistry(pluginsRoot: string): void {
  requireRegistry(pluginsRoot);
  if (formatOf(pluginsRoot) !== 1) return;
  throw new InputError(
    'registry-unknown',
    `${registryPath(pluginsRoot)} has an old format, and was left alone. To have Claude Code convert it, run: claude plugin list`,
  );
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

export function registryBackups(configFolder: string): string {
  return path.join(configFolder, 'upskill', 'backups');
}

function backUp(content: Buffer, folder: string): void {
  const earlier = entriesOf(folder)
    .flatMap(({ name }) => /^installed_plugins\.(\d+)\.json$/.exec(name)?.[1] ?? [])
    .map(Number)
    .sort((a, b) => b - a);
  const named = (serial: number): string => path.join(folder, `installed_plugins.${serial}.json`);
  writeAtomically(named((earlier[0] ?? 0) + 1), content, 0o600);
  for (const serial of earlier.slice(KEPT_BACKUPS - 1)) removeTree(named(serial));
}

/** `edit` changes the records in place, as they are at this moment. All else in the file stays. */
export async function editRegistry(
  { pluginsRoot, config }: { pluginsRoot: string; config: string },
  edit: (records: Records) => void,
): Promise<void> {
  const file = registryPath(pluginsRoot);
  const isLocked = await takeHostLock(`${file}.lock`);
  try {
    requireWritableRegistry(pluginsRoot);
    const content = changing(file, () => fs.readFileSync(file));
    const registry: { plugins: Records } = JSON.parse(content.toString());
    edit(registry.plugins);
    backUp(content, registryBackups(config));
    writeAtomically(file, `${JSON.stringify(registry, null, 2)}\n`);
  } finally {
    if (isLocked) removeTree(`${file}.lock`);
  }
}
