import { bodyPlaces } from '../../../skill/body-places.js';
import { inlineShellIn } from '../../../skill/inline-shell.js';
import type { Passage } from '../../../text/outline.js';
import type { Place } from '../../../text/place.js';
import { roleOf } from '../../../text/roles.js';
import type { CuratorRule } from '../rule.js';

function isExample(passage: Passage, placeOf: (passage: Passage) => Place): boolean {
  const { kind, language = '', text } = passage;
  if (kind !== 'code' || !text.includes('!`')) return false;
  return /^(?:markdown|md|yaml)$/.test(language) || ['ban', 'sample'].includes(roleOf(placeOf(passage)));
}

export const exampleRuns: CuratorRule = {
  id: 'example-runs',
  group: 'loading',
  severity: 'high',
  summary: 'An example of inline shell is run for real',
  why: 'Claude Code runs `` !`command` `` wherever it stands, inside a code fence or an HTML comment too. If the command is refused or fails, the whole skill is aborted.',
  fix: 'Put a character straight before the !, or move the example to a reference file.',
  inSkill({ frontmatter, bodyLine, passages }) {
    const inline = inlineShellIn(frontmatter.body, bodyLine);
    const placeOf = bodyPlaces(passages);
    const examples = inline.length === 0 ? [] : passages.filter((passage) => isExample(passage, placeOf));
    const lines = new Set(examples.flatMap(({ line, text }) => text.split('\n').map((_, index) => line + index)));
    return inline
      .filter(({ line }) => lines.has(line))
      .map(({ line, command }) => ({
        line,
        evidence: `!\`${command}\``,
        message: 'This is inside an example, and Claude Code runs it all the same.',
      }));
  },
};
