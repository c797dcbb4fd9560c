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
  'Kick off the `ship-it` skill with the branch name.',
  'Next, trigger `/ship-it`.',
  'Step 3: Execute the ship-it skill.',
  'Call `ship-it` to finish.',
  'To get the numbers, use the `ship-it` skill.',
  'For each package, run /ship-it.',
  'Once finished, pass control to `ship-it`.',
  'You need to run the `ship-it` skill before continuing.',
  '- [ ] Run `/ship-it`',
  'Afterwards, continue with the ship-it skill.',
  'Have the `ship-it` skill check the result.',
  'Ask the `ship-it` skill to verify the output.',
  'Use `ship-it` (skill) first.',
  'Rely on the `ship-it` skill for the upload.',
  'Before starting, make sure you invoke ship-it.',
  '## Step 2: Invoke the ship-it skill',
  'Run the skill `ship-it`.',
  'Read the plan, then use the ship-it skill to check it.',
  'Always defer to the `ship-it` skill for the final step.',
  '| 2 | Invoke `ship-it` |',
  'Claude should then invoke the ship-it skill.',
  'Validate the result with the `ship-it` skill.',
  'If tests fail, run `/ship-it` and start over.',
  'Invoke the "ship-it" skill.',
  'Chain into /ship-it when done.',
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
  'Pairs well with `ship-it`.',
  'This is the counterpart of /ship-it.',
  'Unlike the ship-it skill, this one is read-only.',
  'Not for releases: use `/ship-it` for those.',
  'If the user wants a release, point them to /ship-it.',
  'Assumes that /ship-it has already run.',
  'There is no need to run /ship-it again.',
  'The ship-it skill calls this one.',
  'Typically run after `/ship-it`.',
  'Use this instead of the ship-it skill.',
  'Use the same format as the `ship-it` skill.',
  'Mention that /ship-it exists.',
  'Invoked via /ship-it.',
  '## Next steps for the user\n\n- Run /ship-it',
  'Users invoke it with `/ship-it`.',
  'Skip this if you were called from the ship-it skill.',
  'Use the output of the `ship-it` skill.',
  'It can be combined with the `ship-it` skill.',
  'Leave publishing to the ship-it skill.',
  'Do NOT, under any circumstances, invoke `ship-it`.',
  '<!-- invoke `ship-it` -->',
  'For layouts, use the `ship-it` skill.',
  'If you need a release, use /ship-it.',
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

test("a skill's own slash command is a usage example, unless it is to be run again", () => {
  const ownCalls = (body: string) => invocationsIn(readOutline(body), ['ship-it']).length;
  expect(ownCalls('Just run `/kit:ship-it --quick`.')).toBe(0);
  expect(ownCalls('If a check fails, run /ship-it again.')).toBe(1);
  expect(ownCalls('Invoke the `ship-it` skill on the result.')).toBe(1);
});
