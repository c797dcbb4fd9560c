import type { Tiktoken } from 'tiktoken/lite';
import { expect, test, vi } from 'vitest';
import { reportsOn, skill } from '../support/doctor.js';

const builds = vi.hoisted(() => vi.fn());

vi.mock('tiktoken/lite', async (original) => {
  const { Tiktoken: Real } = await original<{ Tiktoken: typeof Tiktoken }>();
  class Watched extends Real {
    constructor(...vocabulary: ConstructorParameters<typeof Real>) {
      super(...vocabulary);
      builds();
    }
  }
  return { Tiktoken: Watched };
});

test('the Curator builds the encoder only for a body that could be large, and then once', async () => {
  await reportsOn(skill('Sort the list.'), '--curator');
  expect(builds).not.toHaveBeenCalled();
  const [{ findings }] = await reportsOn(skill('Sort the list, then print it.\n'.repeat(1000)), '--curator');
  expect(findings.map(({ rule }) => rule)).toContain('large-body');
  expect(builds).toHaveBeenCalledOnce();
});
