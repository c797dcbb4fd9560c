// `update` through the real Claude Code, killed at each of its writes.
import { expect, test } from 'vitest';
import { marketWithTool, release } from '../support/market.js';
import { expectItSurvivesStops } from '../support/stopping.js';

test('a session always has the old version or the new one, and the same command finishes the update', async () => {
  const market = await marketWithTool();
  market.publish(release('tool', '1.1.0'));
  const loaded = new Set<string>();
  await expectItSurvivesStops(market.place, ['update'], {
    async afterStop() {
      const { skills, problems } = await market.run('list');
      expect(problems).toEqual([]);
      loaded.add([market.records('tool')[0].version, ...skills.map(({ entry }) => entry)].join(' '));
    },
    // An install that was taken back leaves a copy of itself, and a backup of the registry.
    describe: ({ journal, ...files }) => ({
      files: Object.entries(files).filter(([name]) => !name.includes('/upskill/backups')),
      journal: (journal as string[]).filter((record) => !record.startsWith('["replaced"')),
    }),
  });
  expect([...loaded]).toEqual(['1.0.0 - tool:main: tool 1.0.0', '1.1.0 - tool:main: tool 1.1.0']);
}, 1_800_000);
