// The SessionStart hook. Every session waits for it, so it loads little, and it never fails.
import fs from 'node:fs';
import path from 'node:path';
import { ownFolders, withFoldersResolved } from '../../claude/folders.js';
import { countSession, installedVersions, isUnattended, type Registry } from '../../manager/nudge.js';
import { modifiedAt } from '../../system/files.js';
import { readJson } from '../../system/json.js';
import { updateState } from '../../system/state.js';

/** With no pipe to the session, it neither delays it nor ends with it. */
async function startCheck(home: string): Promise<void> {
  const { spawn } = await import('node:child_process');
  const program = path.join(path.dirname(process.argv[1] ?? ''), 'upskill.js');
  const env = withFoldersResolved(home, process.cwd(), process.env);
  // Run from the home folder, so that no project's files choose what is contacted.
  spawn(process.execPath, [program, 'outdated', '--json'], {
    cwd: home,
    env,
    detached: true,
    stdio: 'ignore',
    windowsHide: true,
  })
    .on('error', () => {})
    .unref();
}

function registryAt(file: string): Registry {
  return {
    modifiedAt: modifiedAt(file),
    read() {
      const json = readJson(file);
      return json.ok ? installedVersions(json.value) : undefined;
    },
  };
}

async function startSession(): Promise<void> {
  const { env } = process;
  if (isUnattended(env)) return;
  const home = (process.platform === 'win32' ? env.USERPROFILE : env.HOME) || (await import('node:os')).homedir();
  const { config, pluginsRoot } = ownFolders(home, process.cwd(), env);
  const registry = registryAt(path.join(pluginsRoot, 'installed_plugins.json'));
  const { result, notice } = updateState(config, (state) => countSession(state, registry), { isHurried: true });
  const news = notice
    ? [...result.news, 'upskill-state.json was damaged, and is set aside. Check your pins and nudge settings.']
    : result.news;
  // Only a systemMessage: any other output would reach the model.
  if (news.length > 0)
    fs.writeSync(1, `${JSON.stringify({ systemMessage: news.map((line) => `[upskill] ${line}`).join('\n') })}\n`);
  if (result.isCheckDue) await startCheck(home);
}

// A fault would be shown at every start. `upskill nudge status` reports one in the state file.
startSession().catch(() => {});
