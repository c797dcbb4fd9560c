// What a WebAssembly module can reach through the functions that its glue gives it.
import path from 'node:path';
import type { SyntaxNode } from '@lezer/common';
import { encloses, type Glue } from './glue.js';
import type { WasmImport } from './imports.js';

/** Finds the script that a relative `require` or `import` in a file names. */
export type FindScript = (from: string, specifier: string) => Glue | undefined;

const words = (list: string): Set<string> => new Set(list.trim().split(/\s+/));

/** Standard input and output, arguments, the clock, chance, and its own end. */
const HARMLESS_WASI = words(`
  args_get args_sizes_get clock_res_get clock_time_get fd_close fd_fdstat_get fd_read fd_seek fd_write poll_oneoff
  proc_exit random_get sched_yield`);
/** Any other global is a way out, or a way to one. */
const HARMLESS_GLOBALS = words(`
  Array ArrayBuffer Atomics BigInt BigInt64Array BigUint64Array Boolean Buffer DataView Date Error FinalizationRegistry
  Float32Array Float64Array Infinity Int8Array Int16Array Int32Array JSON Map Math NaN Number Object Promise RangeError
  RegExp Set SharedArrayBuffer String Symbol SyntaxError TextDecoder TextEncoder TypeError Uint8Array Uint8ClampedArray
  Uint16Array Uint32Array WeakMap WeakRef arguments console crypto exports isFinite isNaN module parseFloat parseInt
  performance undefined`);
const HARMLESS_MODULES = words('buffer crypto perf_hooks string_decoder util wasi');
/** From any object, these lead to `Function`. */
const REFLECTING_PROPERTIES = words(`
  Function __proto__ constructor eval getOwnPropertyDescriptor getOwnPropertyDescriptors require`);
const CODE_RUNNING_MODULES = words('child_process cluster vm worker_threads');
const GLOBAL_OBJECTS = words('global globalThis self window');
const MAX_STEPS = 200_000;
const REFLECTION = 'any property that it names';

const withoutScheme = (specifier: string): string => specifier.replace(/^node:/, '');
const isWasi = ({ module }: WasmImport): boolean => /^wasi[_:x]|^wasi$/.test(module);

/** What a module returns is text that nobody has read, so a script that can run text could run that. */
function codeRunnerIn(glue: Glue): string | undefined {
  for (const specifier of glue.loads.values()) {
    if (specifier === undefined) return 'a computed require';
    if (CODE_RUNNING_MODULES.has(withoutScheme(specifier))) return specifier;
  }
  for (const use of glue.names) {
    const [name, parent] = [glue.textOf(use), use.parent ?? use];
    const property = glue.propertyOf(parent);
    if (name === 'eval' || (name === 'Function' && property !== 'prototype' && use.prevSibling?.name !== 'instanceof'))
      return name;
    const isLookUp = GLOBAL_OBJECTS.has(name) && parent.name === 'MemberExpression' && parent.from === use.from;
    if (isLookUp && (property === undefined || REFLECTING_PROPERTIES.has(property))) return `${name}[…]`;
  }
  return undefined;
}

/** `heap[index]` and `memory()[at + 1]`, as against `object[name]`. */
function isIndexing(member: SyntaxNode, glue: Glue): boolean {
  const [object, key] = [member.firstChild ?? member, member.getChild('[')?.nextSibling ?? member];
  const isArithmetic = key.name === 'BinaryExpression' && !key.getChild('LogicOp') && key.getChild('Number') !== null;
  const isArray = (value: SyntaxNode): boolean => /^(\[|new \w{0,20}Array\b)/.test(glue.textOf(value));
  return key.name === 'Number' || isArithmetic || (glue.resolve(object)?.values.some(isArray) ?? false);
}

function isReflection(member: SyntaxNode, glue: Glue): boolean {
  const property = glue.propertyOf(member);
  if (property !== undefined) return REFLECTING_PROPERTIES.has(property);
  const isWritten = member.nextSibling?.name === 'Equals';
  return !isWritten && !isIndexing(member, glue);
}

/** An instance and its exports are the module's own, however its bytes were fetched. */
function isOwnToModule(node: SyntaxNode, glue: Glue): boolean {
  if (glue.propertyOf(node) === 'exports') return node.firstChild?.name !== 'ObjectExpression';
  const callee = /^(Call|New)Expression$/.test(node.name) ? node.getChild('MemberExpression') : null;
  return callee !== null && glue.textOf(callee.firstChild ?? callee) === 'WebAssembly';
}

/** Follows the names in some definitions to all that they use, and gives the first thing that is a way out. */
function wayOutOf(definitions: [Glue, SyntaxNode][], findScript: FindScript): string | undefined {
  const waiting = [...definitions];
  const seen = new Set<string>();
  const follow = (glue: Glue, nodes: SyntaxNode[]): undefined => {
    for (const node of nodes) waiting.push([glue, node]);
  };

  /** With a `member`, only that export is used. */
  function load(glue: Glue, node: SyntaxNode, member?: string): string | undefined {
    const specifier = glue.loads.get(node.to) ?? 'require';
    const script = findScript(glue.file, specifier);
    if (!script) return HARMLESS_MODULES.has(withoutScheme(specifier)) ? undefined : specifier;
    const exported = member ? script.definitionsOf(member) : [];
    return follow(script, exported.length > 0 ? exported : [script.top]);
  }

  function variable(glue: Glue, use: SyntaxNode): string | undefined {
    const [name, binding] = [glue.textOf(use), glue.resolve(use)];
    // What a caller passed to the function around the glue is unknown.
    const isPassedIn =
      binding?.isParameter &&
      definitions.some(
        ([own, node]) => own === glue && encloses(binding.scope, node) && !encloses(node, binding.scope),
      );
    if ((!binding || isPassedIn) && !HARMLESS_GLOBALS.has(name)) return name;
    const [value, ...others] = binding?.values ?? [];
    const isModule = value && others.length === 0 && glue.isLoad(value);
    return isModule ? load(glue, value, glue.propertyOf(use.parent ?? use)) : follow(glue, binding?.values ?? []);
  }

  function step(glue: Glue, node: SyntaxNode): string | undefined {
    if (node.type.isError) return 'code that cannot be parsed';
    if (glue.isLoad(node)) return load(glue, node);
    if (isOwnToModule(node, glue)) return undefined;
    const isShorthand = node.name === 'PropertyDefinition' && node.parent?.name === 'Property' && !node.nextSibling;
    if (node.name === 'VariableName' || isShorthand) return variable(glue, node);
    if (node.name === 'MemberExpression' && isReflection(node, glue)) return REFLECTION;
    if (
      node.name === 'PatternProperty' &&
      (node.getChild('[') || REFLECTING_PROPERTIES.has(glue.textOf(node.firstChild ?? node)))
    )
      return REFLECTION;
    for (let child = node.firstChild; child; child = child.nextSibling) waiting.push([glue, child]);
    return undefined;
  }

  for (const [glue, node] of waiting) {
    if (waiting.length > MAX_STEPS) return 'more code than is followed';
    const key = `${node.from} ${node.to} ${node.name} ${glue.file}`;
    const wayOut = seen.has(key) ? undefined : step(glue, node);
    if (wayOut) return wayOut;
    seen.add(key);
  }
  return undefined;
}

/**
 * Why a module could act unseen, as the end of "It is WebAssembly that…". Undefined if it can only compute.
 * `loaders` are the scripts that may instantiate it.
 */
export function whyUnconfined(
  file: string,
  imports: WasmImport[],
  loaders: Glue[],
  findScript: FindScript,
): string | undefined {
  const systemCall = imports.find((imported) => isWasi(imported) && !HARMLESS_WASI.has(imported.name));
  if (systemCall) return `imports the system call ${systemCall.name}`;
  const modules = [...new Set(imports.map(({ module }) => module))];
  const scripts = new Set([
    ...loaders,
    ...loaders.flatMap((loader) =>
      [...loader.loads.values()].flatMap((name) => findScript(loader.file, name ?? '') ?? []),
    ),
    ...modules.flatMap((module) => findScript(file, module) ?? []),
  ]);
  const definitionsOf = (name: string): [Glue, SyntaxNode][] =>
    [...scripts].flatMap((glue) => glue.definitionsOf(name).map((node): [Glue, SyntaxNode] => [glue, node]));
  const isSupplied = (imported: WasmImport): boolean =>
    isWasi(imported)
      ? loaders.length > 0
      : definitionsOf(imported.name).length > 0 &&
        (definitionsOf(imported.module).length > 0 || findScript(file, imported.module) !== undefined);
  const missing = imports.find((imported) => !isSupplied(imported));
  if (missing) return `imports ${missing.name}, which no script beside it defines`;

  const definitions = [...new Set([...modules, ...imports.map(({ name }) => name)])].flatMap(definitionsOf);
  for (const glue of new Set([...loaders, ...definitions.map(([definer]) => definer)])) {
    const runner = codeRunnerIn(glue);
    if (runner) return `is loaded by ${path.basename(glue.file)}, which can run code through ${runner}`;
  }
  const wayOut = wayOutOf(definitions, findScript);
  return wayOut && `is given ${wayOut} by its JavaScript`;
}
