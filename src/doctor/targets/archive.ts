import { buffer } from 'node:stream/consumers';
import yauzl from 'yauzl';
import { errorMessage, InputError, StepError } from '../../system/errors.js';
import { count } from '../../system/text.js';
import { Unpacker } from '../../system/unpack.js';
import { MAX_ARCHIVE_BYTES, MAX_ARCHIVE_ENTRIES } from '../limits.js';

const FILE_TYPE = 0o170000;
const LINK = 0o120000;

export function isArchiveName(file: string): boolean {
  return /\.(skill|zip)$/i.test(file);
}

async function unzip(file: string, unpacker: Unpacker): Promise<void> {
  const zip = await yauzl.openPromise(file, { autoClose: false });
  try {
    if (zip.entryCount > MAX_ARCHIVE_ENTRIES) throw new Error(`it has over ${count(MAX_ARCHIVE_ENTRIES, 'file')}`);
    const entries: yauzl.Entry[] = [];
    for await (const entry of zip.eachEntry()) entries.push(entry);
    // yauzl stops an entry that grows past its stated size, so these sizes are a true bound.
    if (entries.reduce((sum, { uncompressedSize }) => sum + uncompressedSize, 0) > MAX_ARCHIVE_BYTES)
      throw new Error(`it expands to over ${MAX_ARCHIVE_BYTES / 1024 / 1024} MB`);
    for (const entry of entries.filter(({ fileName }) => !fileName.endsWith('/'))) {
      if (entry.isEncrypted()) throw new Error('it is encrypted');
      const mode = entry.externalFileAttributes >>> 16;
      const content = await buffer(await zip.openReadStreamPromise(entry));
      // Finder's notes on each file, which no tool unpacks.
      if (/^__MACOSX\/(.*\/)?\._/.test(entry.fileName)) continue;
      unpacker.add({
        name: entry.fileName,
        content,
        isLink: (mode & FILE_TYPE) === LINK,
        isExecutable: (mode & 0o111) !== 0,
      });
    }
    unpacker.finish();
  } finally {
    zip.close();
  }
}

function inPlainWords(message: string): string {
  if (/end of central directory/i.test(message)) return 'it is not a zip archive, or is cut short';
  const escaping = /^(?:invalid relative|absolute) path: (.*)/s.exec(message)?.[1];
  if (escaping) return `its entry ${escaping} leads out of its folder`;
  return /too many bytes/.test(message) ? 'an entry is larger than it claims' : message;
}

export async function unpackArchive(file: string, folder: string): Promise<void> {
  const refuse = (cause: string): InputError =>
    new InputError('bad-archive', `${file} is refused: ${cause}. Do not install it.`);
  try {
    await unzip(file, new Unpacker(folder, refuse));
  } catch (error) {
    throw error instanceof InputError || error instanceof StepError ? error : refuse(inPlainWords(errorMessage(error)));
  }
}
