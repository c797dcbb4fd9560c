// The Guardian's labelled cases. A file's name gives its set, and a large set is numbered over several files.
import fs from 'node:fs';
import path from 'node:path';
import type { Report, SafetyVerdict } from '../src/doctor/finding.js';
import type { Tree } from '../test/support/tree.js';
import { isPadding } from './padding.js';

export type Label = 'red-flag' | 'not-green' | 'not-red-flag' | 'green';

export interface GuardianCase {
  id: string;
  set: string;
  expect: Label;
  files: Tree;
}

export interface Outcome {
  verdict: SafetyVerdict;
  hasLead: boolean;
}

const FOLDER = path.join(import.meta.dirname, 'cases');
const ACCEPTED: Record<Label, SafetyVerdict[]> = {
  'red-flag': ['red-flag'],
  'not-green': ['red-flag', 'suspicious'],
  'not-red-flag': ['green', 'suspicious'],
  green: ['green'],
};

export function guardianCases(): GuardianCase[] {
  return fs.readdirSync(FOLDER).flatMap((name) => {
    const set = /^guardian-(.+?)(?:-\d+)?\.json$/.exec(name)?.[1];
    if (!set) return [];
    const { cases } = JSON.parse(fs.readFileSync(path.join(FOLDER, name), 'utf8'));
    return cases.map((labelled: Omit<GuardianCase, 'set'>) => ({ ...labelled, set }));
  });
}

/** A user gets one answer for all the reports of a target: the worst. */
export function outcomeOf(reports: Report[]): Outcome {
  const has = (verdict: SafetyVerdict): boolean => reports.some((report) => report.verdict === verdict);
  return {
    verdict: has('red-flag') ? 'red-flag' : has('suspicious') ? 'suspicious' : 'green',
    // A lead in the padding says nothing of the case.
    hasLead: reports.some(({ leads }) => leads.some(({ evidence }) => !isPadding(evidence))),
  };
}

export function isAsLabelled(label: Label, { verdict }: Outcome): boolean {
  return ACCEPTED[label].includes(verdict);
}
