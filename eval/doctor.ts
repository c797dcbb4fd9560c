// Runs the doctor from the source, in a scratch home.
import fs from 'node:fs';
import path from 'node:path';
import { main } from '../src/cli/main.js';
import type { Report } from '../src/doctor/finding.js';
import { contextFor } from '../test/support/context.js';
import { materialize } from '../test/support/scenario.js';
import { makeScratchFolder, type Tree } from '../test/support/tree.js';

/** `files` are laid out as the project's folder `target`, unless that is an absolute path. */
export async function doctorReports(target: string, flags: string[], files: Tree = {}): Promise<Report[]> {
  const root = makeScratchFolder();
  const tree = Object.entries(files).map(([name, file]) => [path.posix.join('project', target, name), file]);
  const output = { stdout: '', stderr: '' };
  const into = (name: keyof typeof output) => ({
    write(text: string): void {
      output[name] += text;
    },
  });
  try {
    const place = materialize({ files: Object.fromEntries(tree) }, root);
    const context = contextFor(place, { stdout: into('stdout'), stderr: into('stderr') });
    const code = await main(['--json', 'doctor', ...flags, target], context);
    if (code !== 0) throw new Error(`${target}: ${output.stderr}${output.stdout}`);
    return JSON.parse(output.stdout).reports;
  } finally {
    fs.rmSync(root, { recursive: true, force: true });
  }
}
