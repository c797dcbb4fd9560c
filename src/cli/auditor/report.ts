import path from 'node:path';
import { expandHome } from '../../claude/locations.js';
import type { Context } from '../../system/context.js';
import { InputError } from '../../system/errors.js';
import { inspect, isFolder, readText } from '../../system/files.js';
import { writeAtomically } from '../../system/write.js';
import { isReportPage, renderReportPage } from '../../views/auditor/html/page.js';
import { viewFor } from '../../views/auditor/parts.js';
import { HEALTH_WORDS } from '../../views/auditor/words.js';
import { jsonDocument } from '../../views/json.js';
import { printable } from '../../views/terminal.js';
import { isApproved } from '../approval.js';
import type { ApprovalFlags } from '../options.js';
import { type AuditFlags, runAudit } from './audit.js';

const MAX_PAGE_BYTES = 64 * 1024 * 1024;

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

function mayWrite(file: string, options: ReportOptions, context: Context): Promise<boolean> {
  const isForeign = inspect(file).ok && !isReportPage(readText(file, MAX_PAGE_BYTES) ?? '');
  if (isForeign) context.stderr.write(`upskill: ${printable(file)} exists, and is not a report of upskill's.\n`);
  return isApproved(isForeign ? 'Replace it?' : `Write ${printable(file)}?`, options, context, { path: file });
}

export async function report(options: ReportOptions, context: Context): Promise<void> {
  if (options.output === '-' && options.json)
    throw new InputError('usage', '--output - and --json both need stdout. For the data, run: upskill audit --json');
  const file = options.output === '-' ? undefined : checkedTarget(options.output, context);
  const audit = await runAudit(options, context);
  const page = renderReportPage(audit, viewFor(context));
  if (file === undefined) {
    context.stdout.write(page);
    return;
  }
  const written = await mayWrite(file, options, context);
  if (written) writeAtomically(file, page);
  const outcome = written ? 'Wrote' : options.dryRun ? 'Would write' : 'Did not write';
  context.stdout.write(
    options.json
      ? jsonDocument({ path: file, written, health: audit.health })
      : `${outcome} ${printable(file)}\nHealth: ${HEALTH_WORDS[audit.health]}.${written ? ' Open the page in a browser.' : ''}\n`,
  );
}
