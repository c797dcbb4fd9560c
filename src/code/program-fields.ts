// Reading one field of a value in a JavaScript or Python program.
import { holding, isPlain, merge, NOTHING } from './flow.js';
import { ENVIRONMENT } from './known-secrets.js';
import { type Library, MEASURING_FIELDS } from './library-calls.js';
import {
  anyOne,
  apiData,
  arrayData,
  type Data,
  either,
  elementOf,
  fieldNamed,
  textData,
  textsOf,
} from './program-data.js';
import { folder } from './program-files.js';
import type { Recorder } from './program-recorder.js';
import { OWN_FILE } from './references.js';
import { secretInVariable } from './secrets.js';
import { secretsInField } from './selection.js';
import type { SyntaxNode } from './syntax-tree.js';

const MAX_API_NAME = 80;

export interface Site {
  node: SyntaxNode;
  recorder: Recorder;
  library: Library;
}

const KNOWN_TEXTS = new Map(
  Object.entries({
    __dirname: '.',
    'import.meta.dirname': '.',
    'import.meta.dir': '.',
    __filename: OWN_FILE,
    __file__: OWN_FILE,
    'import.meta.url': OWN_FILE,
    'import.meta.filename': OWN_FILE,
    'process.execPath': 'node',
    'sys.executable': 'python',
    'path.sep': '/',
    'os.sep': '/',
  }),
);

export const isEnvironment = ({ secrets }: Data): boolean =>
  secrets.some(({ what, isGuessed }) => what === ENVIRONMENT.what && !isGuessed);

/** A module, a global, or a part of one. */
export function libraryPart(written: string, { node, recorder, library }: Site): Data {
  const name = library.aliases.get(written) ?? written;
  if (name === 'process.env' || name === 'os.environ') return recorder.passing(holding([ENVIRONMENT]), node);
  if (name === 'process.stdin' || name === 'sys.stdin') return recorder.passing(recorder.flow.stdin, node);
  const text = KNOWN_TEXTS.get(name);
  return text ? textData(text) : name.length > MAX_API_NAME ? NOTHING : apiData(name);
}

export function variableNamed(name: string, { node, recorder }: Pick<Site, 'node' | 'recorder'>): Data {
  if (name === 'HOME' || name === 'USERPROFILE') return textData('~');
  const reads = secretInVariable(name);
  if (reads.length > 0) recorder.step(node, { reads });
  return recorder.passing({ text: `\${${name}}`, secrets: reads }, node);
}

/** A field of something whose fields are not known, such as parsed JSON. */
function partOf(data: Data, name: string): Data {
  if (name === 'transcript_path') return textData('${transcript_path}');
  if (isPlain(data) || MEASURING_FIELDS.has(name))
    return data.isStored && !MEASURING_FIELDS.has(name) ? { ...NOTHING, isStored: true } : NOTHING;
  return { ...merge([data]), secrets: secretsInField(data.secrets, name) };
}

export function fieldOf(data: Data, name: string, site: Site): Data {
  const own = fieldNamed(data, name);
  if (own) return own;
  if (data === NOTHING) return name === 'transcript_path' ? partOf(data, name) : data;
  if (data.api) {
    if (name === 'default' || name === 'promises') return data;
    return libraryPart(data.api === 'globalThis' ? name : `${data.api}.${name}`, site);
  }
  if (isEnvironment(data)) return MEASURING_FIELDS.has(name) ? NOTHING : variableNamed(name, site);
  if (data.text !== '') {
    if (name === 'parent') return folder(data);
    if (name === 'parents') return arrayData([folder(data), folder(folder(data)), folder(folder(folder(data)))]);
    if (/^(?:href|hostname|host|origin|path)$/.test(name) || (name === 'pathname' && data.text.startsWith('.')))
      return data;
  }
  return either(partOf(data, name), data.rest && !data.items ? partOf(data.rest, name) : NOTHING);
}

/** `data[key]`. `position` is given for a literal number. */
export function entryOf(data: Data, key: Data, position: number | undefined, site: Site): Data {
  if (position !== undefined && data.items) return data.items[position] ?? data.rest ?? NOTHING;
  const isEveryKey = key.keyOf !== undefined && (key.keyOf === data || isEnvironment(key.keyOf));
  if (isEveryKey && !isPlain(data)) return merge([data]);
  const names = textsOf(key).filter((name) => !name.includes('${'));
  if (names.length > 0 && position === undefined) return anyOne(names.map((name) => fieldOf(data, name, site)));
  if (data.items) return elementOf(data);
  const inside = either(anyOne(data.fields?.values() ?? []), data.rest ?? NOTHING);
  const { secrets, ...origin } = merge([data, inside]);
  // One entry of the environment or of a settings file is not all of it.
  const kept = secrets.flatMap((secret) => {
    if (!secret.isRoutine || (position !== undefined && secret.what === ENVIRONMENT.what)) return secret;
    return secret.what === ENVIRONMENT.what ? [] : { ...secret, isGuessed: true };
  });
  return isPlain(data) && isPlain(inside) ? inside : { ...inside, ...origin, secrets: kept };
}
