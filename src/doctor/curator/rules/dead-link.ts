import path from 'node:path';
import { groupBy, uniqueBy } from '../../../system/collections.js';
import { exists, isInside } from '../../../system/files.js';
import { lineFinder } from '../../../system/lines.js';
import { matchesOf } from '../../../system/pattern.js';
import { count, excerpt } from '../../../system/text.js';
import { readOutline } from '../../../text/outline.js';
import type { Hit } from '../../finding.js';
import { isSample, type OwnText, ownTexts } from '../own-texts.js';
import type { CuratorRule } from '../rule.js';

const MAX_LINKS = 500;
const REFERENCE_FOLDER = /^references?[\\/]/;
/** Its links are meant for the place that it is copied to. */
const TEMPLATE = /template|^assets[\\/]/i;
const PAGE_NAME = /(?<![\p{L}\d_.-])[\p{L}\d_.-]{1,200}\.md\b/u;
const CODE_SPAN = /`{1,2}[^`\n]{1,2000}`{1,2}/g;
/** A relative link to a page or a script. An image does not count, since Claude does not follow it. */
const LINK = /\]\(((?![/#~]|www\.)[\p{L}\d_.%/-]{1,200}\.(?:md|sh|py|[mc]?[jt]s|json|ya?ml|txt))[#) ]/u;
const PLACEHOLDER = /\b(?:foo|bar|example|my|your|name|path|file(?:name)?|link|url|xxx?|nnn+)\b[-_./]|\.\.\.|yyyy/i;

/** The pages in `references`, those that the main file names, and those that any of these name. */
function referencePages([main, ...others]: OwnText[], folder: string): OwnText[] {
  const inFolder = ({ file }: OwnText): string => path.relative(folder, file);
  const pages = others.filter(
    (page) => page.file.endsWith('.md') && !isSample(page.file, folder) && !TEMPLATE.test(inFolder(page)),
  );
  const byName = groupBy(pages, ({ file }) => path.basename(file));
  const reached = new Set([main ?? [], pages.filter((page) => REFERENCE_FOLDER.test(inFolder(page)))].flat());
  for (const { text } of reached) {
    for (const [name] of matchesOf(PAGE_NAME, text)) {
      for (const page of byName.get(name) ?? []) reached.add(page);
      byName.delete(name);
    }
  }
  return [...reached].slice(1);
}

function linksIn(text: string): { name: string; line: number }[] {
  if (!LINK.test(text)) return [];
  const links = readOutline(text)
    .filter(({ kind }) => kind !== 'code')
    .flatMap((passage) => {
      const prose = passage.text.replace(CODE_SPAN, '');
      const lineAt = lineFinder(prose, passage.line);
      return matchesOf(LINK, prose).map(({ 1: name = '', index }) => ({ name, line: lineAt(index) }));
    });
  return uniqueBy(links, ({ name }) => name)
    .filter(({ name }) => !PLACEHOLDER.test(name))
    .slice(0, MAX_LINKS);
}

function deadLinkIn({ file, text }: OwnText, folder: string, boundary: string): Hit[] {
  const dead = linksIn(text).filter(({ name }) => {
    // Claude tries the skill's folder too. What lies outside may be there once the skill is installed.
    const targets = [path.dirname(file), folder, boundary].map((base) =>
      path.resolve(base, name.replaceAll('%20', ' ')),
    );
    return isInside(targets[0] ?? '', boundary) && !targets.some(exists);
  });
  const [first] = dead;
  if (!first) return [];
  const others = dead.length > 1 ? `, and the same goes for ${count(dead.length - 1, 'more link')} in this file` : '';
  const message = `${excerpt(first.name, 100)} is not there${others}.`;
  return [{ file, line: first.line, evidence: text.split('\n', first.line).at(-1), message }];
}

export const deadLink: CuratorRule = {
  id: 'dead-link',
  group: 'quality',
  severity: 'medium',
  summary: 'A reference file links to a file that is not there',
  why: 'Claude is sent to the page, follows its link, and finds nothing.',
  spares:
    'Pages outside `references` that the skill never names, templates and examples, links in code, images, placeholders, and links that leave the skill or its plugin.',
  fix: 'Add the file, or correct the link.',
  inSkill(parsed) {
    const { folder, plugin } = parsed.subject;
    if (!folder) return [];
    return referencePages(ownTexts(parsed), folder).flatMap((page) => deadLinkIn(page, folder, plugin?.root ?? folder));
  },
};
