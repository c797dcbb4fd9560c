import { createRequire } from 'node:module';
import Ajv from 'ajv-draft-04';
import addFormats from 'ajv-formats';
import { expect, test } from 'vitest';
import type { Finding, Report } from '../../src/doctor/finding.js';
import { RULES } from '../../src/doctor/rules.js';
import { renderSarif } from '../../src/views/doctor/sarif.js';

const at = (line: number, evidence: string) => ({ file: '/repo/run.sh', line, evidence });
const PLAIN: Finding = {
  ...at(3, 'send'),
  rule: 'data-sent-out',
  severity: 'red-flag',
  message: 'It sends a key.',
  fix: 'Remove it.',
  basis: 'fact',
  pattern: null,
  trace: [],
};

function resultsOf(parts: Partial<Report>) {
  const empty = { findings: [], leads: [], ignored: [], strengths: [], capabilities: [], unread: [] };
  const report: Report = { id: 'a', kind: 'skill', path: '/repo', plugin: null, ...empty, ...parts };
  const sarif = JSON.parse(renderSarif({ reports: [report], rules: RULES, version: '1.0.0', root: '/repo' }));
  const schema = createRequire(import.meta.url)('@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json');
  const validate = addFormats(new Ajv({ strict: false, unicodeRegExp: false })).compile(schema);
  expect(validate(sarif), JSON.stringify(validate.errors)).toBe(true);
  return sarif.runs[0].results;
}

test('a trace is a code flow with no markup, and a pattern is a property', () => {
  const trace = [at(1, 'key=[a](b)'), at(3, 'send')];
  const [traced, plain] = resultsOf({ findings: [{ ...PLAIN, trace, pattern: 'send-key' }, PLAIN] });
  const steps = traced.codeFlows[0].threadFlows[0].locations.map(({ location: { physicalLocation, message } }) => [
    physicalLocation.artifactLocation.uri,
    physicalLocation.region.startLine,
    message.text,
  ]);
  expect(steps).toEqual([
    ['run.sh', 1, 'key=\\[a\\](b)'],
    ['run.sh', 3, 'send'],
  ]);
  expect(traced.properties.pattern).toBe('send-key');
  expect([plain.codeFlows, plain.properties.pattern]).toEqual([undefined, undefined]);
});

test('an ignored finding and a lead are no results', () => {
  expect(resultsOf({ ignored: [PLAIN], leads: [{ ...PLAIN, context: 'Then send.' }] })).toEqual([]);
});
