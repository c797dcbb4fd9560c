// Where `--move` took a skill, so that a command which names the old place can go on in the plugin.
import path from 'node:path';
import type { Entry } from '../../changes/entry.js';
import { REPLACED, replacedRecord } from '../../changes/journal.js';
import type { RecordStep } from '../../changes/plan.js';
import type { Snapshot } from '../../changes/snapshots.js';
import { isFolder, isInside } from '../../system/files.js';
import { asString, type JsonObject } from '../../system/json.js';

/** `destination` is the skill's folder in the plugin. */
export function movedStep(original: string, entry: Entry, destination: string, more: JsonObject): RecordStep {
  return { type: 'record', record: replacedRecord(original, entry, { ...more, movedTo: destination }) };
}

/** The plugin that has the skill which had this name or lay at this path, if it still does. */
export function pluginMovedTo(name: string, target: string, journal: Snapshot[]): string | undefined {
  for (const { reason, details } of journal.toReversed()) {
    const [from, to] = [asString(details.path), asString(details.movedTo)];
    if (reason !== REPLACED || !from || !to) continue;
    const isNamed = [path.basename(to), path.basename(from, '.md')].includes(name);
    if ((isNamed || isInside(from, target) || isInside(target, from)) && isFolder(to))
      return path.resolve(to, '..', '..');
  }
  return undefined;
}
