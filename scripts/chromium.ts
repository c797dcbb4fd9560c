// Gets a browser for the tests of the HTML report, if there is none and it can be had without a question.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { findChromium, NO_CHROMIUM } from './find-chromium.js';

function installWithApt(): void {
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
  const apt = (...args: string[]) => execFileSync('apt-get', ['-qq', ...args], { env, stdio: 'inherit' });
  apt('update');
  apt('install', '--yes', '--no-install-recommends', 'chromium', 'fonts-liberation');
}

/** On Ubuntu, that package would install a snap. */
function isRootOnDebian(): boolean {
  const release = '/etc/os-release';
  return process.getuid?.() === 0 && fs.existsSync(release) && /^ID=debian$/m.test(fs.readFileSync(release, 'utf8'));
}

if (!findChromium(process.env) && isRootOnDebian()) {
  console.log("Installing Debian's Chromium, for the tests of the HTML report.");
  try {
    installWithApt();
  } catch (error) {
    console.error(`That failed. ${error instanceof Error ? error.message : error}`);
  }
}

if (process.env.REQUIRE_CHROMIUM && !findChromium(process.env)) {
  console.error(NO_CHROMIUM);
  process.exitCode = 1;
}
