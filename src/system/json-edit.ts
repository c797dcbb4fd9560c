// Changes one key of a JSON text, and no other character. jsonc-parser's own `modify` lays out the neighbours anew.

import type { Node } from 'jsonc-parser';
import { loadJsoncParser } from './lazy-packages.js';

interface Style {
  newline: string;
  indent: string;
}

function styleOf(text: string): Style {
  return { newline: text.includes('\r\n') ? '\r\n' : '\n', indent: /\n([ \t]+)"/.exec(text)?.[1] ?? '  ' };
}

const endOf = ({ offset, length }: Node): number => offset + length;

function splice(text: string, start: number, end: number, inserted = ''): string {
  return text.slice(0, start) + inserted + text.slice(end);
}

/** Of two equal keys, the last counts. */
function propertyOf(object: Node, name: string | undefined): Node | undefined {
  return object.children?.findLast(({ children }) => children?.[0]?.value === name);
}

/** The deepest object along a key, and the part of the key that starts in it. */
function descend(object: Node, key: string[]): [Node, string[]] {
  const inner = propertyOf(object, key[0])?.children?.[1];
  return key.length > 1 && inner?.type === 'object' ? descend(inner, key.slice(1)) : [object, key];
}

function nested(key: string[], value: unknown): unknown {
  return key.reduceRight((inner, name) => ({ [name]: inner }), value);
}

function spaceBefore(text: string, offset: number): string {
  return text.slice(text.slice(0, offset).trimEnd().length, offset);
}

function addProperty(text: string, object: Node, name: string, value: unknown): string {
  const { newline, indent } = styleOf(text);
  const written = (lead: string): string => {
    const json = lead.includes('\n')
      ? JSON.stringify(value, null, indent).replaceAll('\n', newline + lead.slice(lead.lastIndexOf('\n') + 1))
      : JSON.stringify(value);
    return `${lead}${JSON.stringify(name)}: ${json}`;
  };
  const last = object.children?.at(-1);
  if (last) return splice(text, endOf(last), endOf(last), `,${written(spaceBefore(text, last.offset))}`);
  const lineStart = text.lastIndexOf('\n', object.offset) + 1;
  const margin = newline + (/^[ \t]*/.exec(text.slice(lineStart))?.[0] ?? '');
  return splice(text, object.offset + 1, endOf(object) - 1, written(margin + indent) + margin);
}

function removeProperty(text: string, object: Node, property: Node): string {
  const siblings = object.children ?? [];
  const index = siblings.indexOf(property);
  const [previous, next] = [siblings[index - 1], siblings[index + 1]];
  if (previous) return splice(text, endOf(previous), endOf(property));
  return next ? splice(text, property.offset, next.offset) : splice(text, object.offset + 1, endOf(object) - 1);
}

/** `text` must hold a JSON object, or nothing. A value of `undefined` removes the key. */
export function withJsonValue(text: string, key: string[], value: unknown): string {
  const root = loadJsoncParser().parseTree(text);
  if (!root) return withJsonValue(`{}${styleOf(text).newline}`, key, value);
  const [object, [name = '', ...below]] = descend(root, key);
  const property = propertyOf(object, name);
  if (value === undefined) return property && below.length === 0 ? removeProperty(text, object, property) : text;
  const old = property?.children?.[1];
  return old
    ? splice(text, old.offset, endOf(old), JSON.stringify(nested(below, value)))
    : addProperty(text, object, name, nested(below, value));
}
