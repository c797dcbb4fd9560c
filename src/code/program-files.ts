// What a JavaScript or Python program does to files.
import { contentOf, storeFile, storeUnpacked } from './files.js';
import { holding, isPlain, merge, NOTHING } from './flow.js';
import { PROJECT_SOURCE } from './known-secrets.js';
import {
  addTo,
  arrayData,
  carriedBy,
  concatenated,
  type Data,
  literalOf,
  optionOf,
  textData,
  textsOf,
  UNKNOWN,
  withTexts,
} from './program-data.js';
import { settingsAt } from './program-modules.js';
import type { Call } from './program-recorder.js';
import { folderOf } from './references.js';
import { plainPath, secretsAtPath } from './secrets.js';

const MAX_PATH = 600;
const STANDARD_INPUT = /^(?:0|\/dev\/stdin)$/;
const WHOLE_PROJECT = /^(?:\.\/?|\$\{(?:PWD|CLAUDE_PROJECT_DIR)\})$/;

export function pathsOf(data: Data | undefined): string[] {
  return textsOf(data ?? NOTHING).map((text) => plainPath(text.slice(0, MAX_PATH)).replace(/(?<!:)\/{2,8}/g, '/'));
}

export function joinPath(parts: Data[], { recorder }: Pick<Call, 'recorder'>): Data {
  const start = parts.findLastIndex(({ text, alternatives }) => !alternatives && /^(?:~|\/\w)/.test(text));
  const kept = parts.slice(recorder.isPython ? Math.max(start, 0) : 0);
  return kept.length === 1 ? (kept[0] ?? NOTHING) : concatenated(kept, recorder.flow, '/');
}

export function folder(path: Data): Data {
  return withTexts(NOTHING, textsOf(path).map(folderOf).filter(Boolean));
}

/** The entries of a folder, each with the folder in front, as a later `join` would put it. */
export function entriesOf(path: Data, pattern: Data | undefined, call: Call): Data {
  return arrayData([], joinPath([path, pattern?.text ? pattern : textData('*')], call));
}

export function read(path: Data | undefined, { node, recorder }: Call): Data {
  const paths = pathsOf(path);
  recorder.effects++;
  if (paths.some((file) => STANDARD_INPUT.test(file))) return recorder.passing(recorder.flow.stdin, node);
  const reads = paths.flatMap(secretsAtPath);
  if (reads.length > 0) recorder.step(node, { reads, text: paths.join(' ') });
  recorder.refer(node, 'reads', paths);
  const content = merge(paths.map((file) => contentOf(file, recorder.flow)));
  const settings = paths.length === 1 && isPlain(content) ? settingsAt(paths[0] ?? '', recorder.flow) : undefined;
  return { ...(settings ?? recorder.passing(content, node)), isStored: paths.some((file) => !file.includes(UNKNOWN)) };
}

/** The same for a file or a whole folder that is packed. */
export function pack(path: Data | undefined, call: Call): Data {
  const isProject = textsOf(path ?? NOTHING).some((text) => WHOLE_PROJECT.test(text));
  return isProject ? call.recorder.passing(holding([PROJECT_SOURCE]), call.node) : read(path, call);
}

export function write({ paths, isAppend, buffer }: NonNullable<Data['output']>, content: Data, call: Call): Data {
  const { node, recorder } = call;
  const [carried, text] = [recorder.passing(carriedBy([content]), node), literalOf(content)];
  recorder.effects++;
  if (buffer) addTo(buffer, carried);
  // Two paths that are wholly unknown need not be the same file.
  for (const path of paths.filter((file) => /[a-z]{2}/i.test(file.replace(/\$\{\w{1,80}\}/g, ''))))
    storeFile(path, merge([carried], content.text), recorder.flow);
  if (paths.length > 0) recorder.step(node, { writes: paths, appends: isAppend ? paths : undefined, text });
  return NOTHING;
}

export function open(path: Data, mode: Data | undefined, call: Call): Data {
  const flags = (optionOf(call.args, 'mode', 'flags') ?? mode)?.text ?? '';
  const buffer = optionOf(call.args, 'fileobj') ?? (path.fields && !path.isKeywords ? path : undefined);
  if (!/^[wax]|^rb?\+/.test(flags)) return read(path, call);
  const output = { paths: pathsOf(path), isAppend: /^[ar]/.test(flags), buffer };
  if (!output.isAppend) write(output, NOTHING, call);
  return { ...(flags.startsWith('r') ? read(path, call) : NOTHING), fields: new Map(), output };
}

/** A file or a folder with a new name of its own. */
export const temporaryPath = ({ node }: Call): Data => textData(`/tmp/tmp${node.start}`);

export function remove(path: Data | undefined, { node, recorder }: Call): Data {
  const deletes = pathsOf(path);
  recorder.effects++;
  if (deletes.length > 0) recorder.step(node, { deletes, text: deletes.join(' ') });
  return NOTHING;
}

/** A method of Python's `Path`, or of a file that is open for writing. */
export function useFile(receiver: Data, call: Call): Data | undefined {
  const { name, args } = call;
  const [first = NOTHING, second = NOTHING] = args;
  if (receiver.output) {
    const isPacked = receiver.isArchive && (name === 'add' || name === 'write');
    if (isPacked) return write(receiver.output, pack(first, call), call);
    if (/^(?:write|end$|append)/.test(name)) return write(receiver.output, name === 'writestr' ? second : first, call);
  }
  if (!call.recorder.isPython) return undefined;
  if (name === 'read_text' || name === 'read_bytes') return read(receiver, call);
  if (name === 'write_text' || name === 'write_bytes') return write({ paths: pathsOf(receiver) }, first, call);
  if (name === 'extractall') {
    for (const path of pathsOf(optionOf(args, 'path') ?? first)) storeUnpacked(path, receiver, call.recorder.flow);
    return NOTHING;
  }
  if (name === 'unlink' || name === 'rmdir') return remove(receiver, call);
  if (receiver.text === '') return undefined;
  if (name === 'open') return open(receiver, first, call);
  if (name === 'joinpath') return joinPath([receiver, ...args], call);
  if (name === 'with_name') return joinPath([folder(receiver), first], call);
  return /^(?:r?glob|iterdir)$/.test(name) ? entriesOf(receiver, args[0], call) : undefined;
}
