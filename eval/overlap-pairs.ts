// Labelled pairs of skills, for fitting and measuring the overlap check.
import fs from 'node:fs';
import path from 'node:path';
import { parse } from 'yaml';
import type { Subject } from '../src/auditor/subject.js';
import { readFields } from '../src/skill/fields.js';
import { parseFrontmatter } from '../src/skill/frontmatter.js';

export interface LabelledPair {
  skills: [Subject, Subject];
  overlaps: boolean;
}

const here = (name: string): string => path.join(import.meta.dirname, 'cases', name);

/** Every skill counts as listed, since its description is what is judged. */
function skillFrom(id: string, file: string, text: string): Subject {
  const { description, whenToUse } = readFields(parseFrontmatter(text).fields);
  return {
    id,
    path: file,
    text,
    description: [description, whenToUse].filter(Boolean).join(' - '),
    modelInvocable: true,
  };
}

export function publishedSkill(file: string, prefix: string): Subject {
  return skillFrom(`${prefix}:${path.basename(path.dirname(file))}`, file, fs.readFileSync(file, 'utf8'));
}

/** `checkouts` holds each repository in a folder called owner+repository. */
export function publishedPairs(list: string, checkouts: string): LabelledPair[] {
  const skillAt = (reference: string, prefix: string): Subject =>
    publishedSkill(path.join(checkouts, reference.replace('/', '+').replace(':', '/'), 'SKILL.md'), prefix);
  const rows = fs
    .readFileSync(here(`overlap-${list}`), 'utf8')
    .split('\n')
    .filter((row) => /^[01]\t/.test(row));
  return rows.map((row) => {
    const [label, first = '', second = ''] = row.split('\t');
    return { skills: [skillAt(first, 'first'), skillAt(second, 'second')], overlaps: label === '1' };
  });
}

export function libraryCasePairs(): LabelledPair[] {
  const { cases } = JSON.parse(fs.readFileSync(here('auditor-libraries.json'), 'utf8')) as {
    cases: { kind: string; present: boolean; skills: Record<string, string> }[];
  };
  return cases.flatMap(({ kind, present, skills }): LabelledPair[] => {
    const [a, b] = Object.entries(skills).map(([id, text]) => skillFrom(id, id, text));
    return kind === 'overlap' && a && b ? [{ skills: [a, b], overlaps: present }] : [];
  });
}

export function writtenPairs(name: string): LabelledPair[] {
  const cases: Record<string, [string, string][]> = parse(fs.readFileSync(here(`auditor-${name}`), 'utf8'));
  const skillOf = (line: string): Subject => {
    const id = line.slice(0, line.indexOf(':'));
    return { id, path: id, text: line, description: line.slice(id.length + 2), modelInvocable: true };
  };
  return Object.entries(cases).flatMap(([kind, pairs]) =>
    pairs.map(([a, b]): LabelledPair => ({ skills: [skillOf(a), skillOf(b)], overlaps: kind === 'overlaps' })),
  );
}
