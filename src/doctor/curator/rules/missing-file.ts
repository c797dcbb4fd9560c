import path from 'node:path';
import { groupBy } from '../../../system/collections.js';
import { ancestry, exists, isInside } from '../../../system/files.js';
import { excerpt } from '../../../system/text.js';
import { walk } from '../../contents/walk.js';
import type { Hit } from '../../finding.js';
import { type FileMention, fileMentions } from '../file-mentions.js';
import { atLine, type ParsedSkill, type Surroundings } from '../parsed-skill.js';
import type { CuratorRule } from '../rule.js';

const MAX_FOLDERS_ABOVE = 4;

function isThere(name: string, { subject: { folder, plugin, path: file, top } }: ParsedSkill): boolean {
  const [, variable, relative = ''] = /^(?:\$\{CLAUDE_(\w+)\}\/)?(.*)/.exec(name.replaceAll('%20', ' ')) ?? [];
  const own = folder ?? path.dirname(file);
  // A skill that is examined apart from its plugin still lies in it, and a project's skill may mean the project's files.
  const above = ancestry(own).filter((base, depth) => depth < MAX_FOLDERS_ABOVE || (top && isInside(base, top)));
  const bases =
    variable === 'SKILL_DIR' ? [own] : variable && plugin?.root ? [plugin.root] : [...above, plugin?.root ?? own];
  return bases.some((base) => exists(path.resolve(base, relative)));
}

type FilesByName = Map<string, string[]>;

/** For each run, the files of each searched folder. */
const indexes = new WeakMap<Surroundings, Map<string, FilesByName>>();

/** A file elsewhere in the searched folder whose path ends as the mention does. */
function foundElsewhere(name: string, { subject: { top }, surroundings }: ParsedSkill): string | undefined {
  if (top === undefined || name.startsWith('$')) return undefined;
  const known = indexes.get(surroundings) ?? new Map<string, FilesByName>();
  const index = known.get(top) ?? groupBy(walk(top, top).files, (file) => path.basename(file));
  indexes.set(surroundings, known.set(top, index));
  const [first, ...others] = path.posix.normalize(name).split('/');
  const namesakes = others.length > 0 ? (index.get(others.at(-1) ?? '') ?? []) : [];
  return namesakes.find((file) =>
    path
      .relative(top, file)
      .split(path.sep)
      .includes(first ?? ''),
  );
}

function hitOf({ name, line, context }: FileMention, parsed: ParsedSkill): Hit[] {
  const at = atLine(parsed, line);
  const written = excerpt(name, 100);
  if (/^\.\.\/.{1,200}\/SKILL\.md$/.test(name))
    return [{ ...at, message: `${written}, another skill, is not there.`, severity: 'medium' }];
  const cause = foundElsewhere(name, parsed);
  if (!cause) {
    const mayBeCloned = name.includes('scripts/') && /\b(?:git|local) clone\b/.test(parsed.frontmatter.body);
    return [{ ...at, message: `${written} is not there.`, severity: mayBeCloned ? 'medium' : 'high' }];
  }
  const place = path.relative(parsed.subject.top ?? '', cause);
  // "The style skill's references/tone.md" says where it is.
  const owner = path.basename(cause.slice(0, -path.normalize(name).length));
  if (owner !== parsed.name && context.replace(name, '').includes(owner)) return [];
  const message = `${written} is not in the skill. There is one at ${excerpt(place, 120)}.`;
  return [{ ...at, message, cause, severity: 'medium' }];
}

export const missingFile: CuratorRule = {
  id: 'missing-file',
  group: 'quality',
  severity: 'high',
  summary: 'It refers to a file of its own that is not there',
  why: 'Claude will look for the file, fail, and improvise. A file that lies elsewhere in the repository, a script that may come from a clone, or a link to another skill is MEDIUM.',
  spares:
    "Paths in the user's project, files that the skill creates or spells out, placeholders, and links inside examples.",
  fix: 'Add the file, or correct the path.',
  inSkill: (parsed) =>
    fileMentions(parsed, (name) => !isThere(name, parsed)).flatMap((mention) => hitOf(mention, parsed)),
  praise: (parsed) =>
    fileMentions(parsed, (name) => isThere(name, parsed)).length > 0 && 'the files that it refers to exist',
};
