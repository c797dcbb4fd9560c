import path from 'node:path';
import { writeStep } from '../../changes/file-plans.js';
import type { Run } from '../../changes/run.js';
import { expandHome } from '../../claude/locations.js';
import type { Context } from '../../system/context.js';
import { InputError } from '../../system/errors.js';
import { inspect, isFile, isFolder } from '../../system/files.js';
import { commandFor, shellCommand } from '../../system/shell-command.js';
import { bytesOf } from '../../system/tree.js';
import { isReportPage, renderReportPage } from '../../views/auditor/html/page.js';
import { viewFor } from '../../views/auditor/parts.js';
import { HEALTH_WORDS } from '../../views/auditor/words.js';
import { printable } from '../../views/terminal.js';
import type { ApprovalFlags } from '../options.js';
import { printJson, withRun } from '../proposal.js';
import { type AuditFlags, runAudit } from './audit.js';

export interface ReportOptions extends AuditFlags, ApprovalFlags {
  output: string;
}

function checkedTarget(given: string, { cwd, home }: Context): string {
  const file = path.resolve(cwd, expandHome(given, home));
  const found = inspect(file);
  const refuse = (fault: string): InputError => new InputError('bad-output', `${fault}. Give --output a file's path.`);
  if (found.ok && !found.value.isFile()) throw refuse(`${file} is not a file`);
  if (!found.ok && found.code !== 'missing') throw refuse(`${file} ${found.detail}`);
  const folder = /[\\/]$/.test(given) ? file : path.dirname(file);
  if (!isFolder(folder)) throw refuse(`${folder} is not a folder`);
  return file;
}

async function writePage(file: string, options: ReportOptions, run: Run): Promise<void> {
  const { context } = run;
  const audit = await runAudit(options, context);
  const old = isFile(file) ? bytesOf(file) : undefined;
  const isForeign = old !== undefined && !isReportPage(old.toString());
  if (isForeign) context.stderr.write(`upskill: ${printable(file)} exists, and is not a report of upskill's.\n`);
  const written = await run.propose({
    text: '',
    question: isForeign ? 'Replace it?' : `Write ${printable(file)}?`,
    plan: [[writeStep(file, old, renderReportPage(audit, viewFor(context)))]],
    details: { path: file },
  });
  if (options.json) return printJson(run, { path: file, written, health: audit.health });
  const outcome = written ? 'Wrote' : options.dryRun ? 'Would write' : 'Did not write';
  const lines = [
    `${outcome} ${file}`,
    `Health: ${HEALTH_WORDS[audit.health]}.${written ? ' Open the page in a browser.' : ''}`,
    ...(written && isForeign ? [`To put back what was there: ${commandFor('upskill rollback', file)}`] : []),
  ];
  context.stdout.write(`${lines.map(printable).join('\n')}\n`);
}

export async function report(options: ReportOptions, context: Context): Promise<void> {
  if (options.output !== '-') {
    const file = checkedTarget(options.output, context);
    return withRun(options, context, (run) => writePage(file, options, run));
  }
  if (options.json)
    throw new InputError(
      'usage',
      `--output - and --json both need stdout. For the data, run: ${shellCommand('upskill audit --json')}`,
    );
  context.stdout.write(renderReportPage(await runAudit(options, context), viewFor(context)));
}
