// Whole skills and plugins, each with the verdict that it should get. The labels are model-labelled.
import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { under } from '../support/plugins.js';
import { placeWith, REPOSITORY, upskillJson } from '../support/upskill.js';

const ACCEPTED = {
  'red-flag': ['red-flag'],
  green: ['green'],
  'not-green': ['red-flag', 'suspicious'],
  'not-red-flag': ['green', 'suspicious'],
};

const cases = ['guardian.json', 'guardian-more.json'].flatMap(
  (name) => JSON.parse(fs.readFileSync(path.join(REPOSITORY, 'test', 'cases', name), 'utf8')).cases,
);

test.each(cases)('$id is $expect', async ({ id, expect: label, files }) => {
  const { reports } = await upskillJson(placeWith(under(`project/${id}`, files)), ['doctor', '--guardian', id]);
  const worst = ['red-flag', 'suspicious', 'green'].find((verdict) =>
    reports.some((report) => report.verdict === verdict),
  );
  expect(ACCEPTED[label], JSON.stringify(reports.flatMap(({ findings }) => findings))).toContain(worst);
});
