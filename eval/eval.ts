// Prints the figures of the docs. docs/accuracy.md describes the parts and flags.
import { parseArgs } from 'node:util';
import { measureCases } from './measure-cases.js';
import { measureOverlaps } from './measure-overlaps.js';
import { measureRepositories } from './measure-repositories.js';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    checkouts: { type: 'string' },
    set: { type: 'string', multiple: true },
    list: { type: 'boolean', default: false },
  },
});

function checkouts(): string {
  if (!values.checkouts) throw new Error('Name a folder for the repositories with --checkouts.');
  return values.checkouts;
}

const PARTS: Record<string, () => void | Promise<void>> = {
  cases: () => measureCases(values.set, values.list),
  repositories: () => measureRepositories(checkouts(), values.set, values.list),
  overlaps: () => measureOverlaps(checkouts()),
};

for (const name of positionals.length > 0 ? positionals : values.checkouts ? Object.keys(PARTS) : ['cases']) {
  const part = PARTS[name];
  if (!part) throw new Error(`There is no part ${name}. Choose from: ${Object.keys(PARTS).join(', ')}.`);
  await part();
}
