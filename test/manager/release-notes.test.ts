import path from 'node:path';
import { expect, test } from 'vitest';
import { isLower } from '../../src/manager/updates/check.js';
import type { Offer } from '../../src/manager/updates/offer.js';
import { releaseNotes } from '../../src/manager/updates/release-notes.js';
import { readTree } from '../../src/system/tree.js';
import type { Tree } from '../support/tree.js';
import { placeWith } from '../support/upskill.js';

function notesIn(files: Tree): string | undefined {
  const { root } = placeWith({ old: { dir: true }, 'repo/new': { dir: true }, ...files });
  const offer = {
    tree: readTree(path.join(root, 'repo/new')),
    repository: path.join(root, 'repo'),
    version: '1.10.0',
    isDeclared: true,
  };
  return releaseNotes(readTree(path.join(root, 'old')), '1.2.0', offer as Offer)?.text;
}

test.each([
  [
    'newest first',
    '# Log\n## [Unreleased]\n- u\n## [1.10.0] - 2026-01-02\n### Fixed\n- a\n## v1.9.0\n- b\n## 1.2.0\n- c',
    '## [1.10.0] - 2026-01-02\n### Fixed\n- a\n## v1.9.0\n- b',
  ],
  ['oldest first', '## 1.2.0\r\n- c\r\n## 1.10.0\r\n- a\r\n## 2.0.0\r\n- z', '## 1.10.0\n- a'],
  ['underlined', '1.10.0\n------\n- a\n\n1.2.0\n-----\n- c', '1.10.0\n------\n- a'],
  [
    'with a version in a subheading',
    '## 1.10.0\n### Needs git 2.30\n- a\n## 1.2.0',
    '## 1.10.0\n### Needs git 2.30\n- a',
  ],
  ['with a comment in code', '## 1.10.0\n```\n# 1.0\n```\n## 1.2.0', '## 1.10.0\n```\n# 1.0\n```'],
])('a changelog %s', (_, text, expected) => {
  expect(notesIn({ 'repo/new/CHANGELOG.md': text })).toBe(expected);
});

test('without versions, the new lines; without a file of its own, that of its repository', () => {
  expect(notesIn({ 'old/NEWS': 'News\nMay: c', 'repo/new/NEWS': 'News\nJune: a\nMay: c' })).toBe('June: a');
  expect(notesIn({ 'repo/RELEASE-NOTES.md': '# 1.10.0\n- a\n# 1.2.0\n- c' })).toBe('# 1.10.0\n- a');
  expect(notesIn({})).toBeUndefined();
});

test.each([
  ['1.9.0', '1.10.0', true],
  ['2.0.0-beta.1', '2.0.0', true],
  ['1.9', 'v1.10', true],
  ['2026.01.5', '2026.02.1', true],
  ['1.0.0', '1.0.0', false],
  ['123456789012', '923456789012', false],
  ['1.0.0', '9a9726a76230', false],
])('%s is lower than %s: %s', (version, than, expected) => {
  expect(isLower(version, than)).toBe(expected);
});
