// Where plugins stand on the way to a release.
import { STAGES, type Stage, type Standing } from '../../publisher/status.js';
import { count } from '../../system/text.js';
import { facts, page, table, wrap } from '../layout.js';
import { printable, prose, type Screen } from '../terminal.js';

export interface StatusRow extends Standing {
  next: string | null;
}

const label = (stage: Stage): string => stage.replace('github', 'GitHub');

function oneStatus(row: StatusRow, screen: Screen): string[][] {
  const { bold, dim, green } = screen.colors;
  const { plugin, version, stage, path, remote, lastRelease, missing } = row;
  const reached = STAGES.indexOf(stage);
  const track = STAGES.map((one, at) =>
    at === reached ? bold(`[${label(one)}]`) : (at < reached ? green : dim)(label(one)),
  );
  const name = plugin ? printable([plugin, version].filter(Boolean).join(' ')) : prose(path, screen);
  return [
    [...wrap(`${bold(name)} is ${label(stage)}.`, screen), ...wrap(track.join(' > '), screen, '  ')],
    facts(
      [
        ['Folder', [plugin && prose(path, screen)]],
        ['Remote', [remote && prose(remote, screen)]],
        ['Released', [lastRelease]],
        ['Missing', missing.map(({ message }) => prose(message, screen))],
      ],
      screen,
    ),
  ];
}

function manyStatuses(rows: StatusRow[], screen: Screen): string[][] {
  const heading = ['NAME', 'VERSION', 'RELEASED', 'STAGE'].map((text) => ({ text, paint: screen.colors.dim }));
  const cells = rows.map(({ plugin, path, version, lastRelease, stage }) =>
    [plugin ?? path, version ?? '-', lastRelease ?? '-', label(stage)].map((text) => ({ text: prose(text, screen) })),
  );
  const hint = rows[0]?.plugin
    ? `${count(rows.length, 'plugin')}. To see what one is missing, add --plugin and its name.`
    : `${count(rows.length, 'skill')}.`;
  return [table([heading, ...cells], screen), wrap(hint, screen)];
}

export function renderStatus(rows: StatusRow[], screen: Screen): string {
  const [only] = rows;
  const next = rows.find((row) => row.next)?.next;
  return page(
    ...(only && rows.length === 1 ? oneStatus(only, screen) : manyStatuses(rows, screen)),
    next ? [`Next: ${printable(next)}`] : [],
  );
}
