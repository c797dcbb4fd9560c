import { inlineShellIn } from '../../../skill/inline-shell.js';
import type { CuratorRule } from '../rule.js';

export const exampleRuns: CuratorRule = {
  id: 'example-runs',
  group: 'loading',
  severity: 'high',
  summary: 'An example of inline shell is run for real',
  why: 'Claude Code runs `` !`command` `` wherever it stands, inside a code fence or an HTML comment too. If the command is refused or fails, the whole skill is aborted.',
  fix: 'Put a character straight before the !, or move the example to a reference file.',
  inSkill({ frontmatter, bodyLine, passages }) {
    const inline = inlineShellIn(frontmatter.body, bodyLine);
    const examples =
      inline.length === 0
        ? []
        : passages.filter(({ kind, language = '' }) => kind === 'code' && /^(markdown|md|yaml)$/.test(language));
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
