// A plugin's entry for someone else's marketplace or list.

import { GITHUB_COM, serverOf, slugText, splitAddress } from '../git/github-server.js';
import type { Context } from '../system/context.js';
import { InputError } from '../system/errors.js';
import { asString, type JsonObject } from '../system/json.js';
import { shellCommand } from '../system/shell-command.js';
import { type Remote, requireRemote } from './git/remote.js';
import { requireRepository } from './git/tracking.js';
import { plain } from './markdown.js';
import { declared, ENTRY_COMPONENTS, type Project, type Unit } from './project.js';
import { releasesOf } from './versions/releases.js';

const COPIED = ['description', 'author', 'homepage', 'license', 'keywords', 'category'];

export interface Listing {
  entry: JsonObject;
  /** One line for a list in Markdown. */
  markdown: string;
}

/** Other people have no key for the author's ssh address, and Claude Code does not fall back from one. */
function publicAddress({ url, slug }: Remote): string {
  const parts = splitAddress(url);
  if (!parts)
    throw new InputError(
      'no-remote',
      `The remote is ${url}, which others cannot reach. Run: ${shellCommand('upskill publish github')}`,
    );
  if (/^https?:/.test(url)) return url;
  return `https://${parts.host}${slug ? `/${slugText(slug)}.git` : parts.pathname}`;
}

export async function listingOf(project: Project, unit: Unit, isPinned: boolean, context: Context): Promise<Listing> {
  const repository = await requireRepository(project, context);
  const remote = await requireRemote(repository, serverOf(context.env));
  const [url, folder] = [publicAddress(remote), repository.nameOf(unit.root)];
  const [release] = isPinned ? await releasesOf(repository, project, unit) : [];
  if (isPinned && !release)
    throw new InputError(
      'not-released',
      `${unit.name} has no release to pin. Run: ${shellCommand('upskill publish release')}`,
    );
  const place = folder
    ? { source: 'git-subdir', url, path: folder }
    : remote.slug && splitAddress(url)?.host === GITHUB_COM
      ? { source: 'github', repo: slugText(remote.slug) }
      : { source: 'url', url };
  const keys = [...COPIED, ...(unit.manifest ? [] : ['version', ...ENTRY_COMPONENTS])];
  const page = url.replace(/\.git$/, '') + (folder && remote.slug ? `/tree/HEAD/${folder}` : '');
  const description = asString(declared(unit, 'description'));
  const link = encodeURI(page).replaceAll('(', '%28').replaceAll(')', '%29');
  return {
    entry: {
      name: unit.name,
      source: { ...place, ...(release && { ref: release.tag, sha: release.commit }) },
      ...Object.fromEntries(keys.map((key) => [key, declared(unit, key)]).filter(([, value]) => value !== undefined)),
    },
    markdown: `- [${plain(unit.name)}](${link})${description ? ` - ${plain(description)}` : ''}`,
  };
}
