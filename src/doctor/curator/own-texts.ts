import { readContent } from '../contents/content.js';
import { walk } from '../contents/walk.js';
import { MAX_BYTES_A_REPORT } from '../limits.js';
import type { ParsedSkill } from './parsed-skill.js';

interface OwnText {
  file: string;
  text: string;
}

const read = new WeakMap<ParsedSkill, OwnText[]>();

/** The skill's main file and the other text files in its folder. */
export function ownTexts(parsed: ParsedSkill): OwnText[] {
  const known = read.get(parsed);
  if (known) return known;
  const { folder, plugin, path: main } = parsed.subject;
  const texts = [{ file: main, text: parsed.text }];
  let size = 0;
  for (const file of folder && folder !== plugin?.root ? walk(folder, folder, (target) => target === main).files : []) {
    const content = size < MAX_BYTES_A_REPORT ? readContent(file) : undefined;
    if (!content || !('text' in content)) continue;
    texts.push({ file, text: content.text });
    size += content.text.length;
  }
  read.set(parsed, texts);
  return texts;
}
