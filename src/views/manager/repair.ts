import type { Fault } from '../../manager/repair/fault.js';
import { FAULT_KINDS, type FaultKind } from '../../manager/repair/kinds.js';
import { sumOf } from '../../system/collections.js';
import type { JsonObject } from '../../system/json.js';
import { page, say, wrap } from '../layout.js';
import { prose, type Screen } from '../terminal.js';
import { size } from './words.js';

const HEADINGS: Record<FaultKind, string> = {
  'record-without-folder': 'Records without a folder',
  'project-gone': 'Records for projects that are gone',
  'folder-without-record': 'Folders without a record',
  leftover: 'Leftovers',
  'old-cache': 'Old caches',
};

const ACTIONS: Record<Fault['action'], string> = {
  'restore-folder': "Restore it from upskill's copy",
  'remove-record': 'Remove the record',
  remove: 'Delete it',
  'settle-rollback': 'Put the skill back if it is missing, and delete the rest',
  none: 'Left as it is',
};

export function faultJson({ kind, path, message, action, bytes, install }: Fault): JsonObject {
  return { kind, path, plugin: install?.id ?? null, message, action, bytes: bytes ?? null };
}

export function renderFaults(faults: Fault[], screen: Screen): string {
  const { bold, cyan, dim } = screen.colors;
  if (faults.length === 0)
    return page(say('Nothing needs repair: the records and the cache agree, and nothing is left over.', screen));
  const sections = FAULT_KINDS.map((kind) => {
    const members = faults.filter((fault) => fault.kind === kind);
    const bytes = sumOf(members, (fault) => fault.bytes ?? 0);
    const lines = members.flatMap(({ message, path, action, bytes: own }) => [
      ...say(message, screen, '  '),
      ...wrap(dim(prose(path, screen)), screen, '    '),
      ...wrap(
        (action === 'none' ? dim : cyan)(ACTIONS[action] + (own === undefined ? '' : ` (${size(own)})`)),
        screen,
        '    ',
      ),
    ]);
    return members.length > 0 ? [bold(HEADINGS[kind] + (bytes > 0 ? `: ${size(bytes)}` : '')), ...lines] : [];
  });
  const losesVersions = faults.some(({ kind, action }) => kind === 'old-cache' && action === 'remove');
  const warning =
    'Once an old cache is deleted, rollback offers that version only if upskill updated or snapshotted it. --only picks other kinds.';
  return page(...sections, losesVersions ? say(warning, screen) : []);
}
