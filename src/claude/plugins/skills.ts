import path from 'node:path';
import { uniqueBy } from '../../system/collections.js';
import { exists, isFolder } from '../../system/files.js';
import { asArray } from '../../system/json.js';
import { compareNames } from '../../system/text.js';
import { load, SKILL_FILE } from '../discovery/load.js';
import { findSkillFiles } from '../discovery/search.js';
import { type Slot, scanSkillsFolder } from '../discovery/skills-folder.js';
import type { Found } from '../skill.js';
import { ignored, type Problem, type Verdict } from '../status.js';
import { declaredPaths, inPlugin } from './containment.js';
import { type Plugin, SKILLS_DIR_MARKETPLACE } from './plugin.js';
import { splitPluginId } from './registry.js';

const INSIDE_MANIFEST_FOLDER = ignored(
  'inside-claude-plugin',
  'It is inside .claude-plugin/, where Claude Code reads only the manifest.',
  "Move skills/ up to the plugin's root.",
);
const ROOT_SKILL_HIDDEN = ignored(
  'root-skill-hidden',
  "A SKILL.md at a plugin's root loads only if the plugin has no other place for skills.",
  'Add "./" to "skills" in plugin.json.',
);

function hiddenBy(skillFile: string): Verdict {
  const message = `${skillFile} makes its whole folder one skill, which hides the skills beside it.`;
  return ignored('beside-skill-file', message, 'Move that file into a folder of its own.');
}

/** Each is one skill if it holds a SKILL.md, and otherwise a folder of skills. */
function skillPlaces(root: string, { manifest, entry }: Plugin): string[] {
  const standard = path.join(root, 'skills');
  const fromEntry = declaredPaths(root, entry?.skills).filter(isFolder);
  // Plugins that share a marketplace's root each take only the skills that their entry lists.
  const sharesRoot = entry?.source === './' || entry?.source === '.';
  if (sharesRoot && fromEntry.length > 0) return fromEntry.includes(root) ? [standard, ...fromEntry] : fromEntry;

  const declared = manifest ?? entry;
  const isOneSkill = !exists(standard) && declared?.skills === undefined && exists(path.join(root, SKILL_FILE));
  return [isOneSkill ? root : standard, ...declaredPaths(root, manifest?.skills), ...fromEntry].filter(isFolder);
}

function idFor(name: string, { prefix }: Plugin): string {
  return `${prefix}:${name.replace(/[^\w-]/g, '-')}`;
}

function toFound(slot: Slot, plugin: Plugin): Found {
  return load(inPlugin(plugin, 'skill', idFor(slot.name, plugin), slot));
}

/** A skill that is pointed at directly takes its id from `name`. */
function directSkill(folder: string, plugin: Plugin, verdict?: Verdict): Found {
  const found = toFound({ name: path.basename(folder), path: path.join(folder, SKILL_FILE), verdict }, plugin);
  const name = found.file?.nameIsText ? found.file.name?.trim() : undefined;
  const prefix = `${plugin.prefix}:`;
  return name ? { ...found, id: idFor(name.startsWith(prefix) ? name.slice(prefix.length) : name, plugin) } : found;
}

function skillsAt(place: string, root: string, plugin: Plugin, problems: Problem[]): Found[] {
  const skillFile = path.join(place, SKILL_FILE);
  const isOneSkill = exists(skillFile);
  if (isOneSkill && place !== path.join(root, 'skills')) return [directSkill(place, plugin)];
  // At the root, other folders and files are the plugin's other parts rather than near misses.
  const slots = scanSkillsFolder(place, problems).filter(
    (slot) => slot.path !== skillFile && !(place === root && slot.verdict),
  );
  const found = slots
    .map((slot) => toFound(isOneSkill ? { ...slot, verdict: hiddenBy(skillFile) } : slot, plugin))
    .sort((a, b) => compareNames(a.id, b.id));
  return isOneSkill ? [directSkill(place, plugin), ...found] : found;
}

function nearMisses(root: string, plugin: Plugin): Found[] {
  const misfiled = findSkillFiles(path.join(root, '.claude-plugin', 'skills')).map((file) =>
    toFound({ name: path.basename(path.dirname(file)), path: file, verdict: INSIDE_MANIFEST_FOLDER }, plugin),
  );
  const mayHideRoot = asArray(plugin.entry?.skills).length === 0 && exists(path.join(root, SKILL_FILE));
  return mayHideRoot ? [...misfiled, directSkill(root, plugin, ROOT_SKILL_HIDDEN)] : misfiled;
}

export function pluginSkills(plugin: Plugin, problems: Problem[]): Found[] {
  const { root } = plugin;
  if (!root) return [];
  const inPlaces = [...new Set(skillPlaces(root, plugin))].flatMap((place) => skillsAt(place, root, plugin, problems));
  // A file can be reached twice, and be a near miss by one route but load by the other.
  const loadable = new Set(inPlaces.filter(({ verdict }) => !verdict).map((found) => found.path));
  // Among the user's skills, the root file is a plain skill already.
  const plainSkill = splitPluginId(plugin.id).marketplace === SKILLS_DIR_MARKETPLACE && path.join(root, SKILL_FILE);
  const kept = [...inPlaces, ...nearMisses(root, plugin)].filter(
    (found) => found.path !== plainSkill && !(found.verdict && loadable.has(found.path)),
  );
  return uniqueBy(kept, (found) => found.path);
}
