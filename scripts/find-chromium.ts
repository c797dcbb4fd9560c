// Finds a browser for the tests of the HTML report.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';

export const NO_CHROMIUM =
  'No Chromium was found. Install Chromium, Chrome or Edge, or set CHROMIUM to the path of one, and run npm test again.';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome', 'microsoft-edge'];
const MAC_APPS = ['Chromium', 'Google Chrome', 'Microsoft Edge'];
const WINDOWS_PROGRAMS = [
  'Chromium/Application/chrome.exe',
  'Google/Chrome/Application/chrome.exe',
  'Microsoft/Edge/Application/msedge.exe',
];

function within(folders: (string | undefined)[], names: string[]): string[] {
  return folders.flatMap((folder) => (folder ? names.map((name) => path.join(folder, name)) : []));
}

function usualPlaces(env: NodeJS.ProcessEnv, platform: NodeJS.Platform): string[] {
  if (platform === 'win32')
    return within([env.LOCALAPPDATA, env.PROGRAMFILES, env['PROGRAMFILES(X86)']], WINDOWS_PROGRAMS);
  const apps = MAC_APPS.map((app) => `Applications/${app}.app/Contents/MacOS/${app}`);
  return platform === 'darwin' ? within([env.HOME, '/'], apps) : [];
}

/** Ubuntu's chromium-browser can be a script that only says to install a snap. On Windows, --version opens a window. */
function starts(file: string, platform: NodeJS.Platform): boolean {
  if (!fs.existsSync(file)) return false;
  return platform === 'win32' || spawnSync(file, ['--version'], { env: { PATH: '/usr/bin:/bin' } }).status === 0;
}

/** CHROMIUM is taken unchecked, so that a wrong path fails the tests rather than skipping them. */
export function findChromium(env: NodeJS.ProcessEnv, platform = process.platform): string | undefined {
  const names = NAMES.map((name) => (platform === 'win32' ? `${name}.exe` : name));
  const candidates = [...within(env.PATH?.split(path.delimiter) ?? [], names), ...usualPlaces(env, platform)];
  return env.CHROMIUM || candidates.find((file) => starts(file, platform));
}
