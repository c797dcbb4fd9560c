import path from 'node:path';
import { expect, test } from 'vitest';
import { comparable, readScenario, scenarioFiles, sessionFlags } from '../support/scenario.js';
import { outcomeOf, placeWith, upskillJson } from '../support/upskill.js';

test.each(scenarioFiles().map((file) => [path.basename(file, '.json'), readScenario(file)] as const))(
  'upskill predicts what Claude Code was recorded to send: %s',
  async (_, scenario) => {
    const place = placeWith(scenario.files ?? {}, scenario);
    const result = await upskillJson(place, ['list', ...sessionFlags(scenario, place.root)]);
    expect(comparable(outcomeOf(result), scenario)).toEqual(comparable(scenario.expected as never, scenario));
    const unexplained = result.skills.filter(
      ({ status, reason }) => status !== 'listed' && !(reason?.message && reason.fix),
    );
    expect(unexplained).toEqual([]);
  },
);
