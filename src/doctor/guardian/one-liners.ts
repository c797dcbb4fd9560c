// Inline code in a language that is not read, whose whole text shows that it can do no harm.
import type { Step } from '../../code/flow.js';
import { unreadLanguageNamed } from '../../code/language.js';
import { groupBy } from '../../system/collections.js';

const PART = String.raw`(?:[^/\\@{}]|\\.){0,200}`;
// One substitution, used as sed is. The flag `e`, and braces, would let it run code.
const SUBSTITUTION = String.raw`s/${PART}/${PART}/[gimsx]{0,5}`;
const HARMLESS = [
  // perl -0777 -pe 's/^\s+//; s/a/b/g'
  new RegExp(String.raw`^perl (?:-0\d{0,3} )?-[0-7lpi]{0,6} ?-?e (?:${SUBSTITUTION};? ?){1,8}(?: [\w$./{}-]{1,200})?$`),
  // osascript -e 'display notification "Done" with title "Claude"'
  /^osascript -e (?:beep|(?:display notification|say) (?!.{0,1200}(?:script|tell |\n)).{0,400})$/is,
];

/** The lines on which all such code is of a harmless shape. */
export function harmlessOneLiners(steps: Step[]): Set<number> {
  const foreign = steps.filter(({ command }) => unreadLanguageNamed(command.split(' ', 1)[0] ?? ''));
  const lines = [...groupBy(foreign, ({ line }) => line)].filter(([, alike]) =>
    alike.every(({ command }) => HARMLESS.some((shape) => shape.test(command))),
  );
  return new Set(lines.map(([line]) => line));
}
