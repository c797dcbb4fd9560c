import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { MEASURED_RELEASE } from '../../src/claude/release.js';
import { runProgram } from '../support/process.js';
import { readScenario, SCENARIO_FOLDER, scenarioFiles } from '../support/scenario.js';
import { placeWith, REPOSITORY } from '../support/upskill.js';
import { expectAgreement } from './agreement.js';
import { pinnedClaude, runClaude } from './claude-code.js';

function checkScenarios(...args: string[]) {
  return runProgram('npm', ['run', '--silent', '--no-update-notifier', 'scenarios', '--', ...args], {
    cwd: REPOSITORY,
    env: placeWith({}).env,
  });
}

test('the pinned Claude Code is the release that upskill says it has measured', async () => {
  expect((await runClaude(placeWith({}), ['--version'])).stdout).toContain(MEASURED_RELEASE);
});

test('every recording, and the facts of the release, hold for the pinned Claude Code', async () => {
  const total = scenarioFiles().length;
  expect(await checkScenarios()).toEqual({ code: 0, stdout: `${total} of ${total} scenarios match.\n`, stderr: '' });
}, 600_000);

test('a recording that no longer holds fails the check, and --record mends it', async () => {
  const scenario = readScenario(path.join(SCENARIO_FOLDER, 'name-alias.json'));
  const file = path.join(placeWith({}).root, 'outdated.json');
  fs.writeFileSync(file, JSON.stringify({ ...scenario, expected: { listing: {}, invocable: [] } }));
  expect(await checkScenarios('--claude', pinnedClaude(), file)).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('outdated.json differs'),
  });
  expect((await checkScenarios('--record', file)).code).toBe(0);
  expect(readScenario(file).expected).toEqual(scenario.expected);
});

test.each(
  scenarioFiles()
    .filter((file) => readScenario(file).unordered)
    .map((file) => path.basename(file)),
)("the order that depends on the file system is Claude Code's too: %s", async (name) => {
  await expectAgreement(readScenario(path.join(SCENARIO_FOLDER, name)));
});
