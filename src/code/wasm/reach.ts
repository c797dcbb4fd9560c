// What a WebAssembly module can reach through the functions that its glue gives it.
import path from 'node:path';
import type { NodeOf, SyntaxNode } from '../syntax-tree.js';
import { encloses, type Glue, partsOf, propertyOf } from './glue.js';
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
    const [{ name }, parent] = [use, glue.parentOf(use)];
    const property = propertyOf(parent);
    const isTypeTest = parent.type === 'BinaryExpression' && parent.operator === 'instanceof';
    const isLookUp = parent.type === 'MemberExpression' && parent.object === use;
    if (name === 'eval' || (name === 'Function' && !(isLookUp && property === 'prototype') && !isTypeTest)) return name;
    if (isLookUp && GLOBAL_OBJECTS.has(name) && (property === undefined || REFLECTING_PROPERTIES.has(property)))
      return `${name}[…]`;
  }
  return undefined;
}

/** `heap[index]` and `memory()[at + 1]`, as against `object[name]`. */
function isIndexing({ object, property: key }: NodeOf<'MemberExpression'>, glue: Glue): boolean {
  const isNumber = (node: SyntaxNode): boolean => node.type === 'Literal' && typeof node.value === 'number';
  const isArray = ({ start, end }: SyntaxNode): boolean =>
    /^(\[|new \w{0,20}Array\b)/.test(glue.text.slice(start, end));
  if (isNumber(key) || (key.type === 'BinaryExpression' && partsOf(key).some(isNumber))) return true;
  return object.type === 'Identifier' && (glue.resolve(object, object.name)?.values.some(isArray) ?? false);
}

function isReflection(node: SyntaxNode, glue: Glue): boolean {
  const [property, parent] = [propertyOf(node), glue.parentOf(node)];
  if (node.type === 'Property' && parent.type === 'ObjectPattern')
    return node.computed || REFLECTING_PROPERTIES.has(property ?? '');
  if (node.type !== 'MemberExpression') return false;
  if (property !== undefined) return REFLECTING_PROPERTIES.has(property);
  const isWritten = parent.type === 'AssignmentExpression' && parent.operator === '=' && parent.left === node;
  return !isWritten && !isIndexing(node, glue);
}

/** An instance and its exports are the module's own, however its bytes were fetched. */
function isOwnToModule(node: SyntaxNode): boolean {
  if (node.type === 'MemberExpression')
    return propertyOf(node) === 'exports' && node.object.type !== 'ObjectExpression';
  const owner = 'callee' in node && node.callee.type === 'MemberExpression' ? node.callee.object : undefined;
  return owner?.type === 'Identifier' && owner.name === 'WebAssembly';
}

/** Follows the names in some definitions to all that they use, and gives the first thing that is a way out. */
function wayOutOf(definitions: [Glue, SyntaxNode][], findScript: FindScript): string | undefined {
  const waiting = [...definitions];
  const seen = new Set<SyntaxNode>();
  const follow = (glue: Glue, nodes: SyntaxNode[]): undefined => {
    for (const node of nodes) waiting.push([glue, node]);
  };

  /** With a `member`, only that export is used. */
  function load(glue: Glue, node: SyntaxNode, member?: string): string | undefined {
    const specifier = glue.loads.get(node) ?? 'require';
    const script = findScript(glue.file, specifier);
    if (!script) return HARMLESS_MODULES.has(withoutScheme(specifier)) ? undefined : specifier;
    const exported = member ? script.definitionsOf(member) : [];
    return follow(script, exported.length > 0 ? exported : [script.top]);
  }

  function variable(glue: Glue, use: NodeOf<'Identifier'>): string | undefined {
    const [{ name }, binding] = [use, glue.resolve(use, use.name)];
    // What a caller passed to the function around the glue is unknown.
    const isPassedIn =
      binding?.isParameter &&
      definitions.some(
        ([own, node]) => own === glue && encloses(binding.scope, node) && !encloses(node, binding.scope),
      );
    if ((!binding || isPassedIn) && !HARMLESS_GLOBALS.has(name)) return name;
    const [value, ...others] = binding?.values ?? [];
    const isModule = value && others.length === 0 && glue.loads.has(value);
    const parent = glue.parentOf(use);
    const member = parent.type === 'MemberExpression' ? propertyOf(parent) : undefined;
    return isModule ? load(glue, value, member) : follow(glue, binding?.values ?? []);
  }

  function step(glue: Glue, node: SyntaxNode): string | undefined {
    if (!glue.isParsed) return 'code that cannot be parsed';
    if (glue.loads.has(node)) return load(glue, node);
    if (isOwnToModule(node)) return undefined;
    if (node.type === 'Identifier') return variable(glue, node);
    return isReflection(node, glue) ? REFLECTION : follow(glue, partsOf(node));
  }

  for (const [glue, node] of waiting) {
    if (waiting.length > MAX_STEPS) return 'more code than is followed';
    const wayOut = seen.has(node) ? undefined : step(glue, node);
    if (wayOut) return wayOut;
    seen.add(node);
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
  const unparsed = [...scripts].find(({ isParsed }) => !isParsed);
  if (unparsed) return `may get its imports from ${path.basename(unparsed.file)}, which cannot be parsed`;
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
