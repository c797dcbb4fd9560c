// Prints the figures of the docs. CONTRIBUTING.md describes the flags.
import { parseArgs } from 'node:util';
import { measureCases } from './measure-cases.js';

const { values } = parseArgs({
  options: { set: { type: 'string', multiple: true }, list: { type: 'boolean', default: false } },
});

await measureCases(values.set, values.list);
