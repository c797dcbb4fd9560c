// Wording that the views of updates and history share.

import type { Install } from '../../claude/plugins/installs.js';
import type { PluginCheck } from '../../manager/updates/check.js';
import { groupBy } from '../../system/collections.js';
import type { JsonObject } from '../../system/json.js';
import { count, excerpt, nameSome } from '../../system/text.js';
import type { FileChange } from '../../system/tree.js';
import { type Cell, say, wrap } from '../layout.js';
import { printable, prose, type Screen } from '../terminal.js';

const MAX_VERSION_LENGTH = 21;

export function header(labels: string[], { colors }: Screen): Cell[] {
  return labels.map((text) => ({ text, paint: colors.bold }));
}

export function nextLine(command: string, screen: Screen, lead = 'Next: '): string[] {
  return wrap(screen.colors.cyan(printable(command)), screen, lead);
}

export function shortVersion(version: string | null | undefined): string {
  return excerpt(printable(version ?? '-'), MAX_VERSION_LENGTH);
}

/** Its id, and its scope unless that is the usual one. Not yet printable. */
export function installName({ id, record: { scope, projectPath } }: Install): string {
  return scope === 'user' ? id : `${id} (${[scope, projectPath].filter(Boolean).join(' ')})`;
}

export function installJson({ id, record }: Install): JsonObject {
  return { id, scope: record.scope, projectPath: record.projectPath ?? null };
}

export function versionStep({ installed, latest, isDowngrade }: PluginCheck): string {
  if (installed === latest) return `${shortVersion(installed)}, with new content`;
  return `${shortVersion(installed)} → ${shortVersion(latest)}${isDowngrade ? ', a downgrade' : ''}`;
}

/** "2 changed, 1 added" */
export function changeTally(changes: FileChange[]): string {
  const byKind = groupBy(changes, ({ change }) => change);
  return (['changed', 'added', 'removed'] as const)
    .flatMap((kind) => (byKind.has(kind) ? `${byKind.get(kind)?.length} ${kind}` : []))
    .join(', ');
}

export function changeNames(changes: FileChange[], most = 4): string {
  if (changes.length === 0) return 'no file differs';
  return `${changeTally(changes)}: ${printable(
    nameSome(
      changes.map(({ path }) => path),
      most,
    ),
  )}`;
}

export function size(bytes: number): string {
  const [unit, scale] =
    (
      [
        ['GB', 1e9],
        ['MB', 1e6],
        ['kB', 1e3],
      ] as const
    ).find(([, least]) => bytes >= least) ?? [];
  return unit ? `${(bytes / scale).toFixed(1)} ${unit}` : count(bytes, 'byte');
}

/** Each message once, under the names that it is about. */
export function sharedCauses(items: [name: string, message: string | undefined][], screen: Screen): string[] {
  const byMessage = groupBy(
    items.filter(([, message]) => message),
    ([, message]) => message ?? '',
  );
  return [...byMessage].flatMap(([message, named]) => [
    ...wrap(screen.colors.bold(prose(nameSome([...new Set(named.map(([name]) => name))], 5), screen)), screen),
    ...say(message, screen, '  '),
  ]);
}
