// The user's own list of findings to leave out. It is never taken from what is being examined.
import path from 'node:path';
import picomatch from 'picomatch';
import * as v from 'valibot';
import { InputError } from '../system/errors.js';
import { asObject, readJson, scalarText } from '../system/json.js';
import { conform, objectWith } from '../system/schema.js';
import type { Finding } from './finding.js';

const FORMAT_VERSION = 1;

const text = v.optional(v.pipe(v.string(), v.nonEmpty('some text')));
// A misspelt key would widen an entry to every skill.
const entrySchema = v.strictObject(
  { rule: v.string(), skill: text, file: text, evidence: text, reason: text },
  'left out',
);
const listSchema = objectWith({ version: v.literal(FORMAT_VERSION), ignore: v.array(entrySchema) });

export type Ignore = v.InferOutput<typeof entrySchema>;

export function ignoreListPath(configFolder: string): string {
  return path.join(configFolder, 'upskill', 'ignore.json');
}

export function readIgnoreList(file: string, isRequired: boolean): Ignore[] {
  const json = readJson(file, { marks: 'utf8-or-utf16', refusesStrayBytes: true });
  if (!json.ok && json.code === 'missing' && !isRequired) return [];
  const read = json.ok ? conform(listSchema, json.value) : json;
  if (read.ok) return read.value.ignore;
  const isNewer = json.ok && Number(scalarText(asObject(json.value).version)) > FORMAT_VERSION;
  const next = `It must read { "version": ${FORMAT_VERSION}, "ignore": [{ "rule": "…", "skill": "…" }] }.`;
  throw new InputError(
    'bad-ignore-list',
    isNewer ? `${file} is for a newer upskill. Update upskill.` : `${file} ${read.detail}. ${next}`,
  );
}

export type Ignorable = Pick<Finding, 'rule' | 'file' | 'evidence'>;

export function ignoreTest(list: Ignore[]): (id: string, finding: Ignorable) => boolean {
  const glob = (shape: string | undefined): ((name: string) => boolean) => {
    if (!shape) return () => true;
    // macOS may keep an accented name decomposed, where a keyboard types it composed.
    const matches = picomatch(shape.normalize(), { dot: true });
    return (name) => matches(name.normalize());
  };
  const tests = list.map(({ rule, skill, file, evidence = '' }) => {
    const [isSkill, isFile] = [glob(skill), glob(file && `**/${file.replace(/^\.?\//, '')}`)];
    return (id: string, finding: Ignorable): boolean =>
      finding.rule === rule &&
      (id === skill || isSkill(id)) &&
      isFile(finding.file.replaceAll(path.sep, '/').replace(/^\/+/, '')) &&
      finding.evidence.includes(evidence);
  });
  return (id, finding) => tests.some((test) => test(id, finding));
}
