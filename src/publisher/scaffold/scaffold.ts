// From loose skills to a plugin that installs by itself.

import path from 'node:path';
import { stateStep } from '../../changes/steps/state.js';
import { locate } from '../../claude/locations.js';
import { readsAsAnthropics } from '../../claude/plugins/names.js';
import type { Found } from '../../claude/skill.js';
import { serverOf } from '../../git/github-server.js';
import { Repository } from '../../git/repository.js';
import { decodeText } from '../../skill/encoding.js';
import { parseSkillFile } from '../../skill/skill-file.js';
import type { Context } from '../../system/context.js';
import { InputError } from '../../system/errors.js';
import { entryExists, exists } from '../../system/files.js';
import { asString } from '../../system/json.js';
import { commandFor } from '../../system/shell-command.js';
import { readState } from '../../system/state.js';
import { editStep } from '../edits.js';
import { findRemote } from '../git/remote.js';
import { oneLine } from '../markdown.js';
import type { ShownStep, StagePlan, Warning } from '../plan.js';
import { skillsOf } from '../project.js';
import { FIRST_VERSION } from '../versions/next-version.js';
import { NOTES_FILE, notesFilesIn, notesPlace, openingNotes, withSection } from '../versions/notes.js';
import { planCopies } from './copies.js';
import { type Details, hasFile, LICENCE_FILE, parseAuthor } from './details.js';
import { GITIGNORE, installAddress, type ReadmeFacts, readme } from './documents.js';
import { licenceText } from './licences.js';
import { type Addition, manifestsFor, marketplaceNameAt } from './manifests.js';
import { requireRoomForSkills, type Site } from './site.js';
import { bytesOf, frontmatterAsWritten, type SkillCopy } from './skill-files.js';

const HOW_IT_IS_SAVED = ['utf-16', 'not-utf-8', 'bare-cr'];

export interface ScaffoldRequest {
  site: Site;
  skills: SkillCopy[];
  details: Required<Omit<Details, 'license'>> & Details;
  moves: boolean;
  hasWatermark: boolean;
}

async function addressOf({ project }: Site, context: Context): Promise<string | undefined> {
  if (!exists(path.join(project.root, '.git'))) return undefined;
  const remote = await findRemote(new Repository(project.root, context), serverOf(context.env));
  return remote && installAddress(remote.url, remote.slug);
}

function skillsInPlace({ site, details: { name } }: ScaffoldRequest): Found[] {
  return skillsOf(site.unit ?? { name, root: site.root }).filter(({ verdict }) => !verdict);
}

/** The README is for people, so it takes the words as their author saw them. */
function descriptionOf({ file, path: at }: Found): string | undefined {
  if (!file?.losses.some(({ code }) => HOW_IT_IS_SAVED.includes(code))) return file?.description;
  return asString(frontmatterAsWritten(decodeText(bytesOf(at))).fields.description);
}

function skillsToList(request: ScaffoldRequest): ReadmeFacts['skills'] {
  const {
    skills,
    details: { name },
  } = request;
  const all = new Map([
    ...skillsInPlace(request).map((skill) => [skill.id, descriptionOf(skill)] as const),
    ...skills.map((skill) => [`${name}:${skill.name}`, asString(skill.frontmatter.fields.description)] as const),
  ]);
  return [...all].map(([command, description]) => ({ command, description }));
}

/** The copy is byte for byte, so what Claude Code cannot read in the original it cannot read there either. */
function readingWarnings({ name, file }: SkillCopy, root: string): Warning[] {
  const read = parseSkillFile(bytesOf(file));
  const faults = read.ok ? read.value.losses.map(({ message }) => message) : [`It ${read.detail}.`];
  if (read.ok && !read.value.description && faults.length === 0) faults.push('It has no description.');
  const next = commandFor('upskill doctor', path.join(root, 'skills', name));
  return faults
    .slice(0, 1)
    .map((fault) => ({ code: 'skill-fault', message: `${name}: ${fault} Afterwards, run: ${next}` }));
}

async function documentsFor(request: ScaffoldRequest, warnings: Warning[], context: Context): Promise<Addition[]> {
  const { site, details, hasWatermark } = request;
  const { root, project, unit } = site;
  const { name, description, license: licence } = details;
  const documents: Addition[] = [];
  const add = (folder: string, fileName: string, text: string): void =>
    void documents.push({ file: path.join(folder, fileName), text });
  if (!hasFile([root], /^readme(\.|$)/i)) {
    const [marketplace, address] = [marketplaceNameAt(site, name), await addressOf(site, context)];
    add(
      root,
      'README.md',
      readme({ name, description, marketplace, address, skills: skillsToList(request), licence, hasWatermark }),
    );
  }
  const notes = unit
    ? notesPlace(project, unit)
    : { file: notesFilesIn(root)[0] ?? path.join(root, NOTES_FILE), prefix: '' };
  if (!entryExists(notes.file)) {
    const version = unit?.version ?? FIRST_VERSION;
    const draft = openingNotes(version);

    add(root, NOTES_FILE, withSection(undefined, { version, prefix: notes.prefix, draft, now: context.now() }));
  }
  if (licence && !hasFile([root], LICENCE_FILE)) {
    const text = licenceText(licence, parseAuthor(details.author).name, context.now());
    if (text) add(root, 'LICENSE', text);
    else warnings.push({ code: 'no-license-text', message: `upskill has no text for ${licence}. Add a LICENSE file.` });
  }
  if (!entryExists(path.join(project.root, '.gitignore'))) add(project.root, '.gitignore', GITIGNORE);
  return documents;
}

export async function planScaffold(request: ScaffoldRequest, context: Context): Promise<StagePlan> {
  const { site, skills, details, moves, hasWatermark } = request;
  const { name, license } = details;
  requireRoomForSkills(site, skills);
  if (skills.length > 0 && site.unit?.entry?.skills !== undefined && !site.unit.manifest)
    throw new InputError(
      'bad-folder',
      `The entry of ${name} lists its skills one by one. Add it there yourself, or give a new --name.`,
    );
  const copying = planCopies(skills, site.root, moves);
  const warnings = skills.flatMap((skill) => [...skill.warnings, ...readingWarnings(skill, site.root)]);
  for (const { id, path: at, file } of skillsInPlace(request)) {
    const loss = file?.losses.find(({ code }) => HOW_IT_IS_SAVED.includes(code));
    if (loss)
      warnings.push({ code: 'skill-fault', message: `${id}: ${loss.message} Run: ${commandFor('upskill fix', at)}` });
  }
  if (readsAsAnthropics(name))
    warnings.push({
      code: 'name-warned',
      message: `claude plugin validate --strict fails on ${name}, since it reads as one of Anthropic's own.`,
    });
  const facts = {
    name,
    description: oneLine(details.description, 1024),
    author: parseAuthor(details.author),
    license,
    hasWatermark,
  };
  const files = [...manifestsFor(site, facts), ...(await documentsFor(request, warnings, context))];
  const fileSteps = files.map(
    ({ file, added }): ShownStep => ({
      action: added ? 'edit' : 'create',
      target: file,
      detail: added ? `add ${added}` : path.basename(file) === 'LICENSE' ? license : undefined,
    }),
  );
  const steps = [...fileSteps, ...copying.shown];
  const { config } = locate(context, context.env);
  const isRemembered = readState(config).state.watermark.enabled === hasWatermark;
  const remembering = isRemembered
    ? undefined
    : stateStep(config, [{ key: ['watermark', 'enabled'], value: hasWatermark }]);
  const detail = `remember watermark.enabled: ${hasWatermark}`;
  const version = site.unit?.version ?? FIRST_VERSION;
  return {
    title: `${site.unit ? 'Complete' : 'Make'} the plugin ${name} ${version} in ${site.root}`,
    root: site.project.root,
    steps: remembering ? [...steps, { action: 'edit', target: remembering.path, detail }] : steps,
    warnings,
    fields: {
      plugin: name,
      version,
      path: site.root,
      marketplace: marketplaceNameAt(site, name),
      skills: skills.map((skill) => skill.name),
    },
    outcome:
      steps.length > 0
        ? `${name} is scaffolded. To try it: ${commandFor('upskill try', site.root)}`
        : `${name} lacks nothing.`,
    changes: [[...copying.copies, ...files.map(editStep), ...(remembering ? [remembering] : []), ...copying.removals]],
  };
}
