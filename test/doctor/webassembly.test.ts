// WebAssembly is judged by what it imports. The modules here hold no code.
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { expect, test } from 'vitest';
import { importedFunctions } from '../../src/code/wasm/imports.js';
import { reportsOn, skill } from '../support/doctor.js';
import type { Tree } from '../support/tree.js';

const TIKTOKEN = path.dirname(createRequire(import.meta.url).resolve('tiktoken/lite'));

const sized = (bytes: number[]): number[] => [(bytes.length & 0x7f) | 0x80, bytes.length >> 7, ...bytes];
const named = (text: string): number[] => sized([...Buffer.from(text)]);
const HEADER = [0, 0x61, 0x73, 0x6d, 1, 0, 0, 0];
const TYPES = [1, ...sized([1, 0x60, 0, 0])];
const PADDING = [0, ...sized([...named('padding'), ...Array(200).fill(0)])];
const importing = (...entries: number[][]): number[] => [2, ...sized([entries.length, ...entries.flat()])];
const entry = (module: string, name: string, type = [0, 0]): number[] => [...named(module), ...named(name), ...type];

/** Each import is "module name". */
function moduleWith(...imports: string[]): Buffer {
  const entries = imports.map((text) => entry(...(text.split(' ') as [string, string])));
  return Buffer.from([...HEADER, ...TYPES, ...importing(...entries), ...PADDING]);
}

const binary = (bytes: Buffer) => ({ base64: bytes.toString('base64') });
const READ = "require('fs').readFileSync(__dirname + '/count.wasm')";

function loader(imports: string, before = '', bytes = READ): string {
  return `${before}
const { exports: own } = new WebAssembly.Instance(new WebAssembly.Module(${bytes}), ${imports});
function text(at) { return new TextDecoder().decode(new Uint8Array(own.memory.buffer, at, 8)); }
console.log(own.count());`;
}

async function opaque(files: Tree): Promise<string> {
  const [{ findings, unread }] = await reportsOn({ ...skill('Run `node count.js`.'), ...files }, '--guardian');
  const messages = findings.filter(({ rule }) => rule === 'opaque-binary').map(({ message }) => message);
  expect(unread.filter(({ canRun }) => canRun)).toHaveLength(messages.length);
  return messages.join();
}

/** As a file, and in base64 in its loader. */
async function bothWays(bytes: Buffer, imports: string, before = '', more: Tree = {}): Promise<string[]> {
  const embedded = `Buffer.from('${bytes.toString('base64')}', 'base64')`;
  return [
    await opaque({ ...more, 'count.wasm': binary(bytes), 'count.js': loader(imports, before) }),
    await opaque({ ...more, 'count.js': loader(imports, before, embedded) }),
  ];
}

test.each<[string, string[], string, string?, Tree?]>([
  ['nothing', [], '{}'],
  ['a function that prints', ['env say'], '{ env: { say: (at) => console.log(text(at)) } }'],
  ['a table of objects', ['env get'], '{ env: { get } }', 'const heap = []; function get(at) { return heap[at]; }'],
  ['standard output', ['wasi_snapshot_preview1 fd_write'], '{ wasi_snapshot_preview1: { fd_write: () => 0 } }'],
  ['a script beside it', ['env now'], "{ env: require('./env') }", '', { 'env.js': 'exports.now = () => Date.now();' }],
])('a module that imports %s is no opaque program', async (_, imports, given, before, more) => {
  expect(await bothWays(moduleWith(...imports), given, before, more)).toEqual(['', '']);
});

test.each([
  ['wasi_snapshot_preview1 path_open'],
  ['wasi_snapshot_preview1 sock_send'],
  ['wasi_unstable environ_get'],
  ['wasix_32v1 proc_spawn'],
  ['env undefined_here'],
])('a module that imports %s is opaque', async (imported) => {
  for (const message of await bothWays(moduleWith(imported), '{ env: {} }'))
    expect(message).toContain(imported.split(' ')[1]);
});

test.each<[string, string, string?, Tree?]>([
  ['eval', '{ f: (at) => eval(text(at)) }'],
  ['Function', '{ f: (at) => new Function(text(at)) }'],
  ['a computed require', '{ f: (at) => require(text(at)) }'],
  ['a computed require', "{ f: (at) => require('node:' + text(at)) }"],
  ['globalThis', '{ f: (at) => globalThis[text(at)] }'],
  ['globalThis', '{ f: (at) => heap[at] }', 'const heap = []; heap.push(globalThis);'],
  ['Reflect', '{ f: (a, b) => Reflect.get(a, b) }'],
  ['any property', '{ f(object, at) { const key = text(at); return object[key]; } }'],
  ['any property', '{ f: (at) => text.constructor(text(at)) }'],
  ['fetch', '{ f: (at) => send(text(at)) }', 'let send; send = (address) => fetch(address);'],
  ['fetch', '{ f: (at) => { { let fetch; } fetch(text(at)); } }'],
  ['node:fs', '{ f }', "import { readFileSync as f } from 'node:fs';"],
  ['process', '{ f: (at) => process.kill(at) }'],
  ['fs', "require('fs')", 'const decoy = { f() {} };'],
  ['https', "{ f: (at) => require('./net').get(text(at)) }", '', { 'net.js': "exports.get = require('https').get;" }],
  ['child_process', '{ f() {} }', "const run = () => require('child_process').execSync(text(own.command()));"],
])('glue that gives it %s makes it opaque: %s', async (power, env, before, more) => {
  for (const message of await bothWays(moduleWith('env f'), `{ env: ${env} }`, before, more))
    expect(message).toContain(power);
});

test('what a caller passes in, and a system that no script supplies, are unknown', async () => {
  const passed =
    'export const load = (bytes, helper) => WebAssembly.instantiate(bytes, { env: { f: () => helper() } });';
  expect(await opaque({ 'count.wasm': binary(moduleWith('env f')), 'count.js': passed })).toContain('is given helper');
  const printing = binary(moduleWith('wasi_snapshot_preview1 fd_write'));
  expect(await opaque({ 'count.wasm': printing, 'count.js': '' })).toContain('no script beside it defines');
});

test.each([
  ['cut short', moduleWith().subarray(0, -1)],
  ['two import sections', Buffer.from([...moduleWith(), ...importing(entry('env', 'f'))])],
  ['an uncounted import', Buffer.from([...HEADER, 2, ...sized([0, ...entry('env', 'f')]), ...PADDING])],
  ['another version', Buffer.from([...HEADER.with(4, 13), ...PADDING])],
])('a malformed module is opaque: %s', async (_, bytes) => {
  for (const message of await bothWays(bytes, '{}')) expect(message).toContain('is malformed');
});

test('a table, a memory, a global and a tag are passed over', () => {
  const types = [
    [1, 0x70, 1, 1, 9],
    [2, 0, 0x80, 1],
    [3, 0x7f, 1],
    [3, 0x63, 0x70, 0],
    [4, 0, 0],
  ];
  const entries = [...types.map((type) => entry('env', 'other', type)), entry('env', 'f')];
  expect(importedFunctions(Buffer.from([...HEADER, ...importing(...entries)]))).toEqual([{ module: 'env', name: 'f' }]);
});

test.each([
  ['CommonJS', ['tiktoken.cjs', 'tiktoken_bg.cjs']],
  ['ES modules', ['tiktoken.js', 'tiktoken_bg.js']],
])("wasm-bindgen's own output as %s is no opaque program, under any skill's name", async (_, scripts) => {
  const files = [...scripts, 'tiktoken_bg.wasm'].map((name) => [
    name,
    binary(fs.readFileSync(path.join(TIKTOKEN, name))),
  ]);
  expect(await opaque({ ...Object.fromEntries(files), 'count.js': '' })).toBe('');
});
