// Whether what Claude Code installed is what was reviewed.

import { authoredFiles, installedTree } from '../../claude/plugins/cache.js';
import type { Install } from '../../claude/plugins/installs.js';
import { isFolder } from '../../system/files.js';
import { nameSome } from '../../system/text.js';
import { changesBetween, digestOf } from '../../system/tree.js';
import { causeOf } from './check.js';
import { declaresTheSame } from './declarations.js';
import type { ReadyUpdate } from './plan.js';

/** How an install differs from its review, if it does. */
export function mismatchOf(now: Install, { check: { offer }, review }: ReadyUpdate): string | undefined {
  if (offer.isDeclared && now.version !== offer.version) return `it is version ${now.version}, not ${offer.version}`;
  try {
    const changes = changesBetween(authoredFiles(review.after), authoredFiles(installedTree(now.folder)));
    if (changes.length > 0) return `it differs in ${nameSome(changes.map(({ path }) => path))}`;
  } catch (error) {
    return causeOf(error).message.replace(/\.$/, '');
  }
  return declaresTheSame(now.record.entryDeclarations, offer.entry) ? undefined : 'its marketplace entry differs';
}

/** One that could not be reviewed was allowed by name, and is taken as it comes. */
export function strayAmong(newcomers: Install[], { review: { dependencies } }: ReadyUpdate): string | undefined {
  const isAsReviewed = ({ id, folder }: Install): boolean => {
    const reviewed = dependencies.find((dependency) => dependency.id === id);
    if (!reviewed?.sha256) return dependencies.some(({ obstacle }) => obstacle);
    return isFolder(folder) && reviewed.sha256 === digestOf(authoredFiles(installedTree(folder)));
  };
  const stray = newcomers.find((install) => !isAsReviewed(install));
  return stray && `it brought another copy of ${stray.id} along`;
}
