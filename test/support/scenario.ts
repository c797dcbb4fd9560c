import fs from 'node:fs';
import path from 'node:path';
import { expandRoot, type Tree, writeTree } from './tree.js';

/** What a scenario adds to a stock session: entries by id, in listing order, and the typable ids, sorted. */
export interface Outcome {
  listing: Record<string, string>;
  invocable: string[];
}

export interface Scenario {
  about?: string;
  cwd?: string;
  env?: Record<string, string>;
  model?: string;
  /** Folders passed as `--add-dir`, relative to the root. */
  addDirs?: string[];
  /** Its order is the file system's, so a recording cannot fix it. */
  unordered?: boolean;
  files?: Tree;
  expected?: Outcome;
}

/** Where a session starts. `env` is the whole environment. */
export interface Place {
  root: string;
  home: string;
  cwd: string;
  env: Record<string, string>;
}

export const SCENARIO_FOLDER = path.join(import.meta.dirname, '..', 'scenarios');

export function scenarioFiles(): string[] {
  return fs.readdirSync(SCENARIO_FOLDER).map((name) => path.join(SCENARIO_FOLDER, name));
}

export function readScenario(file: string): Scenario {
  return JSON.parse(fs.readFileSync(file, 'utf8'));
}

export function materialize(scenario: Scenario, root: string): Place {
  writeTree(root, scenario.files ?? {});
  const home = path.join(root, 'home');
  const cwd = path.join(root, scenario.cwd ?? 'project');
  for (const folder of [home, cwd]) fs.mkdirSync(folder, { recursive: true });
  const env: Record<string, string> = {
    HOME: home,
    PATH: [path.dirname(process.execPath), '/usr/bin', '/bin'].join(path.delimiter),
  };
  for (const [name, value] of Object.entries(scenario.env ?? {})) env[name] = expandRoot(value, root);
  return { root, home, cwd, env };
}

/** The flags that Claude Code and upskill both take for a scenario. */
export function sessionFlags(scenario: Scenario, root: string): string[] {
  return [
    ...(scenario.model ? ['--model', scenario.model] : []),
    ...(scenario.addDirs ?? []).flatMap((folder) => ['--add-dir', path.join(root, folder)]),
  ];
}

/** An outcome in a form whose equality includes the order of the listing. */
export function comparable({ listing, invocable }: Outcome, { unordered }: Scenario = {}) {
  const entries = Object.values(listing);
  return { entries: unordered ? entries.sort() : entries, invocable };
}
