import path from 'node:path';
import { readContent } from '../contents/content.js';
import { walk } from '../contents/walk.js';
import { MAX_BYTES_A_REPORT } from '../limits.js';
import type { ParsedSkill } from './parsed-skill.js';

export interface OwnText {
  file: string;
  text: string;
}

const read = new WeakMap<ParsedSkill, OwnText[]>();

/** Those of the files that are text, as far as one report may read. */
export function readTexts(files: string[]): OwnText[] {
  const texts: OwnText[] = [];
  let size = 0;
  for (const file of files) {
    const content = size < MAX_BYTES_A_REPORT ? readContent(file) : undefined;
    if (!content || !('text' in content)) continue;
    texts.push({ file, text: content.text });
    size += content.text.length;
  }
  return texts;
}

/** The skill's main file and the other text files in its folder. */
export function ownTexts(parsed: ParsedSkill): OwnText[] {
  const known = read.get(parsed);
  if (known) return known;
  const { folder, plugin, path: main } = parsed.subject;
  const others = folder && folder !== plugin?.root ? walk(folder, folder, (target) => target === main).files : [];
  const texts = [{ file: main, text: parsed.text }, ...readTexts(others)];
  read.set(parsed, texts);
  return texts;
}

const SAMPLE_FOLDER = /(?:^|[\\/])_{0,2}(?:tests?|fixtures?|testdata|evals?|examples?|samples?)_{0,2}[\\/]/i;
const TEST_FILE = /^test_|[._](?:test|spec)\.\w{1,10}$/;

/** A test or an example: what it says is not meant of the skill or plugin in `folder`. */
export function isSample(file: string, folder: string): boolean {
  return SAMPLE_FOLDER.test(path.relative(folder, file)) || TEST_FILE.test(path.basename(file));
}
