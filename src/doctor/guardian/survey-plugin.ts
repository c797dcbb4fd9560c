// What a plugin holds outside its skills.
import path from 'node:path';
import { declaredPaths } from '../../claude/plugins/containment.js';
import { manifestPath } from '../../claude/plugins/manifest.js';
import { descriptionText } from '../../skill/fields.js';
import { parseFrontmatter } from '../../skill/frontmatter.js';
import { entryExists, isFolder, isInside, readText, realPath } from '../../system/files.js';
import { asArray, asObject, asString, type JsonObject, readJson } from '../../system/json.js';
import { wordSet } from '../../system/pattern.js';
import { count } from '../../system/text.js';
import { walk } from '../contents/walk.js';
import { MAX_FILE_BYTES } from '../limits.js';
import type { PluginSubject } from '../subject.js';
import { isPage, isTestFile } from './exposure.js';
import { purposeOf } from './purpose.js';
import { type Judge, Survey, type Surveyed } from './survey.js';

const CONFIGURATIONS = [
  '.claude-plugin/plugin.json',
  'hooks/hooks.json',
  'hooks.json',
  '.mcp.json',
  '.lsp.json',
  'monitors/monitors.json',
  'settings.json',
];
const CONFIGURATION_KEYS = ['hooks', 'mcpServers', 'lspServers', 'monitors'];
const COMPONENT_FOLDERS = ['agents', 'bin', 'commands', 'hooks', 'monitors', 'output-styles', 'workflows'];
const COMPONENT_KEYS = ['agents', 'outputStyles', 'workflows'];
const LOCKFILES = { 'package-lock.json': 'npm ci', 'npm-shrinkwrap.json': 'npm ci', 'bun.lock': 'bun install' };
const MAX_COMPONENTS = 500;
/** Extensions, and whole names. */
const NEVER_RUN =
  wordSet(`md mdx txt json jsonl yaml yml toml lock html css svg csv xml png jpg jpeg gif webp ico pdf mp4
  woff woff2 ttf map gitignore npmignore dockerignore prettierignore gitattributes license licence notice codeowners`);

function namesUnder(keys: string[], declarations: JsonObject[]): string[] {
  return declarations.flatMap((declared) =>
    keys.flatMap((key) => asArray(declared[key]).flatMap((item) => asString(item) ?? [])),
  );
}

function addInstallStep(root: string, files: Set<string>, survey: Survey): void {
  const manifest = path.join(root, 'package.json');
  for (const [name, command] of Object.entries(files.has(manifest) ? LOCKFILES : {})) {
    const file = path.join(root, name);
    if (!files.has(file)) continue;
    survey.found.capabilities.push({ kind: 'command', value: `install: ${command} --ignore-scripts`, file, line: 1 });
    survey.found.texts.push({ file, text: readText(file, MAX_FILE_BYTES) ?? '', exposure: 'automatic' });
    survey.graph.add(manifest, 'reference');
  }
}

/** Returns all of its files, and those that Claude Code loads. */
function queueFiles(
  root: string,
  { plugin, covered }: PluginSubject,
  declarations: JsonObject[],
  survey: Survey,
): { files: string[]; loaded: string[] } {
  const elsewhere = new Set(covered);
  const walked = walk(root, plugin.linkBoundary ?? root, (target) => elsewhere.has(target));
  const files = new Set(walked.files);
  const declared = namesUnder(CONFIGURATION_KEYS, declarations);
  survey.addWalked(walked);
  for (const file of declaredPaths(root, [...CONFIGURATIONS, ...declared])) {
    const isInSkill = entryExists(file) && covered.some((folder) => isInside(file, folder));
    if (files.has(file) || isInSkill) survey.addConfigurationFile(file);
  }
  for (const url of declared.filter((name) => /^https?:/.test(name)))
    survey.found.unread.push({ file: manifestPath(root), reason: `loads a server bundle from ${url}`, canRun: true });
  addInstallStep(root, files, survey);

  const components = declaredPaths(root, [...COMPONENT_FOLDERS, ...namesUnder(COMPONENT_KEYS, declarations)]);
  const loaded: string[] = [];
  for (const file of files) {
    const name = path.basename(file).toLowerCase();
    const isComponent =
      components.some((place) => isInside(file, place)) &&
      name !== 'readme.md' &&
      !isTestFile(path.relative(root, file));
    if (isComponent) loaded.push(file);
    else if (!NEVER_RUN.has(name.split('.').at(-1) ?? '')) survey.graph.add(file, 'unused');
  }
  // Claude Code loads no data file from these folders, and puts bin/ on the PATH.
  for (const file of loaded)
    survey.graph.add(
      file,
      isPage(file) && !file.endsWith('.md') ? 'reference' : 'instructed',
      path.dirname(file) === path.join(root, 'bin'),
    );
  return { files: walked.files, loaded };
}

/** Of its skills, commands and agents. */
function descriptionsOf(components: string[], boundary: string): string[] {
  const realBoundary = realPath(boundary);
  return components
    .map((place) => (isFolder(place) ? path.join(place, 'SKILL.md') : place))
    .filter((file) => file.endsWith('.md') && isInside(realPath(file), realBoundary))
    .slice(0, MAX_COMPONENTS)
    .flatMap(
      (file) => descriptionText(parseFrontmatter(readText(file, MAX_FILE_BYTES) ?? '').fields.description) ?? [],
    );
}

export function surveyPlugin(subject: PluginSubject, judge: Judge): Surveyed {
  const { plugin, listing } = subject;
  const { root } = plugin;
  const survey = new Survey(root ?? subject.path, { plugin: root });
  // Read without the schema: a manifest that is invalid today is one edit from loading.
  const json = root ? readJson(manifestPath(root)) : undefined;
  const manifest = asObject(json?.ok ? json.value : undefined);
  const entry: JsonObject = { ...listing?.entry, ...plugin.entry };
  const catalogue = listing?.marketplace.catalogueFile ?? subject.path;
  survey.addConfiguration(catalogue, readText(catalogue, MAX_FILE_BYTES) ?? '', entry);
  const declarations = [manifest, asObject(manifest.experimental), entry];
  const { files = [], loaded = [] } = root ? queueFiles(root, subject, declarations, survey) : {};
  const summaries = [manifest.description, entry.description].flatMap((summary) => asString(summary) ?? []);
  const components = root ? descriptionsOf([...subject.covered, ...loaded], plugin.linkBoundary ?? root) : [];
  const surveyed = survey.readAll(judge(purposeOf(plugin.prefix, ...summaries, ...components)));

  const ownCatalogue = path.join(root ?? '', '.claude-plugin', 'marketplace.json');
  const passedOver = files.filter((file) => !survey.graph.hasRead(file) && file !== ownCatalogue).length;
  if (root && passedOver > 0)
    surveyed.unread.push({
      file: root,
      reason: `has ${count(passedOver, 'file')} that nothing loads or can run`,
      canRun: false,
    });
  return surveyed;
}
