// Files that a UTF-8 reader takes in without complaint, and gets wrong.
import { isUtf8 } from 'node:buffer';
import { readBytes } from './files.js';

const MAX_BYTES = 64 * 1024 * 1024;

export interface Garbling {
  /** Completes a sentence that starts with the file's name. */
  detail: string;
  line: number;
  isUtf16: boolean;
}

export function garblingIn(bytes: Buffer): Garbling | undefined {
  if (/^(fffe|feff)/.test(bytes.toString('hex', 0, 2))) return { detail: 'is saved as UTF-16', line: 1, isUtf16: true };
  if (isUtf8(bytes)) return undefined;
  const text = bytes.toString();
  const line = text.slice(0, text.indexOf('\uFFFD')).split('\n').length;
  return { detail: `is not saved as UTF-8, as line ${line} shows`, line, isUtf16: false };
}

export function garblingOf(file: string): Garbling | undefined {
  const bytes = readBytes(file, MAX_BYTES);
  return bytes.ok ? garblingIn(bytes.value) : undefined;
}
