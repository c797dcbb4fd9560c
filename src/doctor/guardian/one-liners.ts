// Inline code in a language that is not read, whose whole text shows that it can do no harm.
import type { Step } from '../../code/flow.js';
import { unreadLanguageNamed } from '../../code/language.js';
import { groupBy } from '../../system/collections.js';

const PART = String.raw`(?:[^/\\@{}]|\\.){0,200}`;
// One substitution, used as sed is. The flag `e`, and braces, would let it run code.
const SUBSTITUTION = `s/${PART}/${PART}/[gimsx]{0,5}`;
// perl -0777 -pe 's/^\s+//; s/a/b/g' notes.txt
const TEXT_FILTER = new RegExp(
  String.raw`^perl (?:-0\d{0,3} )?-[0-7lpi]{0,6} ?-?e (?:${SUBSTITUTION};? ?){1,8}(?: [\w$./{}-]{1,200})?$`,
);

/** The lines on which all such code is of a harmless shape. */
export function harmlessOneLiners(steps: Step[]): Set<number> {
  const foreign = steps.filter(({ command }) => unreadLanguageNamed(command.split(' ', 1)[0] ?? ''));
  const lines = [...groupBy(foreign, ({ line }) => line)].filter(([, alike]) =>
    alike.every(({ command }) => TEXT_FILTER.test(command)),
  );
  return new Set(lines.map(([line]) => line));
}
