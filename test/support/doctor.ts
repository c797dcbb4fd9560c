import { CONFIG, under } from './plugins.js';
import type { Tree } from './tree.js';
import { placeWith, upskillJson } from './upskill.js';

export const SKILLS = `${CONFIG}/skills`;

export function skill(body: string, description = 'Use when asked for a haiku.', ...fields: string[]): Tree {
  return { 'SKILL.md': ['---', 'name: haiku', `description: ${description}`, ...fields, '---', body, ''].join('\n') };
}

export function plugin(files: Tree, manifest: object = {}): Tree {
  const fields = {
    name: 'haiku',
    version: '1.0.0',
    description: 'Writes haiku.',
    author: { name: 'Example' },
    ...manifest,
  };
  return { '.claude-plugin/plugin.json': JSON.stringify(fields, null, 2), ...files };
}

export function hook(event: string, command: string, extra: object = {}): Tree {
  return {
    'hooks/hooks.json': JSON.stringify(
      { hooks: { [event]: [{ hooks: [{ type: 'command', command, ...extra }] }] } },
      null,
      2,
    ),
  };
}

/** Examines a tree as the folder `haiku` of a project. */
export async function reportsOn(files: Tree, ...flags: string[]) {
  const { reports } = await upskillJson(placeWith(under('project/haiku', files)), ['doctor', 'haiku', ...flags]);
  return reports;
}

/** Each finding as "rule severity". */
export function graded(reports): string[] {
  return reports.flatMap(({ findings }) => findings.map(({ rule, severity }) => `${rule} ${severity}`));
}
