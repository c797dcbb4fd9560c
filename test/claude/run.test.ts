import path from 'node:path';
import { expect, test } from 'vitest';
import { findClaude, runClaude } from '../../src/claude/run.js';
import { pinnedClaude } from '../host/claude-code.js';
import { contextFor } from '../support/context.js';
import { placeWith } from '../support/upskill.js';

test('the running Claude Code comes first, and a relative PATH entry never counts', () => {
  const place = placeWith({ 'project/claude': '', 'tools/claude': '', 'tools/node': '', 'running/2.1.0': '' });
  const at = (name: string) => path.join(place.root, name);
  const found = (env: Record<string, string>) => findClaude(contextFor(place, { env }));
  expect(found({ PATH: at('tools'), CLAUDE_CODE_EXECPATH: at('running/2.1.0') })).toBe(at('running/2.1.0'));
  expect(found({ PATH: at('tools'), CLAUDE_CODE_EXECPATH: at('tools/node') })).toBe(at('tools/claude'));
  expect(found({ PATH: path.relative('.', at('project')) })).toBeUndefined();
  expect(() => runClaude([], place, contextFor(place, { env: {} }))).toThrow('This needs Claude Code');
});

test('a failure of the real program comes back as data', async () => {
  const place = placeWith({});
  const env = { ...place.env, CLAUDE_CODE_EXECPATH: pinnedClaude(), CLAUDE_CODE_DISABLE_NONESSENTIAL_TRAFFIC: '1' };
  const result = await runClaude(['plugin', 'update', '--json', 'x@none'], place, contextFor(place, { env }));
  expect(result).toMatchObject({ code: 1, json: { outcome: 'failed' }, complaint: result.json?.message });
});
