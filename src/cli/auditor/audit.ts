import v8 from 'node:v8';
import { type Audit, auditLibrary } from '../../auditor/audit.js';
import { HEALTH_LEVELS, type Health } from '../../auditor/finding.js';
import { readLibrary } from '../../claude/library.js';
import { locate } from '../../claude/locations.js';
import type { Context } from '../../system/context.js';
import { ResultCache } from '../../system/result-cache.js';
import { count } from '../../system/text.js';
import { renderAudit } from '../../views/auditor/audit.js';
import { viewFor } from '../../views/auditor/parts.js';
import { jsonDocument } from '../../views/json.js';
import { EXIT } from '../errors.js';
import { type GlobalOptions, type SessionFlags, sessionOptions } from '../options.js';
import { progressIn } from '../progress.js';
import { interruptible } from './interruptible.js';

export interface AuditFlags extends GlobalOptions, SessionFlags {
  observed?: boolean;
}

export interface AuditOptions extends AuditFlags {
  all?: boolean;
  failOn?: Health;
  maxTokens?: number;
}

/**
 * An audit makes far more garbage than it keeps. By default V8 lets the heap grow fourfold before it collects, and
 * since a few words are kept, it takes all words for long-lived.
 */
function keepHeapSmall(): void {
  v8.setFlagsFromString('--heap-growing-percent=25');
  v8.setFlagsFromString('--no-allocation-site-pretenuring');
}

export async function runAudit(flags: AuditFlags, context: Context): Promise<Audit> {
  keepHeapSmall();
  const progress = progressIn(context);
  const cache = new ResultCache<unknown>(locate(context, context.env).config, 'audit', context);
  const library = readLibrary(context, sessionOptions(flags, context));
  try {
    const result = await auditLibrary(library, context.now(), flags.observed, {
      cache,
      runBusy: interruptible,
      onProgress: (step, done, total) => progress.show(`${step}: ${done} of ${total} skills`),
    });
    cache.save();
    return result;
  } finally {
    progress.clear();
  }
}

function failedChecks({ health, totals }: Audit, { failOn, maxTokens }: AuditOptions) {
  const isUnhealthy = failOn !== undefined && HEALTH_LEVELS.indexOf(health) >= HEALTH_LEVELS.indexOf(failOn);
  const isCostly = maxTokens !== undefined && totals.always > maxTokens;
  const cost = `Every session takes about ${count(totals.always, 'token')}, which is over --max-tokens ${maxTokens}.`;
  return [
    ...(isUnhealthy ? [{ code: 'fail-on', message: `The health is ${health}, which fails --fail-on ${failOn}.` }] : []),
    ...(isCostly ? [{ code: 'max-tokens', message: cost }] : []),
  ];
}

export async function audit(options: AuditOptions, context: Context): Promise<number> {
  const result = await runAudit(options, context);
  const failed = failedChecks(result, options);
  context.stdout.write(
    options.json ? jsonDocument({ ...result, failed }) : renderAudit(result, viewFor(context, options.all)),
  );
  for (const { message } of failed) context.stderr.write(`upskill: ${message}\n`);
  return failed.length > 0 ? EXIT.failed : EXIT.done;
}
