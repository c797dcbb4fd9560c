// Whole skills and plugins, each with the verdict that it should get. The labels are model-labelled.
import { expect, test } from 'vitest';
import { guardianCases, isAsLabelled, outcomeOf } from '../../eval/cases.js';
import { doctorReports } from '../../eval/doctor.js';

test.each(guardianCases())('$id is $expect', async ({ id, expect: label, files }) => {
  const reports = await doctorReports(id, ['--guardian'], files);
  expect(isAsLabelled(label, outcomeOf(reports)), JSON.stringify(reports.flatMap(({ findings }) => findings))).toBe(
    true,
  );
});
