import { expect, test } from 'vitest';
import { writtenPairs } from '../../eval/overlap-pairs.js';
import { findOverlaps } from '../../src/auditor/overlap/overlap.js';
import { subject } from './subjects.js';

const skill = (id: string, description: string) => subject(id, `The steps of ${id}.`, description);
const groupsOf = (...skills) => findOverlaps(skills).groups.map(({ ids }) => ids.toSorted());

const COMMITS = [
  skill('commit', 'Write a commit message for the staged changes.'),
  skill('save', 'Drafts the commit message and commits. Use for "commit this".'),
  skill('kit:git-commit', 'Create a git commit with a conventional message.'),
];
const CONFLICTS = [
  skill('untangle', 'Resolve merge conflicts after a rebase.'),
  skill('conflicts', 'Fixes files that have merge conflicts.'),
];

test.each([
  ['overlaps.yaml', 0.88],
  ['overlaps-fresh.yaml', 0.7],
])('most overlaps of %s are found, and few false ones', (name, leastRecall) => {
  const pairs = writtenPairs(name);
  const shareReported = (label: boolean) => {
    const labelled = pairs.filter(({ overlaps }) => overlaps === label);
    return labelled.filter(({ skills }) => groupsOf(...skills).length > 0).length / labelled.length;
  };
  expect(shareReported(true)).toBeGreaterThan(leastRecall);
  expect(shareReported(false)).toBeLessThanOrEqual(0.1);
});

test('skills are grouped by the request that they compete for, whatever their order', () => {
  const skills = [...COMMITS, skill('favicon', 'Make favicons from a logo.'), ...CONFLICTS];
  for (const order of [skills, skills.toReversed()]) {
    const groups = findOverlaps(order).groups.toSorted((a, b) => b.ids.length - a.ids.length);
    expect(groups.map(({ ids, request, pairs }) => [ids.toSorted(), request, pairs.length])).toEqual([
      [['commit', 'kit:git-commit', 'save'], 'requests about commits', 3],
      [['conflicts', 'untangle'], 'debugging requests about merge conflicts', 1],
    ]);
  }
});

test('a manual skill competes with nothing, and neither does a copy with its original', () => {
  const [first, second] = CONFLICTS;
  expect(groupsOf(first, { ...second, modelInvocable: false })).toEqual([]);
  expect(groupsOf(first, { ...first, id: 'kit:untangle' }, second)).toEqual([['conflicts', 'untangle']]);
});

test.each([
  ['names the other', 'Fixes files that have merge conflicts. During a rebase, use `untangle` instead.'],
  ['is for another platform', 'Fixes files that have merge conflicts on GitLab.', 'Resolve merge conflicts on GitHub.'],
])('a skill that %s does not compete', (_, description, other = CONFLICTS[0].description) => {
  expect(findOverlaps([skill('untangle', other), skill('conflicts', description)])).toEqual({
    groups: [],
    borderline: [],
  });
});

test('between skills of one plugin, a moderate likeness is left for Claude to weigh', () => {
  const siblings = [
    skill('ops:k8s-scale', 'Configure autoscaling for Kubernetes deployments.'),
    skill('ops:k8s-rbac', 'Configure roles and service accounts in Kubernetes.'),
  ];
  const { groups, borderline } = findOverlaps(siblings);
  expect(groups).toEqual([]);
  expect(borderline.map(({ ids, request }) => [...ids, request])).toEqual([
    ['ops:k8s-scale', 'ops:k8s-rbac', 'setup requests about Kubernetes'],
  ]);
});

test('hundreds of rivals are one group, with a few pairs a skill', () => {
  const rivals = Array.from({ length: 300 }, (_, at) =>
    skill(`kit${at}:commit`, `Write a commit message in style ${at}.`),
  );
  const { groups } = findOverlaps(rivals, []);
  expect(groups.map(({ ids }) => ids.length)).toEqual([300]);
  expect(groups[0].pairs.length).toBeLessThanOrEqual(12 * 300);
  expect(groups[0].message).toMatch(/and 296 more compete for requests about commits/);
});

test.each([
  [
    'only share a field',
    skill('a:create-plugin', 'Create a plugin, with component design and validation'),
    skill('b:create-component', 'Create a component, from design to validation'),
  ],
  [
    'meet in what one does on the side',
    skill('a:adr', 'Write architecture decision records. Use when documenting a significant technical decision.'),
    skill(
      'b:domain-model',
      'Build a glossary of the domain. Use when the user wants to settle terminology, agree on a shared language with the team, or record an architectural decision.',
    ),
  ],
])('skills that %s form no group', (_, a, b) => {
  expect(groupsOf(a, b)).toEqual([]);
});
