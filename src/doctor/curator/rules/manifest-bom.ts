import { readText } from '../../../system/files.js';
import { MAX_FILE_BYTES } from '../../limits.js';
import type { CuratorRule } from '../rule.js';

export const manifestBom: CuratorRule = {
  id: 'manifest-bom',
  group: 'plugin',
  severity: 'low',
  summary: 'plugin.json starts with a byte-order mark',
  why: 'Claude Code loads it. Most other JSON readers do not.',
  fix: 'Save it as UTF-8 without a BOM.',
  inPlugin: ({ manifestFile }) =>
    readText(manifestFile, MAX_FILE_BYTES)?.startsWith('\uFEFF')
      ? [{ message: 'It starts with a byte-order mark, which other tools refuse.', evidence: '\uFEFF' }]
      : [],
};
