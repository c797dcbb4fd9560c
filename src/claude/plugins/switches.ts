import { asObject, own } from '../../system/json.js';
import { type Setting, type Settings, setting } from '../settings/layers.js';
import type { Verdict } from '../status.js';
import type { InstallRecord } from './registry.js';
import * as verdicts from './verdicts.js';

/** A plugin's value in the merged `enabledPlugins`. Only `true` switches it on. */
export function pluginSwitch(settings: Settings, id: string): Setting<boolean | string[]> | undefined {
  return setting(settings, (values) => own(values.enabledPlugins, id));
}

/** In the order that plugins load: a key keeps the place of its first mention. */
export function switchedIds({ layers }: Settings): string[] {
  return [...new Set(layers.flatMap(({ values }) => Object.keys(values.enabledPlugins ?? {})))];
}

/** Explains a plugin that nothing enables by a settings file that would have, had it counted. */
export function lostWithVoidedFile({ voided }: Settings, id: string, records: InstallRecord[]): Verdict | undefined {
  const file = voided.find(({ content, scope }) =>
    content
      ? own(asObject(content.enabledPlugins), id) !== undefined
      : records.some((record) => record.scope === scope),
  );
  return file && verdicts.enabledInVoidedFile(id, file.problem);
}
