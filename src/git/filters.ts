// Compares the working tree without the clean and smudge filters that the repository's own config defines.
// The user's filters, from their global or system config, still run.
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import type { Context, Environment } from '../system/context.js';
import { isFile } from '../system/files.js';
import { Scratch } from '../system/scratch.js';
import type { GitCall, GitResult } from './run.js';

type Run = (args: string[], call?: Pick<GitCall, 'input' | 'extraEnv'>) => Promise<GitResult>;

const USERS_SCOPES = ['system', 'global', 'command'];
const FILTER_KEY = /^filter\.(.*)\.(?:clean|smudge|process)$/s;
const EMPTY_VARIABLE = 'UPSKILL_EMPTY';
/** A record of `git ls-files -z --stage --debug`: the object, the name, and the file's time and size when last added. */
const INDEX_ENTRY = /\d+ (\w+) \d\t([^\0]*)\0.*\n +mtime: (\d+):(\d+)\n.*\n.*\n +size: (\d+)\t.*\n/g;

/** The filters to which the repository gives a command that is not the user's own. */
function repositoryFilters(configListing: string): Set<string> {
  const records = [...configListing.matchAll(/([^\0]*)\0([^\0\n]*)\n?([^\0]*)\0/g)];
  const usersValues = new Map(
    records.filter(([, scope = '']) => USERS_SCOPES.includes(scope)).map(([, , key, value]) => [key, value]),
  );
  const names = records
    .filter(([, scope = '', key, value]) => !USERS_SCOPES.includes(scope) && usersValues.get(key) !== value)
    // git-lfs starts the extensions that the repository's config lists.
    .flatMap(([, , key = '']) => (key.startsWith('lfs.extension.') ? 'lfs' : (FILTER_KEY.exec(key)?.[1] ?? [])));
  return new Set(names);
}

function switchOff(filter: string): string[] {
  // `-c` would end the key at an `=` in the filter's name. An empty value also means false.
  return ['clean', 'smudge', 'process', 'required'].flatMap((key) =>
    filter.includes('=')
      ? `--config-env=filter.${filter}.${key}=${EMPTY_VARIABLE}`
      : ['-c', `filter.${filter}.${key}=`],
  );
}

/** Whether an object is the Git LFS pointer for a file's content. */
async function isPointerTo(file: string, object: string, size: bigint): Promise<boolean> {
  const content = createHash('sha256');
  for await (const chunk of fs.createReadStream(file)) content.update(chunk);
  const pointer = `version https://git-lfs.github.com/spec/v1\noid sha256:${content.digest('hex')}\nsize ${size}\n`;
  const id = createHash(object.length === 64 ? 'sha256' : 'sha1').update(`blob ${pointer.length}\0${pointer}`);
  return id.digest('hex') === object;
}

/** Files of these filters that git would now call modified, and that can be shown to be as they were added. */
async function falselyModified(root: string, filters: Set<string>, run: Run): Promise<string[]> {
  const text = async (args: string[], input?: string): Promise<string> => {
    const result = await run(args, { input });
    return result.ok ? result.output.toString() : '';
  };
  const modified = await text(['diff-files', '-z', '--name-only']);
  if (!modified) return [];
  const attributes = await text(['check-attr', '-z', '--stdin', 'filter'], modified);
  const filterOf = new Map([...attributes.matchAll(/([^\0]*)\0filter\0([^\0]*)\0/g)].map(([, name, is]) => [name, is]));
  const index = await text(['ls-files', '-z', '--stage', '--debug']);
  const names: string[] = [];
  for (const [record, object = '', name = '', seconds = 0, nanoseconds = 0, size = 0] of index.matchAll(INDEX_ENTRY)) {
    const [filter, file] = [filterOf.get(name), path.join(root, name)];
    if (filter === undefined || !filters.has(filter) || !isFile(file)) continue;
    const stats = fs.lstatSync(file, { bigint: true });
    const hasSameMode = path.sep !== '/' || record.startsWith(stats.mode & 0o100n ? '100755' : '100644');
    if (!stats.isFile() || !hasSameMode || stats.size !== BigInt(size)) continue;
    const hasSameTime = stats.mtimeNs === BigInt(seconds) * 1_000_000_000n + BigInt(nanoseconds);
    if (hasSameTime || (filter === 'lfs' && (await isPointerTo(file, object, stats.size).catch(() => false))))
      names.push(name);
  }
  return names;
}

/** A copy of the index in which git takes these files as unchanged. */
async function indexTrusting(names: string[], root: string, scratch: Scratch, run: Run): Promise<Environment> {
  const found = await run(['rev-parse', '--git-path', 'index']);
  if (!found.ok) return {};
  const [index, copy] = [path.resolve(root, found.output.toString().trimEnd()), path.join(scratch.folder(), 'index')];
  // git reads again any file that is not older than the index, so the copy must not be newer.
  fs.cpSync(index, copy, { preserveTimestamps: true, dereference: true });
  const extraEnv = { GIT_INDEX_FILE: copy };
  const update = ['-c', 'core.splitIndex=false', 'update-index', '--assume-unchanged', '-z', '--stdin'];
  await run(update, { input: names.join('\0'), extraEnv });
  return extraEnv;
}

export async function runWithoutRepositoryFilters(
  args: string[],
  root: string,
  context: Context,
  run: Run,
): Promise<GitResult> {
  const config = await run(['config', '--list', '--show-scope', '-z']);
  if (!config.ok) return config;
  const filters = repositoryFilters(config.output.toString());
  if (filters.size === 0) return run(args);
  // An argument cannot hold such bytes, so the filter could not be switched off.
  if ([...filters].some((name) => name.includes('\uFFFD')))
    return { ok: false, complaint: 'its git config has a filter whose name is not UTF-8' };

  const unfiltered: Run = (command, call) =>
    run([...[...filters].flatMap(switchOff), ...command], {
      ...call,
      extraEnv: { ...call?.extraEnv, [EMPTY_VARIABLE]: '' },
    });
  const unchanged = await falselyModified(root, filters, unfiltered);
  if (unchanged.length === 0) return unfiltered(args);
  const scratch = new Scratch(context);
  try {
    return await unfiltered(args, { extraEnv: await indexTrusting(unchanged, root, scratch, unfiltered) });
  } finally {
    scratch.remove();
  }
}
