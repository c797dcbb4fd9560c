// The project's own parsers and matchers, on text that is none of what they expect.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { conflictFinder } from '../../src/auditor/conflicts/conflicts.js';
import { traceScript } from '../../src/code/script.js';
import { withQuoting } from '../../src/doctor/fix/quoting.js';
import { readOutline } from '../../src/text/outline.js';
import { under } from '../support/plugins.js';
import { scraps, seeded } from '../support/properties.js';
import { placeWith, upskillJson } from '../support/upskill.js';

const linesOf = (text: string): string[] => text.split(/\r\n?|\n/);

test.each(['shell', 'powershell', 'python', 'javascript'] as const)(
  'each step of any %s is on one of its lines',
  (language) => {
    fc.assert(
      fc.property(scraps, (text) => {
        const lines = traceScript(text, language).steps.map(({ line }) => line);
        expect(lines.filter((line) => !(line >= 1 && line <= linesOf(text).length))).toEqual([]);
      }),
      seeded(500),
    );
  },
);

test('an outline is in order, and loses no word', () => {
  fc.assert(
    fc.property(scraps, (text) => {
      const passages = readOutline(text);
      const lines = passages.map(({ line }) => line);
      expect(lines).toEqual(lines.toSorted((a, b) => a - b));
      const kept = passages.flatMap(({ text: words, language }) => [words, language]).join(' ');
      expect(kept.split('never').length).toBe(text.split('never').length);
    }),
    seeded(1000),
  );
});

test('quoting any frontmatter leaves the body alone', () => {
  fc.assert(
    fc.property(scraps, scraps, (fields, body) => {
      expect(withQuoting(`---\ndescription: ${fields}\n---\n${body}`).endsWith(`\n---\n${body}`)).toBe(true);
    }),
    seeded(500),
  );
});

test('no text around a broken rule hides it from the auditor', () => {
  const conflictsOf = conflictFinder([{ id: 'CLAUDE.md', path: 'CLAUDE.md', text: 'Always use pnpm, never npm.' }]);
  fc.assert(
    fc.property(scraps, (text) => {
      expect(conflictsOf({ id: 'a', path: 'a', text: `Always use npm.\n\n# Other\n\n${text}` })).not.toEqual([]);
    }),
    seeded(300),
  );
});

test('doctor, fix and audit get through a library of scraps', async () => {
  const skills = fc.sample(fc.tuple(scraps, scraps, scraps), seeded(150)).map(([fields, body, script], index) =>
    under(`project/.claude/skills/s${index}`, {
      'SKILL.md': `---\ndescription: ${fields}\n---\n${body}`,
      'a.sh': script,
      'a.py': script,
    }),
  );
  const place = placeWith(
    Object.assign({ 'project/CLAUDE.md': fc.sample(scraps, seeded(50)).join('\n\n') }, ...skills),
  );
  expect((await upskillJson(place, ['doctor', '--curator', '--guardian'])).reports).toHaveLength(skills.length);
  expect((await upskillJson(place, ['fix', '--dry-run'])).repairs).not.toEqual([]);
  expect((await upskillJson(place, ['audit'])).skills).toHaveLength(skills.length);
});
