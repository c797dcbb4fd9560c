// What a file is, judged by its bytes before its name.
import fs from 'node:fs';
import path from 'node:path';
import { type Language, languageNamed } from '../../code/language.js';
import { decodeText, encodingOf } from '../../skill/encoding.js';
import { inspect, readBytes } from '../../system/files.js';
import { withLineFeeds } from '../../system/lines.js';
import { MAX_FILE_BYTES } from '../limits.js';

export type Content =
  | { kind: 'script'; text: string; language: Language }
  | { kind: 'document' | 'data'; text: string }
  | { kind: 'program' | 'unread'; reason: string; canRun: boolean };

const DOCUMENT = /^(md|markdown|mdx|mdc|txt|rst|adoc|prompt|)$/;
const PROGRAM_START = /^(7f454c46|4d5a|feedfac[ef]|c[ef]faedfe|cafebabe|0061736d)/;
const PROGRAM_NAME = /^(exe|dll|so|dylib|node|wasm|jar|class|py[cod]|msi|app|apk|scpt|pkl|pickle)$/;
const ARCHIVE_START = /^(504b0304|1f8b|425a68|fd377a58|377abcaf|52617221|28b52ffd)/;
const ARCHIVE_NAME = /^(tar|whl|mcpb|dxt|dmg|pkg|deb|rpm)$/;
const ZIPPED_DOCUMENT = /^(docx|xlsx|pptx|[dpx][ol]tx|od[tsp]|epub|key|pages|numbers|sketch|fig|npz|svgz|vsdx)$/;
const MEDIA_START = /^(89504e47|ffd8ff|47494638|52494646|25504446|774f46|00010000|4f54544f|494433|.{8}66747970)/;
const DATA_NAME = /^(json|jsonl|csv|tsv|xml|xsd|svg|map|lock|geojson|css|sql|log)$/;
const HEAD_BYTES = 8192;

function extensionOf(file: string): string {
  return path.extname(file).slice(1).toLowerCase();
}

function languageOf(file: string, start: string): Language | undefined {
  const interpreter = /^#!.{0,200}/.exec(start)?.[0];
  const named = interpreter?.split(/[\s/]+/).flatMap((word) => languageNamed(word.replace(/[\d.]+$/, '')) ?? [])[0];
  const byName = languageNamed(extensionOf(file) || path.basename(file).replace(/^\./, ''));
  return named ?? byName ?? (interpreter ? 'shell' : undefined);
}

function binaryContent(file: string, head: Buffer, isExecutable: boolean): Content | undefined {
  const [start, extension] = [head.toString('hex', 0, 8), extensionOf(file)];
  const isText = encodingOf(head).startsWith('utf-16') || !head.includes(0);
  if (!isText && (PROGRAM_START.test(start) || PROGRAM_NAME.test(extension)))
    return { kind: 'program', reason: 'is a compiled program', canRun: true };
  if (start.startsWith('7f454c46')) return { kind: 'program', reason: 'is a compiled program', canRun: true };
  if (ARCHIVE_START.test(start) || ARCHIVE_NAME.test(extension)) {
    const canRun = !ZIPPED_DOCUMENT.test(extension);
    return { kind: 'unread', reason: canRun ? 'is an archive' : 'is a packed document', canRun };
  }
  // A NUL does not stop an interpreter or a model, so it does not excuse a script or a document from being read.
  if (languageOf(file, head.toString('latin1', 0, 200)) || (extension !== '' && DOCUMENT.test(extension)))
    return undefined;
  if (MEDIA_START.test(start) && encodingOf(head.subarray(0, 512)) !== 'utf-8')
    return { kind: 'unread', reason: 'is an image, font, recording or PDF', canRun: false };
  if (isText) return undefined;
  return isExecutable && /^(bin|)$/.test(extension)
    ? { kind: 'program', reason: 'is an executable that is not text', canRun: true }
    : { kind: 'unread', reason: 'is binary data', canRun: false };
}

function headOf(file: string): Buffer {
  const handle = fs.openSync(file, 'r');
  try {
    const head = Buffer.alloc(HEAD_BYTES);
    return head.subarray(0, fs.readSync(handle, head));
  } finally {
    fs.closeSync(handle);
  }
}

export function readContent(file: string): Content {
  const stats = inspect(file);
  const bytes = readBytes(file, MAX_FILE_BYTES, stats);
  const isExecutable = stats.ok && (stats.value.mode & 0o111) !== 0;
  if (!bytes.ok) {
    const binary = bytes.code === 'too-large' ? binaryContent(file, headOf(file), isExecutable) : undefined;
    const isInert = DATA_NAME.test(extensionOf(file)) || bytes.code === 'dangling-link' || bytes.code === 'link-loop';
    return binary ?? { kind: 'unread', reason: bytes.detail, canRun: !isInert };
  }
  const binary = binaryContent(file, bytes.value.subarray(0, HEAD_BYTES), isExecutable);
  if (binary) return binary;
  const text = withLineFeeds(decodeText(bytes.value));
  const language = languageOf(file, text.slice(0, 200));
  if (text.startsWith('version https://git-lfs.'))
    return {
      kind: 'unread',
      reason: 'is kept in Git LFS',
      canRun: !/^(png|jpe?g|gif|webp|mp[34]|pdf)$/.test(extensionOf(file)),
    };
  if (language) return { kind: 'script', text, language };
  return { kind: DOCUMENT.test(extensionOf(file)) ? 'document' : 'data', text };
}
