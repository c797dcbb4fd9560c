// A skill as a .skill file, which is a zip of its folder. The same files always give the same bytes.

import { createHash } from 'node:crypto';
import path from 'node:path';
import { type Zippable, zipSync } from 'fflate';
import { writeStep } from '../changes/file-plans.js';
import { groupBy, sumOf } from '../system/collections.js';
import { InputError } from '../system/errors.js';
import { entryExists, inspect, isFolder } from '../system/files.js';
import { count, nameSome } from '../system/text.js';
import type { ShownStep, StagePlan, Warning } from './plan.js';
import { bytesOf, type SkillCopy } from './scaffold/skill-files.js';
import { refuseSecrets, type SecretScanner, secretsInFiles } from './secrets.js';

const UNIX = 3;
const REGULAR_FILE = 0o100000;
/** The zip is made in memory, and the doctor opens none that holds more. */
const MAX_MEGABYTES = 256;
const ZIP_SIGNATURE = 'PK';
const SPEC_FIELDS = ['name', 'description', 'license', 'allowed-tools', 'metadata', 'compatibility'];

export interface PackRequest {
  /** A .skill or .zip file, or else a folder. */
  out: string;
  scanner: SecretScanner;
  /** What claude.ai would refuse, from the doctor. */
  specFaults(skill: SkillCopy): Warning[];
}

function refuseIfHuge({ name, files }: SkillCopy): void {
  const sizes = files.map(({ from }) => inspect(from));
  if (sumOf(sizes, (stats) => (stats.ok ? stats.value.size : 0)) <= MAX_MEGABYTES * 1024 * 1024) return;
  throw new InputError(
    'too-large',
    `The files of ${name} come to over ${MAX_MEGABYTES} MB. Move the bulk out of its folder.`,
  );
}

function zipOf({ name, files }: SkillCopy): Buffer {
  // A zip holds local time, so a local date is the same in every time zone.
  const mtime = new Date(2000, 0, 1, 12);
  const entries = files.map((file): [string, Zippable[string]] => [
    `${name}/${file.name}`,
    [bytesOf(file.from), { mtime, os: UNIX, attrs: (REGULAR_FILE | file.mode) * 2 ** 16 }],
  ]);
  return Buffer.from(zipSync(Object.fromEntries(entries), { level: 9 }));
}

/** Claude Code's own fields count too, which the doctor spares since they do their work there. */
function foreignFields({ name, frontmatter }: SkillCopy): Warning[] {
  const keys = Object.keys(frontmatter.fields).filter((key) => !SPEC_FIELDS.includes(key));
  const message = `claude.ai may refuse ${name}. The Agent Skills spec has no ${nameSome(keys, 5)}.`;
  return keys.length > 0 ? [{ code: 'spec-unknown-field', message }] : [];
}

export function planPack(skills: SkillCopy[], { out, scanner, specFaults }: PackRequest, cwd: string): StagePlan {
  const isOneFile = /\.(skill|zip)$/i.test(out) && !isFolder(out);
  if (isOneFile && skills.length > 1)
    throw new InputError('usage', `A .skill file holds one skill, and here are ${skills.length}. Give --out a folder.`);
  for (const [name, [, second]] of groupBy(skills, (skill) => skill.name.toLowerCase()))
    if (second) throw new InputError('name-taken', `Two skills are named ${name}. Pack them one at a time.`);
  const warnings: Warning[] = [];
  const packs: { skill: SkillCopy; file: string; bytes: Buffer; old?: Buffer }[] = [];
  for (const whole of skills) {
    const file = isOneFile ? out : path.join(out, `${whole.name}.skill`);
    const skill = { ...whole, files: whole.files.filter(({ from }) => from !== file) };
    refuseIfHuge(skill);
    refuseSecrets(
      secretsInFiles(
        skill.files.map(({ from }) => from),
        scanner,
      ),
      cwd,
    );
    warnings.push(...skill.warnings, ...specFaults(skill), ...foreignFields(skill));
    const [bytes, old] = [zipOf(skill), entryExists(file) ? bytesOf(file) : undefined];
    if (old && old.toString('latin1', 0, 2) !== ZIP_SIGNATURE)
      throw new InputError('would-overwrite', `${file} exists, and is not a zip. Choose another --out.`);
    packs.push({ skill, file, bytes, old });
  }
  const due = packs.filter(({ bytes, old }) => !old?.equals(bytes));
  return {
    title: `Pack ${skills.length === 1 ? skills[0]?.name : count(skills.length, 'skill')} for claude.ai`,
    root: cwd,
    steps: due.map(
      ({ skill, file, bytes, old }): ShownStep => ({
        action: old ? 'edit' : 'create',
        target: file,
        detail: `${count(skill.files.length, 'file')}, ${count(bytes.length, 'byte')}${old ? ', in place of the old pack' : ''}`,
      }),
    ),
    warnings,
    fields: {
      packs: packs.map(({ skill, file, bytes }) => ({
        skill: skill.name,
        path: file,
        bytes: bytes.length,
        sha256: createHash('sha256').update(bytes).digest('hex'),
        files: skill.files.map(({ name }) => name),
      })),
    },
    outcome: `${packs.length === 1 ? packs[0]?.file : `${count(packs.length, 'pack')} in ${out}`}: ready to upload as a skill on claude.ai.`,
    changes: [due.map(({ file, old, bytes }) => writeStep(file, old, bytes))],
  };
}
