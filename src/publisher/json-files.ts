// Edits to manifests that keep every other byte.

import { isUtf8 } from 'node:buffer';
import type { Node } from 'jsonc-parser';
import { InputError } from '../system/errors.js';
import { readBytes } from '../system/files.js';
import type { JsonObject } from '../system/json.js';
import { withJsonValue } from '../system/json-edit.js';
import { loadJsoncParser } from '../system/lazy-packages.js';

const MAX_BYTES = 64 * 1024 * 1024;

export type JsonPath = (string | number)[];

/** The text of a file that is to be written back. Decoding anything but UTF-8 would lose bytes. */
export function editableText(file: string): string {
  const bytes = readBytes(file, MAX_BYTES);
  if (bytes.ok && isUtf8(bytes.value) && !bytes.value.includes(0)) return bytes.value.toString();
  throw new InputError('unreadable', `${file} ${bytes.ok ? 'is not saved as UTF-8. Save it so' : bytes.detail}.`);
}

function nodeAt(text: string, location: JsonPath): Node | undefined {
  const { findNodeAtLocation, parseTree } = loadJsoncParser();
  const root = parseTree(text.replace(/^\uFEFF/, ' '));
  return root && findNodeAtLocation(root, location);
}

export function textAt(text: string, location: JsonPath): string | undefined {
  const node = nodeAt(text, location);
  return node?.type === 'string' ? node.value : undefined;
}

/** Sets a key of the object at `parent`. */
export function withKey(text: string, parent: JsonPath, key: string, value: unknown): string {
  const object = nodeAt(text, parent);
  if (object?.type !== 'object') return text;
  const end = object.offset + object.length;
  return text.slice(0, object.offset) + withJsonValue(text.slice(object.offset, end), [key], value) + text.slice(end);
}

/** Adds an entry to a marketplace's `plugins`, laid out like the file. */
export function withEntry(text: string, entry: JsonObject): string {
  const list = nodeAt(text, ['plugins']);
  if (!list) return text;
  const newline = text.includes('\r\n') ? '\r\n' : '\n';
  const indent = /\n([ \t]+)"/.exec(text)?.[1] ?? '  ';
  const last = list.children?.at(-1);
  const lead = last ? (/\s*$/.exec(text.slice(list.offset, last.offset))?.[0] ?? '') : newline + indent.repeat(2);
  const margin = lead.slice(lead.lastIndexOf('\n') + 1);
  const json = lead.includes('\n')
    ? JSON.stringify(entry, null, indent).replaceAll('\n', newline + margin)
    : JSON.stringify(entry);
  if (!last)
    return `${text.slice(0, list.offset)}[${lead}${json}${newline}${indent}]${text.slice(list.offset + list.length)}`;
  const end = last.offset + last.length;
  return `${text.slice(0, end)},${lead}${json}${text.slice(end)}`;
}

export function jsonFile(value: JsonObject): string {
  return `${JSON.stringify(value, null, 2)}\n`;
}
