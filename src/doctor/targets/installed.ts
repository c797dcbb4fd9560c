// What the user has, as subjects.
import path from 'node:path';
import type { Library } from '../../claude/library.js';
import { marketplaceFinder } from '../../claude/plugins/marketplaces.js';
import { type Plugin, SKILLS_DIR_MARKETPLACE } from '../../claude/plugins/plugin.js';
import { splitPluginId } from '../../claude/plugins/registry.js';
import type { Skill } from '../../claude/skill.js';
import { groupBy } from '../../system/collections.js';
import { asObject, readJson } from '../../system/json.js';
import {
  hasOwnFile,
  type Listing,
  type Owner,
  pluginSubject,
  type SkillSubject,
  type Subject,
  skillSubject,
} from '../subject.js';

export interface Installed {
  skill(skill: Skill): SkillSubject;
  /** Its skills, then the plugin itself. */
  plugin(plugin: Plugin): Subject[];
  all(): Subject[];
  listing(id: string): Listing | undefined;
}

/** The skills that `npx skills` has fetched from other people. */
function fetchedNames({ setup: { locations } }: Library): Set<string> {
  const lockFiles = [
    path.join(locations.home, '.agents', '.skill-lock.json'),
    ...locations.walk.map((folder) => path.join(folder, 'skills-lock.json')),
  ];
  return new Set(
    lockFiles.flatMap((file) => {
      const json = readJson(file);
      return json.ok ? Object.keys(asObject(asObject(json.value).skills)) : [];
    }),
  );
}

/** A plugin that was dropped into a skills folder could be anyone's. */
function ownerOfPlugin({ id }: Plugin): Owner {
  return splitPluginId(id).marketplace === SKILLS_DIR_MARKETPLACE ? 'unknown' : 'stranger';
}

export function installedIn(library: Library): Installed {
  const fetched = fetchedNames(library);
  const findMarketplace = marketplaceFinder({ ...library.setup, problems: [] });
  const skillsOf = groupBy(library.skills.filter(hasOwnFile), ({ plugin }) => plugin);

  function skill(found: Skill): SkillSubject {
    const { id, plugin, status, reason } = found;
    const owner = plugin ? ownerOfPlugin(plugin) : fetched.has(id) ? 'stranger' : 'user';
    return skillSubject({ ...found, verdict: reason ? { ...reason, status } : undefined }, owner);
  }

  function listing(id: string): Listing | undefined {
    const { name, marketplace: marketplaceName } = splitPluginId(id);
    const { marketplace } = findMarketplace(marketplaceName);
    const entry = marketplace?.catalogue.ok ? marketplace.catalogue.value.entries.get(name) : undefined;
    return marketplace && entry && { entry, marketplace };
  }

  function plugin(found: Plugin): Subject[] {
    const skills = (skillsOf.get(found) ?? []).map(skill);
    const inSkillsFolder = (skillsOf.get(undefined) ?? []).filter((other) => path.dirname(other.path) === found.root);
    const covered = [...skills, ...inSkillsFolder.map((other) => ({ ...skill(other), folder: undefined }))];
    const listed = listing(found.id);
    // The catalogue may have moved on since a copy was installed, so it is no evidence against that copy.
    const isCurrent = listed?.marketplace.isReadInPlace && typeof listed.entry.source === 'string';
    return found.root
      ? [...skills, pluginSubject(found, covered, ownerOfPlugin(found), isCurrent ? listed : undefined)]
      : [];
  }

  return {
    skill,
    plugin,
    listing,
    all: () => [...(skillsOf.get(undefined) ?? []).map(skill), ...library.plugins.flatMap(plugin)],
  };
}
