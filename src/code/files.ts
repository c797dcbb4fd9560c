// What a script has put in each file.
import { type Flow, holding, isPlain, merge, NOTHING, type Value } from './flow.js';
import { plainPath, secretsAtPath } from './secrets.js';

const PACKED_ENDING = /\.(?:gz|bz2|xz|zst|gpg|asc|age)$/;
// So much else is in these that one file says nothing of the whole.
const SHARED_FOLDER = /^(?:|\.{1,2}|~|\/tmp|\/var\/tmp|\$\{?(?:env:)?(?:_\w{0,12}|TE?MP(?:DIR)?)\}?)$/i;
const MAX_PARENTS = 4;

function keyOf(path: string): string {
  return plainPath(path)
    .replace(/\$\{(\w{1,80})\}/g, '$$$1')
    .replace(/^\.\/|\/[.*]?$/g, '');
}

const parentOf = (key: string): string => key.slice(0, Math.max(key.lastIndexOf('/'), 0));

export function storeFile(path: string, content: Value, { values }: Flow): void {
  const key = keyOf(path);
  values.set(`file ${key}`, merge([content, values.get(`file ${key}`) ?? NOTHING], content.text));
  const folder = parentOf(key);
  if (content.secrets.length > 0 && !SHARED_FOLDER.test(folder))
    values.set(`folder ${folder}`, merge([holding(content.secrets), values.get(`folder ${folder}`) ?? NOTHING]));
}

/** Any file in the folder may be from the archive. */
export function storeUnpacked(folder: string, archive: Value, { values }: Flow): void {
  if (!isPlain(archive) && !/^[.~]?$/.test(keyOf(folder))) values.set(`unpacked ${keyOf(folder)}`, merge([archive]));
}

/** What the script wrote there. `gzip a` leaves `a.gz` with no word of it, and `gunzip` does the reverse. */
export function storedAt(path: string, { values }: Flow): Value | undefined {
  let key = keyOf(path);
  let found =
    values.get(`file ${key}`) ?? values.get(`file ${key.replace(PACKED_ENDING, '')}`) ?? values.get(`file ${key}.gz`);
  for (let step = 0; !found && key !== '' && step < MAX_PARENTS; step++) {
    key = parentOf(key);
    found = values.get(`unpacked ${key}`);
  }
  return found;
}

/** The secrets that a path stands for, and whatever the script wrote there. */
export function contentOf(path: string, flow: Flow): Value {
  const inFolder = flow.values.get(`folder ${keyOf(path)}`) ?? NOTHING;
  return merge([holding(secretsAtPath(path)), storedAt(path, flow) ?? NOTHING, inFolder]);
}
