// What is known of a value in a JavaScript or Python program.
import { bounded, type Flow, isPlain, merge, NOTHING, type Value } from './flow.js';
import type { Scope } from './program-scope.js';
import type { FunctionNode } from './syntax-tree.js';

const MAX_TEXTS = 32;
const MAX_JOINED_FIELDS = 40;
const MAX_DEPTH = 6;
/** Stands in a text for a part that is not known. */
export const UNKNOWN = '${_}';

export interface Closure {
  node: FunctionNode;
  scope: Scope;
  /** The class of a method. */
  owner?: Data;
  isGetter?: boolean;
  /** What it returned, by a summary of its arguments. */
  results?: Map<string, Data>;
}

export interface Data extends Value {
  /** The other texts that it may be. */
  alternatives?: string[];
  /** It is this part of a library, such as `os.environ`. */
  api?: string;
  fields?: Map<string, Data>;
  items?: Data[];
  /** What was put in it under a name or at a position that is not known. */
  rest?: Data;
  closure?: Closure;
  /** Where its other fields come from: an object's class, or a class's parent. */
  inherits?: Data;
  /** Present on a class. It sets the fields that each new object starts with. */
  initialize?: (self: Data) => void;
  /** A function that the flow itself supplies, such as the `resolve` of a promise. */
  native?: (args: Data[]) => Data;
  /** It is one of the keys of this object. */
  keyOf?: Data;
  /** What is written to it goes to these files, or into this buffer. */
  output?: { paths: string[]; isAppend?: boolean; buffer?: Data };
  /** It is a running shell, or its input. */
  isProcess?: boolean;
  /** It is an archive that is open for writing, so it takes paths rather than content. */
  isArchive?: boolean;
  isKeywords?: boolean;
  /** Each of its methods is a request. */
  isRemoteObject?: boolean;
  /** It is written in the script, or comes from a file: numbers and file content, which have no `text`. */
  isStored?: boolean;
  /** It is an entry of a list of numbers that is written in the script. */
  isFromTable?: boolean;
}

export const EMPTY: Data = { text: '', secrets: NOTHING.secrets };
export const NUMBER: Data = { text: '', secrets: NOTHING.secrets, isStored: true };

export const TABLE_NUMBER: Data = { ...NUMBER, isFromTable: true };

export const textData = (text: string): Data =>
  text === '' ? EMPTY : { text: bounded(text), secrets: NOTHING.secrets };
export const objectData = (): Data & Required<Pick<Data, 'fields'>> => ({
  text: '',
  secrets: NOTHING.secrets,
  fields: new Map(),
});
export const arrayData = (items: Data[], rest?: Data): Data => ({ text: '', secrets: NOTHING.secrets, items, rest });
export const apiData = (api: string): Data => ({ text: '', secrets: NOTHING.secrets, api });

export function textsOf({ text, alternatives }: Data): string[] {
  return alternatives ? [text, ...alternatives] : text === '' ? [] : [text];
}

/** Of too many texts, addresses and hidden paths are kept first. */
export function withTexts(data: Data, texts: string[]): Data {
  let kept = texts.length > 1 ? [...new Set(texts)] : texts;
  if (kept.length > MAX_TEXTS)
    kept = [...new Set([...kept.filter((text) => /:\/\/|(?:^|\/)\.\w/.test(text)), ...kept])].slice(0, MAX_TEXTS);
  return {
    ...data,
    text: bounded(kept[0] ?? ''),
    alternatives: kept.length > 1 ? kept.slice(1).map(bounded) : undefined,
  };
}

const isBlank = (data: Data): boolean => data === NOTHING || data === EMPTY || data === NUMBER;
const isSetting = ({ text }: Data): boolean => /^\$\{(?!CLAUDE_)\w{1,80}\}$/.test(text);

function joinedFields(a: Data['fields'], b: Data['fields'], depth: number): Data['fields'] {
  if (!a || !b || a === b) return a ?? b;
  if (depth > 1 || a.size + b.size > MAX_JOINED_FIELDS) return a.size > b.size ? a : b;
  const fields = new Map(a);
  for (const [name, value] of b) fields.set(name, either(fields.get(name) ?? NOTHING, value, depth + 1));
  return fields;
}

/** A value that may be one or the other. */
export function either(a: Data, b: Data, depth = 0): Data {
  if (a === b || isBlank(b)) return a === NOTHING ? b : a;
  if (isBlank(a)) return b;
  const texts = isSetting(a) ? [...textsOf(b), ...textsOf(a)] : [...textsOf(a), ...textsOf(b)];
  const joined = withTexts({ ...b, ...a }, texts);
  if (!isPlain(b)) Object.assign(joined, merge([a, b], joined.text));
  joined.isConfigurable = a.isConfigurable || b.isConfigurable || isSetting(a) || isSetting(b);
  joined.fields = joinedFields(a.fields, b.fields, depth);
  if (a.channelTo && b.channelTo) joined.channelTo = [...new Set([...a.channelTo, ...b.channelTo])];
  if (a.items && b.items && a.items !== b.items && depth < 2) {
    const [long, short] = a.items.length < b.items.length ? [b.items, a.items] : [a.items, b.items];
    joined.items =
      long.length > MAX_TEXTS ? long : long.map((item, at) => either(item, short[at] ?? NOTHING, depth + 1));
  }
  if (a.rest && b.rest && depth < 2) joined.rest = either(a.rest, b.rest, depth + 1);
  return joined;
}

export function anyOne(all: Iterable<Data>): Data {
  let one: Data = NOTHING;
  let count = 0;
  // In a long table, only what carries something or is a path or an address is worth the time.
  for (const data of all)
    if (count++ < MAX_TEXTS || !isPlain(data) || /^~|^\.\w|:\/\//.test(data.text)) one = either(one, data);
  return one;
}

function visit(data: Data, seen: Set<Data>, depth: number, limit: number): void {
  if (isBlank(data) || data.closure || data.initialize || seen.has(data)) return;
  seen.add(data);
  if (depth >= MAX_DEPTH || !isContainer(data)) return;
  for (const parts of [data.rest ? [data.rest] : [], data.items ?? [], data.fields?.values() ?? []]) {
    for (const part of parts) {
      if (seen.size >= limit) return;
      visit(part, seen, depth + 1, limit);
    }
  }
}

/** The given values and what is inside them. */
export function partsOf(all: Data[], limit = Number.POSITIVE_INFINITY): Data[] {
  const seen = new Set<Data>();
  for (const data of all) visit(data, seen, 0, limit);
  return [...seen];
}

const isContainer = ({ fields, items, rest }: Data): boolean => Boolean(fields ?? items ?? rest);

/** All that the values carry, as when they are serialised. */
export function carriedBy(all: Data[], limit?: number): Value {
  const parts = all.some(isContainer) ? partsOf(all, limit) : all;
  return parts.every(isPlain) ? NOTHING : merge(parts);
}

/** The literal text in a value, roughly as JSON. */
export function literalOf(data: Data, depth = 0): string {
  if (!isContainer(data) || depth > 3) return depth > 0 && data.text ? `"${data.text.slice(0, 400)}"` : data.text;
  const fields = [...(data.fields ?? [])]
    .slice(0, 12)
    .map(([name, part]) => `"${name}": ${literalOf(part, depth + 1)}`);
  const items = (data.items ?? []).slice(0, 12).map((part) => literalOf(part, depth + 1));
  return bounded([data.text, ...fields, ...items].filter(Boolean).join(', '));
}

/** What a loop over it yields. */
export function elementOf(data: Data): Data {
  if (data.items && data.items.length > 3 && data.items.every((item) => item === NUMBER || item === TABLE_NUMBER))
    return TABLE_NUMBER;
  if (!data.items && !data.rest) return data.fields && isPlain(data) ? NOTHING : data.api ? NOTHING : data;
  return either(anyOne(data.items ?? []), either(data.rest ?? NOTHING, isPlain(data) ? NOTHING : merge([data])));
}

/** What a loop over an object's keys yields. */
export function keyOf(data: Data): Data {
  return withTexts({ ...NOTHING, keyOf: data }, [...(data.fields?.keys() ?? [])]);
}

/** How a value stands inside a text. One that carries something stands as a variable, which a shell can fill in. */
function spellingsOf(data: Data, { values }: Flow): string[] {
  const carried = data.encodedFrom === undefined ? carriedBy([data]) : data;
  const isSpelt = data.text !== '' && !(data.isDecoded && /\s/.test(data.text));
  if (carried === NOTHING || isSpelt) return data === EMPTY ? [''] : data.text ? textsOf(data) : [UNKNOWN];
  const name = `_v${values.size}`;
  values.set(name, { ...carried, text: data.text });
  return [`\${${name}}`];
}

/** The text that the parts make, with all that they carry. */
export function concatenated(parts: Data[], flow: Flow, separator = ''): Data {
  if (parts.every(isBlank)) return parts.includes(NUMBER) ? NUMBER : NOTHING;
  let texts = [''];
  for (const [index, part] of parts.entries()) {
    const [spellings, joint] = [spellingsOf(part, flow), index > 0 ? separator : ''];
    if (texts.length === 1 && spellings.length === 1) texts[0] = bounded(texts[0] + joint + spellings[0]);
    else
      texts = textsOf(
        withTexts(
          NOTHING,
          texts.flatMap((text) => spellings.map((next) => text + joint + next)),
        ),
      );
    if (texts.length === 0) texts = [''];
  }
  let carried = carriedBy(parts);
  // What is downloaded or decoded into the middle of a written-out text is its data, not its code.
  if (carried !== NOTHING && parts.some((part) => isPlain(part) && part.text.length > 12))
    carried = { text: '', secrets: carried.secrets };
  const isConfigurable = parts[0]?.isConfigurable;
  if (texts.length > 1 || carried !== NOTHING || isConfigurable)
    return withTexts({ ...carried, isConfigurable }, texts);
  return textData(texts[0] ?? '');
}

/** Puts a value in a list, a buffer or a form. */
export function addTo(container: Data, value: Data): void {
  if (isContainer(container)) container.rest = either(container.rest ?? NOTHING, value);
}

export function fieldNamed(data: Data | undefined, name: string): Data | undefined {
  let [owner, depth] = [data, 0];
  while (owner && !owner.fields?.has(name) && depth++ < MAX_DEPTH) owner = owner.inherits;
  return owner?.fields?.get(name);
}

/** The first of these options that a call was given, as a keyword or in an object. */
export function optionOf(args: Data[], ...names: string[]): Data | undefined {
  for (const name of names) for (const { fields } of args) if (fields?.has(name)) return fields.get(name);
  return undefined;
}
