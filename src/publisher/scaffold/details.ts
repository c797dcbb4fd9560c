// A plugin's name, description, author and licence: what is given, what is there, and what can be suggested.
import path from 'node:path';
import { Repository } from '../../git/repository.js';
import type { Context } from '../../system/context.js';
import { InputError } from '../../system/errors.js';
import { entriesOf } from '../../system/files.js';
import { asObject, asString } from '../../system/json.js';
import { gist, oneLine } from '../markdown.js';
import { declared, skillsOf } from '../project.js';
import { LICENCES, licenceId } from './licences.js';
import { whyNotName } from './names.js';
import type { Site } from './site.js';
import type { SkillCopy } from './skill-files.js';

export const DEFAULT_LICENCE = 'MIT';

export interface Details {
  name?: string;
  description?: string;
  /** "Name", or "Name <email>". */
  author?: string;
  license?: string;
}

export function checkName(name: string): string {
  const fault = whyNotName(name);
  if (!fault) return name;
  throw new InputError('bad-name', `A plugin cannot be called "${name}". ${fault} Give another with --name.`);
}

export function checkLicence(given: string): string {
  const id = licenceId(given);
  if (id) return id;
  throw new InputError('bad-license', `"${given}" is not an SPDX licence identifier. Try: ${LICENCES.join(', ')}.`);
}

export function parseAuthor(text: string): { name: string; email?: string } {
  const [, name = '', email] = /^(.*?)\s*(?:<([^<>\s]+@[^<>\s]+)>)?$/.exec(oneLine(text)) ?? [];
  return { name: name || (email ?? ''), email };
}

export function hasFile(folders: string[], shape: RegExp): boolean {
  return folders.some((folder) => entriesOf(folder).some(({ name }) => shape.test(name)));
}

export const LICENCE_FILE = /^(licen[cs]e|copying|unlicense)\b/i;

/** What the plugin already says. It is never replaced. */
export function statedDetails({ unit }: Site): Details {
  if (!unit) return {};
  const author = declared(unit, 'author');
  return {
    name: unit.entry || unit.manifest?.name ? unit.name : undefined,
    description: asString(declared(unit, 'description')) || undefined,
    author: asString(asObject(author).name) ?? asString(author),
    license: asString(declared(unit, 'license')),
  };
}

/** The default licence is offered only for skills that have no terms of their own. */
function suggestedLicence(skills: SkillCopy[]): string | undefined {
  const stated = new Set(skills.map(({ frontmatter }) => asString(frontmatter.fields.license)));
  const [only] = stated;
  if (stated.size === 1 && only) return licenceId(only);
  const hasTerms = skills.some(({ plugin, folder }) => plugin || (folder && hasFile([folder], LICENCE_FILE)));
  return stated.size > 1 || hasTerms ? undefined : DEFAULT_LICENCE;
}

export async function suggestedDetails(site: Site, skills: SkillCopy[], context: Context): Promise<Details> {
  const present = skillsOf(site.unit ?? { name: 'plugin', root: site.root }).filter(({ verdict }) => !verdict);
  const all = new Map([
    ...present.map(({ id, file }) => [id.slice(id.indexOf(':') + 1), file?.description] as const),
    ...skills.map(({ name, frontmatter }) => [name, asString(frontmatter.fields.description)] as const),
  ]);
  const [only] = all.values();
  const gitName = await new Repository(context.cwd, context).config('user.name').catch(() => undefined);
  const skillAuthor = asString(asObject(skills[0]?.frontmatter.fields.metadata).author);
  return {
    description:
      all.size === 1
        ? only && gist(only)
        : all.size > 1
          ? oneLine(`Skills for Claude Code: ${[...all.keys()].join(', ')}`)
          : undefined,
    author: context.env.GIT_AUTHOR_NAME || gitName || skillAuthor,
    license: suggestedLicence(skills),
  };
}

/** One skill lends its name. Several take their folder's. */
export function suggestedName(skills: SkillCopy[], out: string | undefined): string | undefined {
  return skills.length === 1 ? skills[0]?.name : out && path.basename(out);
}
