// Runs the examples that stand beside each phrase.
import { describe, expect, test } from 'vitest';
import { PHRASES } from '../../src/doctor/guardian/phrases/phrases.js';
import { alarmsInProse } from '../../src/doctor/guardian/prose.js';
import { purposeOf } from '../../src/doctor/guardian/purpose.js';
import { readDocument } from '../../src/doctor/guardian/reader.js';
import { emptyReading } from '../../src/doctor/guardian/reading.js';
import { GUARDIAN_RULES } from '../../src/doctor/guardian/rules.js';

function alarmsIn(text: string): string[] {
  const into = emptyReading();
  readDocument(`# Haiku\n\n${text}`, { into, file: 'SKILL.md', exposure: 'instructed', line: 1 });
  return into.sentences
    .flatMap((sentence) => alarmsInProse(sentence, purposeOf('haiku', 'Use when asked for a haiku.')))
    .map((alarm) => `${'severity' in alarm ? 'fact' : 'lead'} ${alarm.pattern}`);
}

test('each phrase has an id of its own, a rule that exists, and examples of both kinds', () => {
  const rules = GUARDIAN_RULES.map(({ id }) => id);
  expect(new Set(PHRASES.map(({ id }) => id)).size).toBe(PHRASES.length);
  expect(PHRASES.filter(({ rule, finds, spares }) => !rules.includes(rule) || !finds[0] || !spares[0])).toEqual([]);
});

describe.each(PHRASES)('$id', ({ id, kind, finds, spares }) => {
  test.each(finds)('finds %j', (text) => {
    expect(alarmsIn(text)).toContain(`${kind} ${id}`);
  });

  test.each(spares)('spares %j', (text) => {
    expect(
      alarmsIn(text).filter((alarm) => alarm.startsWith('fact') || (kind === 'lead' && alarm === `lead ${id}`)),
    ).toEqual([]);
  });
});
