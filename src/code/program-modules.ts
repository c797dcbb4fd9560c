// What a program takes from the files next to it: constants, settings and functions.
import { type Flow, NOTHING, quietly } from './flow.js';
import { arrayData, carriedBy, type Data, NUMBER, objectData, textData } from './program-data.js';
import type { Call, Recorder } from './program-recorder.js';

const MAX_DEPTH = 4;
const MAX_ENTRIES = 200;

/** A neighbouring file after its top level was followed. */
export interface Module {
  exports: Data;
  recorder: Recorder;
  call(callee: Data, args: Data[]): Data;
}

function dataOf(json: unknown, depth = 0): Data {
  if (typeof json === 'string') return textData(json);
  if (typeof json === 'number') return NUMBER;
  if (typeof json !== 'object' || json === null || depth > MAX_DEPTH) return NOTHING;
  const entries = Object.entries(json)
    .slice(0, MAX_ENTRIES)
    .map(([name, part]) => [name, dataOf(part, depth + 1)] as const);
  return Array.isArray(json)
    ? arrayData(entries.map(([, part]) => part))
    : { ...objectData(), fields: new Map(entries) };
}

/** The content of a JSON file that ships with the script. */
export function settingsAt(path: string, flow: Flow): Data | undefined {
  const text = path.endsWith('.json') ? flow.neighbor(path) : undefined;
  try {
    return text === undefined ? undefined : dataOf(JSON.parse(text));
  } catch {
    return undefined;
  }
}

/** The file has a report of its own, so only what it does with the caller's data is kept, at the caller's line. */
function callable(callee: Data, module: Module, importer: Recorder): Data {
  const native = (args: Data[]): Data => {
    const { flow, statement } = importer;
    if (statement) module.recorder.standAt(importer.placeOf(statement));
    const { result, steps } = quietly(flow, () => module.call(callee, args));
    if (carriedBy(args) !== NOTHING) flow.steps.push(...steps.filter(({ sends, runs }) => sends ?? runs));
    if (steps.length > 0) importer.effects++;
    return result;
  };
  return { ...NOTHING, native };
}

function exportsOf(module: Module, importer: Recorder): Data {
  const seen = new Map<Data, Data>();
  function exported(data: Data, depth: number): Data {
    if (data.closure) return callable(data, module, importer);
    // The methods of a class would be followed with the wrong file's text.
    if (data.initialize ?? data.inherits ?? depth > MAX_DEPTH) return NOTHING;
    const known = data.fields || data.items ? seen.get(data) : data;
    if (known) return known;
    const copy = { ...data };
    seen.set(data, copy);
    copy.fields = data.fields && new Map([...data.fields].map(([name, part]) => [name, exported(part, depth + 1)]));
    copy.items = data.items?.map((part) => exported(part, depth + 1));
    return copy;
  }
  return exported(module.exports, 0);
}

/** What a neighbouring script exports, if there is one at that path. */
export function importedFrom(path: string, { node, recorder }: Pick<Call, 'node' | 'recorder'>): Data | undefined {
  const { flow, imported, loadModule } = recorder;
  if (loadModule && !imported.has(path)) {
    const text = flow.neighbor(path);
    const module =
      text === undefined ? undefined : quietly(flow, () => loadModule(text, recorder.placeOf(node))).result;
    imported.set(path, module && exportsOf(module, recorder));
  }
  return imported.get(path);
}
