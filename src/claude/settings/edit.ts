// Edits a settings file in the encoding and layout that it was saved in.
import { isUtf8 } from 'node:buffer';
import { InputError } from '../../system/errors.js';
import { type Failure, readBytes } from '../../system/files.js';
import { asObject, own, readJson } from '../../system/json.js';
import { withJsonValue } from '../../system/json-edit.js';
import { conform } from '../../system/schema.js';
import { cureFor } from '../problems.js';
import { settingsSchema } from './schema.js';

const MAX_EDITED_BYTES = 16 * 1024 * 1024;

/** One state of a settings file. */
export interface SettingsFile {
  path: string;
  /** Absent when there is no such file. */
  bytes?: Buffer;
  content: unknown;
}

function refusal(file: string, detail: string, cure: string): InputError {
  return new InputError('settings-unusable', `${file} ${detail}. Nothing was changed. ${cure}`);
}

function encodingOf(bytes: Buffer): BufferEncoding {
  return bytes[0] === 0xff && bytes[1] === 0xfe ? 'utf16le' : 'utf8';
}

/** Throws for a file that Claude Code ignores, or that could not be written back as it is. */
export function openSettings(file: string): SettingsFile {
  const refuse = (failure: Failure): InputError => refusal(file, failure.detail, cureFor(failure));
  const bytes = readBytes(file, MAX_EDITED_BYTES);
  if (!bytes.ok && bytes.code === 'missing') return { path: file, content: {} };
  if (!bytes.ok) throw refuse(bytes);
  const json = readJson(file, { marks: 'utf8-or-utf16', emptyIsObject: true });
  if (!json.ok) throw refuse(json);
  const checked = conform(settingsSchema, json.value);
  if (!checked.ok) throw refuse(checked);
  if (encodingOf(bytes.value) === 'utf8' && !isUtf8(bytes.value)) {
    throw refusal(file, 'is not valid UTF-8, so writing it would damage its text', 'Save it as UTF-8.');
  }
  return { path: file, bytes: bytes.value, content: json.value };
}

export function valueAt(content: unknown, key: string[]): unknown {
  return key.reduce((outer, name) => own(asObject(outer), name), content);
}

/** The file with these keys set, or removed where the value is `undefined`. Throws if that would void it. */
export function editSettings(file: SettingsFile, edits: { key: string[]; value: unknown }[]): SettingsFile {
  const { path, bytes = Buffer.alloc(0) } = file;
  const encoding = encodingOf(bytes);
  const whole = bytes.toString(encoding);
  const mark = whole.startsWith('\uFEFF') ? '\uFEFF' : '';
  const text = edits.reduce((edited, { key, value }) => withJsonValue(edited, key, value), whole.slice(mark.length));
  const content: unknown = JSON.parse(text.trim() || '{}');
  const checked = conform(settingsSchema, content);
  if (!checked.ok) throw refusal(path, `would be void, since it then ${checked.detail}`, 'Edit it by hand.');
  return { path, bytes: Buffer.from(mark + text, encoding), content };
}
