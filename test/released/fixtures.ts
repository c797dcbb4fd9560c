import { SKILLS } from '../support/doctor.js';
import { skillText, under } from '../support/plugins.js';
import type { Tree } from '../support/tree.js';

/** Skills that `fix` edits. `wide` takes two edits and a move. */
export const MISWRITTEN: Tree = under(SKILLS, {
  'comment/SKILL.md': skillText('Fixes issue #12 today'),
  'late/SKILL.md': `\n${skillText('Starts late')}`,
  'wide/skill.md': { base64: Buffer.from(`\uFEFF${skillText("'It's wide'")}`, 'utf16le').toString('base64') },
});

/** Skills that `fix` moves: into a new folder, out of a group and onto their parent. The one in a clone is linked. */
export const MISPLACED: Tree = under(SKILLS, {
  'flat.md': skillText('Flat'),
  'group/nested/SKILL.md': skillText('Nested'),
  'group/nested/notes.md': 'Notes',
  'twice/twice/SKILL.md': skillText('Unpacked twice'),
  'clone/.git/HEAD': '',
  'clone/skills/cloned/SKILL.md': skillText('In a clone'),
});
