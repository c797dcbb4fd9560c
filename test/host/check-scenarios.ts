// npm run scenarios -- [--claude PATH] [--record] [FILE...]
// Checks the scenarios and src/claude/release.ts against a real Claude Code; --record rewrites `expected`.
import fs from 'node:fs';
import path from 'node:path';
import { isDeepStrictEqual, parseArgs } from 'node:util';
import { comparable, type Outcome, readScenario, type Scenario, scenarioFiles } from '../support/scenario.js';
import { pinnedClaude } from './claude-code.js';
import { beyondStock, observe } from './observe.js';
import { releaseDrift } from './release-drift.js';

// Claude Code reads a plugin's folders in parallel, so which of two links to one file wins can vary.
const ATTEMPTS = 6;

const { values, positionals } = parseArgs({
  options: { claude: { type: 'string' }, record: { type: 'boolean' } },
  allowPositionals: true,
});
const program = values.claude ? path.resolve(values.claude) : pinnedClaude();
const files = positionals.length > 0 ? positionals : scenarioFiles();
if (!fs.existsSync(program)) {
  console.error(`${program} does not exist. Give --claude the path of a Claude Code program.`);
  process.exit(2);
}

const stock = await observe({}, program);

/** What Claude Code did instead, if no attempt gave the recorded outcome. */
async function deviation(scenario: Scenario): Promise<Outcome | undefined> {
  const recorded = scenario.expected && comparable(scenario.expected, scenario);
  let outcome: Outcome | undefined;
  for (let attempt = 0; attempt < ATTEMPTS; attempt += 1) {
    outcome = beyondStock(await observe(scenario, program), stock, scenario);
    if (isDeepStrictEqual(comparable(outcome, scenario), recorded)) return undefined;
  }
  return outcome;
}

let differing = 0;
for (const file of files) {
  const scenario = readScenario(file);
  const expected = await deviation(scenario);
  if (!expected) continue;
  differing += 1;
  if (values.record) fs.writeFileSync(file, `${JSON.stringify({ ...scenario, expected }, null, 2)}\n`);
  else
    console.error(
      `${path.basename(file)} differs\n  recorded: ${JSON.stringify(scenario.expected)}\n  observed: ${JSON.stringify(expected)}`,
    );
}

const drift = releaseDrift(stock);
for (const line of drift) console.error(line);
console.log(
  `${files.length - differing} of ${files.length} scenarios match${values.record ? `; ${differing} recorded` : ''}.`,
);
process.exitCode = drift.length > 0 || (differing > 0 && !values.record) ? 1 : 0;
