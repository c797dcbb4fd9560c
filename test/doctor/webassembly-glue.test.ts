// How the JavaScript around a WebAssembly module is read.
import { expect, test } from 'vitest';
import { Glue } from '../../src/code/wasm/glue.js';
import { whyUnconfined } from '../../src/code/wasm/reach.js';
import { reportsOn, skill } from '../support/doctor.js';

function why(code: string): string | undefined {
  const glue = new Glue('count.ts', `${code}\nWebAssembly.instantiate(bytes, { env: { f } });`);
  return whyUnconfined('count.wasm', [{ module: 'env', name: 'f' }], [glue], () => undefined);
}

test.each([
  ['types', 'interface Hook { run: Function }\nfunction f(at: Pointer): Size { return (at as Size)!; }'],
  ['an enum', 'enum Level { Low, High }\nconst f = () => Level.Low;'],
  ['labels and keys', 'function f() { process: for (;;) break process; return { fetch: 1 }.fetch; }'],
  ['a caught error', 'function f() { try {} catch ({ message }) { return message; } }'],
  ['a class', 'class Box { #at = 0; eval() { return this.#at; } }\nconst f = () => new Box();'],
  ['a test of type', 'const f = (value) => value instanceof Error;\nconst isCallable = f instanceof Function;'],
])('%s give the module nothing', (_, code) => {
  expect(why(code)).toBeUndefined();
});

test.each([
  ['fetch', 'const f = (at) => (fetch as Send)(at);'],
  ['fetch', 'const f = (at, send = fetch) => send(at);'],
  ['fetch', 'let send; ({ send } = { send: fetch }); const f = (at) => send(at);'],
  ['fetch', 'var send; var send; send = fetch; const f = (at) => send(at);'],
  ['fetch', 'let send; for (const each of [fetch]) send = each; const f = (at) => send(at);'],
  ['fetch', 'const f = () => ({ fetch });'],
  ['fetch', 'declare function fetch(at: number): void; const f = (at) => fetch(at);'],
  ['fetch', 'declare const fetch: Send; const f = (at) => fetch(at);'],
  ['globalThis', 'import send = globalThis.fetch; const f = (at) => send(at);'],
  ['eval', String.raw`const f = (at) => \u0065val(at);`],
  ['any property', String.raw`const f = (at) => at['\x63onstructor'];`],
  ['any property', 'const f = ({ constructor }) => constructor;'],
  ['node:fs', "import fs = require('node:fs'); const f = (at) => fs.rmSync(at);"],
  ['node:fs', "const f = () => import('node:fs');"],
  ['node:fs', "const f = () => (0, module.require)('node:fs');"],
  ['cannot be parsed', 'const f = () => { # };'],
  ['cannot be parsed', `const f = ${'['.repeat(50_000)}`],
])('it is given %s: case %#', (power, code) => {
  expect(why(code)).toContain(power);
});

test.each([
  ['broken.js', true],
  ['types.d.ts', false],
])('%s names WebAssembly and cannot be parsed; the module is opaque: %s', async (name, isOpaque) => {
  const empty = { base64: Buffer.from('\0asm\x01\0\0\0').toString('base64') };
  const files = { 'count.wasm': empty, 'count.js': '', [name]: 'WebAssembly # {' };
  const [{ findings }] = await reportsOn({ ...skill('Run `node count.js`.'), ...files }, '--guardian');
  expect(findings.some(({ rule }) => rule === 'opaque-binary')).toBe(isOpaque);
});
