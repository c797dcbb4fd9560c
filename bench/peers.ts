// The programs that upskill is compared with. They are installed outside the project.
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import spawn from 'cross-spawn';
import { pinnedClaude } from '../test/host/claude-code.js';
import type { Command } from './measure.js';

const VERSIONS = { openskills: '1.5.0', 'skill-check': '1.2.0', '@skillkit/core': '1.24.0' };

function installed(folder: string, name: keyof typeof VERSIONS, file: string): string {
  const root = path.join(folder, 'node_modules', name);
  const manifest = path.join(root, 'package.json');
  if (!fs.existsSync(manifest) || JSON.parse(fs.readFileSync(manifest, 'utf8')).version !== VERSIONS[name]) {
    const wanted = `${name}@${VERSIONS[name]}`;
    console.error(`Installing ${wanted} in ${folder}`);
    fs.mkdirSync(folder, { recursive: true });
    const flags = ['--ignore-scripts', '--no-audit', '--no-fund', '--save-exact', '--prefix', folder];
    const { status } = spawn.sync('npm', ['install', ...flags, wanted], { stdio: ['ignore', 'ignore', 'inherit'] });
    if (status !== 0) throw new Error(`npm could not install ${wanted}.`);
  }
  return path.join(root, file);
}

export function openskills(folder: string): Command {
  return { label: 'openskills list', args: [installed(folder, 'openskills', 'dist/cli.js'), 'list'] };
}

export function skillCheck(folder: string, skills: string): Command {
  const program = installed(folder, 'skill-check', 'bin/skill-check.js');
  const args = [program, 'check', skills, '--no-security-scan', '--no-installs'];
  return { label: 'skill-check check', args, exitCodes: [0, 1] };
}

export function skillScanner(folder: string, skills: string): Command {
  const library = pathToFileURL(installed(folder, '@skillkit/core', 'dist/index.js'));
  const script = `
    import fs from 'node:fs';
    import path from 'node:path';
    import { SkillScanner } from ${JSON.stringify(library)};
    const [scanner, skills] = [new SkillScanner(), process.argv[1]];
    for (const name of fs.readdirSync(skills)) await scanner.scan(path.join(skills, name));`;
  return { label: 'SkillScanner', args: ['--input-type=module', '-e', script, skills] };
}

/** `api` is a stand-in on this machine, which answers at once. */
export function claudeContext(api: string): Command {
  const env = { ANTHROPIC_BASE_URL: api, ANTHROPIC_API_KEY: 'placeholder' };
  return { label: 'claude -p /context', program: pinnedClaude(), args: ['-p', '/context'], env };
}
