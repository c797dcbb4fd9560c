// Whether installed_plugins.json can be used and written, with an error that says why not.
import { InputError } from '../../system/errors.js';
import { asObject, readJson } from '../../system/json.js';
import { type InstallRecord, readRegistry, registryPath } from './registry.js';

const WRITABLE_FORMAT = 2;

function formatOf(pluginsRoot: string): unknown {
  const json = readJson(registryPath(pluginsRoot), { marks: 'none' });
  return json.ok ? asObject(json.value).version : undefined;
}

/** The records, or an error that says why nothing can be done with them. */
export function requireRegistry(pluginsRoot: string): Map<string, InstallRecord[]> {
  const registry = readRegistry(pluginsRoot);
  if (registry.ok) return registry.value;
  const [file, format] = [registryPath(pluginsRoot), formatOf(pluginsRoot)];
  if (typeof format === 'number' && format > WRITABLE_FORMAT)
    throw new InputError(
      'registry-unknown',
      `${file} has format ${format}, which this upskill does not know. It was left alone. Update upskill.`,
    );
  throw new InputError(
    'registry-unreadable',
    `${file} ${registry.detail}. Claude Code cannot read it either. It was left alone: correct it, or put back a copy.`,
  );
}

export function requireWritableRegistry(pluginsRoot: string): void {
  requireRegistry(pluginsRoot);
  if (formatOf(pluginsRoot) !== 1) return;
  throw new InputError(
    'registry-unknown',
    `${registryPath(pluginsRoot)} has an old format, and was left alone. To have Claude Code convert it, run: claude plugin list`,
  );
}
