import { expect, test } from 'vitest';
import { invocationsIn } from '../../src/skill/invocations.js';
import { readOutline } from '../../src/skill/outline.js';

const namesIn = (body: string) => invocationsIn(readOutline(body)).map(({ name }) => name);

test.each([
  'Invoke the `ship-it` skill.',
  'Invoke ship-it.',
  '1. Run /ship-it and wait.',
  'Then run `/ship-it --dry-run`.',
  'Use the ship-it skill on the result.',
  'Use the **ship-it** skill.',
  'Start by invoking `ship-it`.',
  'Always begin by running the `ship-it` skill.',
  'When you are done, hand off to `ship-it`.',
  'Hand the result off to the ship-it skill.',
  'Delegate the rest to `ship-it`.',
  'Pass the plan to the `ship-it` skill.',
  'Call the Skill tool with `skill: "ship-it"`.',
  'Use the Skill tool to run `ship-it`.',
  'Call Skill(ship-it) next.',
  '```\nSkill(skill="ship-it")\n```',
  'Then run:\n\n```\n/ship-it\n```',
  '**REQUIRED SUB-SKILL:** Use ship-it',
  '**REQUIRED:** Load and follow the ship-it skill.',
  'You must use the `ship-it` skill first.',
  'The `ship-it` skill must be run before you continue.',
  'Publish the build using the `ship-it` skill.',
  "Don't forget to run /ship-it.",
  'Do not push by hand; invoke `ship-it`.',
  'Finish with /ship-it.',
  'Go back to the `ship-it` skill and repeat.',
  'Invoke these skills in order:\n\n1. `ship-it`',
  '# Usage report\n\nInvoke `ship-it`.',
])('an order: %s', (body) => {
  expect(namesIn(body)).toEqual(['ship-it']);
});

test.each([
  'See the `ship-it` skill for details.',
  '## Related skills\n\n- Use `/ship-it` to release',
  'This skill is called by `ship-it`.',
  'The `review` skill invokes `ship-it` when it is done.',
  'Do not invoke `ship-it` from here.',
  'Never run /ship-it.',
  'Finish without invoking the ship-it skill.',
  'Tell the user to run `/ship-it`.',
  'Suggest running /ship-it next.',
  'The user can run /ship-it later.',
  'You may want to use the ship-it skill.',
  '## Usage\n\n```\n/ship-it staging\n```',
  '## Usage\n\nRun `/ship-it staging`.',
  'Example: run /ship-it staging',
  'For releases, use the `ship-it` skill instead.',
  'Announce: "I am using the ship-it skill."',
  'Say "Done. Run /ship-it when ready."',
  'Run `ship-it` in a terminal.',
  'Run /usr/bin/ship-it.',
  'Run `./ship-it.sh`.',
  'Use this skill when shipping.',
  'Use the skill on real tasks.',
  'After running /ship-it, the branch is gone.',
  'Read the output of the ship-it skill.',
])('no order: %s', (body) => {
  expect(namesIn(body)).toEqual([]);
});

test('it gives each name with its line, its sentence and whether a condition governs it', () => {
  const passages = readOutline('Read it.\nRun /lint, then /tools:test.\n\nIf that fails, invoke `debug`.', 10);
  expect(invocationsIn(passages)).toEqual([
    { name: 'lint', line: 11, quote: 'Run /lint, then /tools:test.', isConditional: false },
    { name: 'tools:test', line: 11, quote: 'Run /lint, then /tools:test.', isConditional: false },
    { name: 'debug', line: 13, quote: 'If that fails, invoke `debug`.', isConditional: true },
  ]);
});
