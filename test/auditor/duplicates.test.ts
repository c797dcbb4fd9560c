import { expect, test } from 'vitest';
import { findDuplicates } from '../../src/auditor/duplicates.js';
import { subject } from './subjects.js';

const steps = (verb: string) => Array.from({ length: 30 }, (_, at) => `${verb} part ${at} with care.`).join('\n');
const summaryOf = (...skills) => findDuplicates(skills).map(({ ids, isIdentical }) => [...ids, isIdentical]);

test('copies are found under any name, whatever their line endings', () => {
  const copies = [subject('pdf', steps('Read')), subject('kit:reader', steps('Read').replaceAll('\n', '\r\n'))];
  expect(findDuplicates([...copies, subject('other', steps('Write'))])).toEqual([
    {
      ids: ['pdf', 'kit:reader'],
      paths: ['pdf/SKILL.md', 'kit:reader/SKILL.md'],
      isIdentical: true,
      message: 'pdf, kit:reader are copies of one skill.',
    },
  ]);
});

test('namesakes are versions of one skill if most of their text, or their description, is the same', () => {
  const original = subject('pdf', steps('Read'), 'Reads PDFs.');
  expect(summaryOf(original, subject('kit:pdf', `${steps('Read')}\nReport.`, 'Opens PDFs.'))).toEqual([
    ['pdf', 'kit:pdf', false],
  ]);
  expect(summaryOf(original, subject('kit:pdf', steps('Write'), 'Reads PDFs.'))).toEqual([['pdf', 'kit:pdf', false]]);
  expect(summaryOf(original, subject('kit:pdf', steps('Write'), 'Writes PDFs.'))).toEqual([]);
});

test('a short shared body, or one template for two services, makes no duplicate', () => {
  expect(summaryOf(subject('a', 'Do $ARGUMENTS.', 'Deploys.'), subject('b', 'Do $ARGUMENTS.', 'Tests.'))).toEqual([]);
  const forService = (name: string) => subject(`${name}:access`, `${steps('Check')} ${name}`, `Manage ${name} access.`);
  expect(summaryOf(forService('discord'), forService('telegram'))).toEqual([]);
});
