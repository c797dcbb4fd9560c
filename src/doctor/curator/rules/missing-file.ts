import path from 'node:path';
import { uniqueBy } from '../../../system/collections.js';
import { ancestry, exists } from '../../../system/files.js';
import { matchesOf } from '../../../system/pattern.js';
import { excerpt } from '../../../system/text.js';
import type { Passage } from '../../../text/outline.js';
import { frameOf } from '../../guardian/text/stance.js';
import { atLine, type ParsedSkill } from '../parsed-skill.js';
import type { CuratorRule } from '../rule.js';

const MAX_MENTIONS = 500;
const FILE = String.raw`[\p{L}\d_.%/-]{1,200}\.[a-z][a-z\d]{0,5}(?![\w/*{<-]|\.\w)`;
const USUAL_FOLDER = '(?:scripts|references?|assets|templates|examples|resources)';
const MAY_MENTION = new RegExp(String.raw`\]\(|\}/|${USUAL_FOLDER}/|in this (?:skill's )?(?:folder|directory)`);
const OWN_PATH = new RegExp(
  String.raw`\$\{CLAUDE_(?:SKILL_DIR|PLUGIN_ROOT)\}/${FILE}|(?<![\w/.}>~-])(?:\./)?${USUAL_FOLDER}/${FILE}|(?<![\w/.-])[\w-]{1,60}\.md(?=\x60? in this (?:skill's )?(?:folder|directory))`,
  'u',
);
const LINK = new RegExp(String.raw`(?<=\]\()(?![/#~]|www\.|\.\w)${FILE}(?=[#) ])`, 'u');
const NOT_A_REFERENCE =
  /\b(?:creat|writ|generat|sav|produc|output|e\.g|examples?\W{0,3}:|good:|bad:|for example|such as|like\b|if (?:it|there|present)|your\b|project's|the repo|would|add\b|delet|remov|(?:converted|ported|adapted) from)|(?:\bskill\W{0,3} and its|skill's) \W?$|--[\w-]+[ =]$/i;
const ELSEWHERE =
  /\b(?:repo(?:sitory)?|project)(?:'s)? root\b|\broot of the (?:repo|project)|\bin an? [\w.]{1,20} (?:app|project)\b/i;
const PLACEHOLDER = /\b(?:foo|bar|example|my|your|name|path|file(?:name)?|xxx?|nnn+)\b[-_./]|\.\.\.|yyyy/i;

function mentionsIn(passage: Passage, { subject }: ParsedSkill): { name: string; line: number }[] {
  const { kind, language = '', text, line } = passage;
  if (!MAY_MENTION.test(text) || (kind === 'code' && !/^(bash|sh|shell|zsh|!)$/.test(language))) return [];
  return text.split('\n').flatMap((content, index) => {
    // A link's label need not be its path.
    const prose = content.replace(/\[[^[\]]{1,200}(?=\]\()/g, '[').replace(/`[^`]{0,300}\]\([^`]{0,300}`/g, '');
    const found = [...matchesOf(OWN_PATH, prose), ...(kind === 'code' ? [] : matchesOf(LINK, prose))];
    return found
      .filter(
        ({ 0: name, index: at }) =>
          name.startsWith('$') ||
          (subject.folder && !ELSEWHERE.test(prose) && !NOT_A_REFERENCE.test(prose.slice(Math.max(at - 80, 0), at))),
      )
      .filter(([name]) => !PLACEHOLDER.test(name) && frameOf(passage, false) === undefined)
      .map(([name]) => ({ name, line: line + index }));
  });
}

function isThere(name: string, { subject: { folder, plugin, path: file } }: ParsedSkill): boolean {
  const [, variable, relative = ''] = /^(?:\$\{CLAUDE_(\w+)\}\/)?(.*)/.exec(name.replaceAll('%20', ' ')) ?? [];
  const own = folder ?? path.dirname(file);
  // A skill that is examined apart from its plugin still lies in it, and a project's skill may mean the project's files.
  const above = ancestry(own).slice(0, 4);
  const bases =
    variable === 'SKILL_DIR' ? [own] : variable && plugin?.root ? [plugin.root] : [...above, plugin?.root ?? own];
  return bases.some((base) => exists(path.resolve(base, relative)));
}

export const missingFile: CuratorRule = {
  id: 'missing-file',
  group: 'quality',
  severity: 'high',
  summary: 'It refers to a file of its own that is not there',
  why: 'Claude will look for the file, fail, and improvise.',
  spares: "Paths in the user's project, files that the skill creates, placeholders, and links inside examples.",
  fix: 'Add the file, or correct the path.',
  inSkill(parsed) {
    const missing = uniqueBy(
      parsed.passages.flatMap((passage) => mentionsIn(passage, parsed)),
      ({ name }) => name,
    )
      .slice(0, MAX_MENTIONS)
      .filter(({ name }) => !isThere(name, parsed));
    return missing.map(({ name, line }) => ({
      ...atLine(parsed, line),
      message: `${excerpt(name, 100)} is not there.`,
    }));
  },
  praise: (parsed) =>
    parsed.passages.some((passage) => mentionsIn(passage, parsed).length > 0) && 'the files that it refers to exist',
};
