import { readContent } from '../contents/content.js';
import { walk } from '../contents/walk.js';
import { MAX_BYTES_A_REPORT } from '../limits.js';
import type { Patient } from './patient.js';

interface OwnText {
  file: string;
  text: string;
}

const read = new WeakMap<Patient, OwnText[]>();

/** The skill's main file and the other text files in its folder. */
export function ownTexts(patient: Patient): OwnText[] {
  const known = read.get(patient);
  if (known) return known;
  const { folder, plugin, path: main } = patient.subject;
  const texts = [{ file: main, text: patient.text }];
  let size = 0;
  for (const file of folder && folder !== plugin?.root ? walk(folder, folder, (target) => target === main).files : []) {
    const content = size < MAX_BYTES_A_REPORT ? readContent(file) : undefined;
    if (!content || !('text' in content)) continue;
    texts.push({ file, text: content.text });
    size += content.text.length;
  }
  read.set(patient, texts);
  return texts;
}
