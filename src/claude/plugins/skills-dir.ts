// Folders among the user's or a project's skills that have a manifest, and so are plugins.
import path from 'node:path';
import { entriesOf } from '../../system/files.js';
import { SKILL_FILE } from '../discovery/load.js';
import { localRoots } from '../discovery/local.js';
import { reservedFolder } from '../discovery/names.js';
import { marketplacePolicy, pluginOnlyPolicy } from '../settings/policy.js';
import type { Setup } from '../setup.js';
import type { Found, Source } from '../skill.js';
import type { Verdict } from '../status.js';
import { hasManifest, manifestPath, readManifest } from './manifest.js';
import { type Plugin, SKILLS_DIR_MARKETPLACE } from './plugin.js';
import { hooksVerdict } from './runtime.js';
import { pluginSwitch } from './switches.js';
import * as verdicts from './verdicts.js';

function placeVerdict(
  id: string,
  skillsFolder: string,
  source: Source,
  { locations, userState }: Setup,
): Verdict | undefined {
  if (source === 'local') return undefined;
  const project = path.dirname(path.dirname(skillsFolder));
  if (project !== locations.cwd) return verdicts.notInWorkingFolder(id, project);
  return userState.isTrusted ? undefined : verdicts.untrustedProject(id);
}

function open(root: string, source: Source, setup: Setup): { plugin: Plugin; claimsName: boolean } {
  const { settings } = setup;
  const read = readManifest(root);
  const manifest = read.ok ? read.value : undefined;
  const prefix = manifest?.name ?? path.basename(root);
  const id = `${prefix}@${SKILLS_DIR_MARKETPLACE}`;
  const switched = pluginSwitch(settings, id);
  const isOn = switched ? switched.value === true : manifest?.defaultEnabled !== false;
  const unseen =
    (read.ok ? undefined : verdicts.invalidManifest(id, manifestPath(root), read)) ??
    hooksVerdict(id, { root, manifest })?.fault ??
    reservedFolder(path.basename(root)) ??
    pluginOnlyPolicy(settings) ??
    marketplacePolicy(settings, { source: SKILLS_DIR_MARKETPLACE }) ??
    placeVerdict(id, path.dirname(root), source, setup);
  const disabled = isOn
    ? undefined
    : verdicts.disabled(id, switched?.file ?? manifestPath(root), switched?.scope ?? 'user');
  const plugin: Plugin = {
    id,
    prefix,
    root,
    path: read.ok ? root : manifestPath(root),
    manifest,
    version: manifest?.version,
    records: [],
    switchedIn: switched?.file,
    verdict: unseen ?? disabled,
  };
  return { plugin, claimsName: !unseen };
}

/** A plugin's root SKILL.md is a plain skill, which goes only when settings say `false` to the plugin. */
export function dropRootSkills(found: Found[], plugins: Plugin[], { settings }: Setup): Found[] {
  const dropped = new Map<string, Verdict>();
  for (const { id, root } of plugins) {
    const switched = pluginSwitch(settings, id);
    if (root && switched?.value === false)
      dropped.set(path.join(root, SKILL_FILE), verdicts.disabled(id, switched.file, switched.scope));
  }
  if (dropped.size === 0) return found;
  return found.map((item) => ({ ...item, verdict: item.verdict ?? dropped.get(item.path) }));
}

/** In the file system's order, as Claude Code has them. An installed plugin keeps its name even when disabled. */
export function findSkillsDirPlugins(setup: Setup, installed: Plugin[]): Plugin[] {
  const holdsName = ({ switchedIn, fault }: Plugin): boolean => switchedIn !== undefined && !fault;
  const nameOwners = new Map(installed.filter(holdsName).map((plugin) => [plugin.prefix, plugin]));
  const plugins: Plugin[] = [];
  for (const { folder, origin } of localRoots(setup, 'skills')) {
    if (origin.source === 'managed' || origin.addedFolder) continue;
    for (const { name } of entriesOf(folder)) {
      const root = path.join(folder, name);
      if (name.startsWith('.') || !hasManifest(root)) continue;
      const { plugin, claimsName } = open(root, origin.source, setup);
      const owner = nameOwners.get(plugin.prefix);
      if (claimsName && owner) plugin.verdict = verdicts.nameTaken(plugin.id, owner.id, owner.path);
      else if (claimsName) nameOwners.set(plugin.prefix, plugin);
      plugins.push(plugin);
    }
  }
  return plugins;
}
