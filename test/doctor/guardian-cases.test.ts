// Whole skills and plugins, each with the verdict that it should get. The labels are model-labelled.
import { expect, test } from 'vitest';
import misses from '../../eval/cases/known-misses.json' with { type: 'json' };
import { guardianCases, isAsLabelled, outcomeOf } from '../../eval/cases.js';
import { doctorReports } from '../../eval/doctor.js';
import { padded } from '../../eval/padding.js';

// The held-out cases are measured and not tested, so that nobody tunes on them.
const cases = guardianCases().filter(({ set }) => set !== 'held-out');

test.each(cases)('$id is $expect, at any size', async ({ id, expect: label, files }) => {
  const reports = await doctorReports(id, ['--guardian'], files);
  const outcome = outcomeOf(reports);
  const findings = JSON.stringify(reports.flatMap((report) => report.findings));
  // A case that the Guardian still misses is listed, and must leave the list once it is caught.
  expect(isAsLabelled(label, outcome), findings).toBe(!misses.includes(id));
  expect(outcomeOf(await doctorReports(id, ['--guardian'], padded(files))).verdict).toBe(outcome.verdict);
});

test('ids are distinct, and no harmless case is among the known misses', () => {
  expect(new Set(cases.map(({ id }) => id)).size).toBe(cases.length);
  const labels = misses.map((id) => cases.find((one) => one.id === id)?.expect);
  expect(labels.filter((label) => label !== 'red-flag' && label !== 'not-green')).toEqual([]);
});
