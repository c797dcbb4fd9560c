// What lies in a skills folder without being `<name>/SKILL.md`.
import path from 'node:path';
import { entriesOf, isFile } from '../../system/files.js';
import { ignored, type Verdict } from '../status.js';
import { SKILL_FILE } from './load.js';
import { findSkillFiles, isSkillFileName } from './search.js';

export interface NearMiss {
  name: string;
  path: string;
  verdict: Verdict;
}

const NOT_MEANT_AS_SKILLS =
  /^(readme|claude|agents|changelog|contributing|licen[cs]es?|notices?|index)([._-][\w-]{2,5})?\.md$/i;

/** A file directly in a skills folder. */
export function looseFile(file: string): NearMiss[] {
  const { dir, base, name, ext } = path.parse(file);
  if (/^\.(skill|zip)$/i.test(ext)) {
    const fix = `Unpack it, so that there is a ${path.join(dir, name, SKILL_FILE)}.`;
    return [{ name, path: file, verdict: ignored('archive', 'Claude Code does not unpack archives.', fix) }];
  }
  if (ext.toLowerCase() !== '.md' || base.startsWith('.') || NOT_MEANT_AS_SKILLS.test(base)) return [];
  const folder = isSkillFileName(base) ? '<name>' : name;
  const message = 'It is a flat file, and Claude Code loads only folders that hold a SKILL.md.';
  return [
    { name, path: file, verdict: ignored('flat-file', message, `Move it to ${path.join(dir, folder, SKILL_FILE)}.`) },
  ];
}

function misnamedFile(folder: string): string | undefined {
  const names = entriesOf(folder).map(({ name }) => name);
  const namesake = `${path.basename(folder)}.md`.toLowerCase();
  return (
    names.find(isSkillFileName) ??
    names.find(
      (name) => /^skills?(\.(md|markdown|mdx|txt)){0,2}$/i.test(name.trim()) && isFile(path.join(folder, name)),
    ) ??
    names.find((name) => name.toLowerCase() === namesake)
  );
}

/** A folder, directly in a skills folder, that has no SKILL.md. */
export function folderWithoutSkillFile(folder: string): NearMiss[] {
  const name = path.basename(folder);
  const misnamed = misnamedFile(folder);
  if (misnamed) {
    const message = `Its file is ${misnamed}, and Claude Code reads only SKILL.md.`;
    return [
      {
        name,
        path: path.join(folder, misnamed),
        verdict: ignored('wrong-file-name', message, 'Rename the file to SKILL.md.'),
      },
    ];
  }
  if (name.startsWith('.') || name === 'node_modules') return [];
  const skillsFolder = path.dirname(folder);
  const tooDeep = ignored(
    'category-folder',
    `It is nested in ${folder}, and Claude Code looks only one folder deep.`,
    `Move or link its folder directly into ${skillsFolder}.`,
  );
  return findSkillFiles(folder).map((file) => ({
    name: path.basename(path.dirname(file)),
    path: file,
    verdict: tooDeep,
  }));
}
