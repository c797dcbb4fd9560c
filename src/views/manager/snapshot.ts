import type { PlannedSnapshot } from '../../manager/history/snapshot.js';
import { idOf } from '../../manager/history/version.js';
import type { JsonObject } from '../../system/json.js';
import { nameSome } from '../../system/text.js';
import { page, say, table } from '../layout.js';
import { prose, type Screen } from '../terminal.js';
import { changeTally, header, installName } from './words.js';

export function snapshotJson({ id, path, sha256, changes, bareLinks }: PlannedSnapshot): JsonObject {
  return { id, path, sha256, files: changes, bareLinks };
}

export function renderSnapshots(planned: PlannedSnapshot[], screen: Screen): string {
  if (planned.length === 0)
    return page(say('There is nothing to keep: you have no skill of your own that git does not track.', screen));
  const fresh = planned.filter(({ changes }) => changes.length > 0);
  const rows = fresh.map(({ id, install, sha256, changes }) =>
    [prose(install ? installName(install) : id, screen), idOf({ digest: sha256 }), changeTally(changes)].map(
      (text) => ({ text }),
    ),
  );
  const same = planned.length - fresh.length;
  return page(
    rows.length > 0 ? table([header(['NAME', 'ID', 'FILES'], screen), ...rows], screen) : [],
    fresh.flatMap(({ id, bareLinks }) =>
      bareLinks.length > 0
        ? say(`In ${id}, only the link is kept, and not what it leads to: ${nameSome(bareLinks)}.`, screen)
        : [],
    ),
    same > 0 ? say(`Unchanged since the last copy: ${same}.`, screen) : [],
  );
}
