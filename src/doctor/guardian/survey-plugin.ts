// What a plugin holds outside its skills.
import path from 'node:path';
import { declaredPaths } from '../../claude/plugins/containment.js';
import { manifestPath } from '../../claude/plugins/manifest.js';
import { languageNamed } from '../../code/language.js';
import { entryExists, isInside, readText } from '../../system/files.js';
import { asArray, asObject, asString, type JsonObject, readJson } from '../../system/json.js';
import { count } from '../../system/text.js';
import { walk } from '../contents/walk.js';
import { MAX_FILE_BYTES } from '../limits.js';
import type { PluginSubject } from '../subject.js';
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
const [MAX_DOCUMENTS, MAX_DOCUMENT_BYTES] = [100, 100_000];
const NEVER_RUN =
  /\.(md|mdx|txt|json|jsonl|ya?ml|toml|lock|html|css|svg|csv|xml|png|jpe?g|gif|webp|ico|pdf|mp4|woff2?|ttf|map)$|(^|[\\/])(\.\w+ignore|\.gitattributes|licen[cs]e|notice|codeowners)$/i;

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
    survey.add(manifest, 'reference');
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
    const isScript = languageNamed(path.extname(file).slice(1)) !== undefined;
    const isComponent =
      components.some((place) => isInside(file, place)) &&
      !/readme\.md$|[\\/](tests?|__tests__)[\\/]|[._]test\.\w+$/i.test(file);
    if (isComponent) loaded.push(file);
    else if (isScript || !NEVER_RUN.test(file)) survey.add(file, 'unused');
  }
  for (const file of loaded) survey.add(file, 'instructed');
  return { files: walked.files, loaded };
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
  // A plugin has no main file, so its agents and other documents say what it deals in.
  const documents = loaded
    .filter((file) => file.endsWith('.md'))
    .slice(0, MAX_DOCUMENTS)
    .map((file) => readText(file, MAX_DOCUMENT_BYTES) ?? '');
  const summary = [manifest.description, entry.description].map(asString).join(' ');
  const surveyed = survey.readAll(judge(purposeOf(plugin.prefix, summary, documents.join('\n'))));

  const ownCatalogue = path.join(root ?? '', '.claude-plugin', 'marketplace.json');
  const passedOver = files.filter((file) => !survey.hasRead(file) && file !== ownCatalogue).length;
  if (root && passedOver > 0)
    surveyed.unread.push({
      file: root,
      reason: `has ${count(passedOver, 'file')} that nothing loads or can run`,
      canRun: false,
    });
  return surveyed;
}
