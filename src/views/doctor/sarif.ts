// SARIF 2.1.0, for code scanning.
import { createHash } from 'node:crypto';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Examiner, Finding, Quote, Report, RuleInfo, Severity } from '../../doctor/finding.js';
import { isInside } from '../../system/files.js';
import type { JsonObject } from '../../system/json.js';
import { jsonText } from '../json.js';
import { printable } from '../terminal.js';

const LEVELS: Record<Severity, string> = {
  'red-flag': 'error',
  critical: 'error',
  suspicious: 'warning',
  high: 'warning',
  medium: 'note',
  low: 'note',
};

export type Rule = RuleInfo & { examiner: Examiner };

export interface SarifRun {
  reports: Report[];
  rules: readonly Rule[];
  version: string;
  /** Files below it are named relative to it, as code scanning expects. */
  root: string;
}

/** Viewers read links in a message's brackets, and GitHub reads Markdown. */
function plainText(text: string): { text: string } {
  return {
    text: printable(text)
      .replace(/[\\[\]<>]/g, '\\$&')
      .replace(/[{}]/g, '$&$&'),
  };
}

function artifact(file: string, root: string): { uri: string; uriBaseId?: string } {
  if (path.isAbsolute(file) && !isInside(file, root)) return { uri: pathToFileURL(file).href };
  const isLocal = path.isAbsolute(file);
  const parts = (isLocal ? path.relative(root, file) : file).toWellFormed().split(/[\\/]+/);
  return { uri: parts.map(encodeURIComponent).join('/') || '.', ...(isLocal && { uriBaseId: 'SRCROOT' }) };
}

function location({ file, line, evidence }: Quote, root: string): JsonObject {
  const region = { startLine: line, ...(evidence && { snippet: { text: printable(evidence) } }) };
  return { physicalLocation: { artifactLocation: artifact(file, root), region } };
}

function codeFlow(trace: Quote[], root: string): JsonObject {
  const steps = trace.map((step) => ({ location: { ...location(step, root), message: plainText(step.evidence) } }));
  return { threadFlows: [{ locations: steps }] };
}

function result(finding: Finding, { id }: Report, { rules, root }: SarifRun): JsonObject {
  const { rule, severity, message, fix, against, file, evidence, trace, pattern } = finding;
  const identity = [rule, artifact(file, root).uri, evidence].join('\0');
  return {
    ruleId: rule,
    ruleIndex: rules.findIndex((known) => known.id === rule),
    level: LEVELS[severity],
    message: plainText(`${message} ${fix}`),
    locations: [location(finding, root)],
    ...(against && { relatedLocations: [{ id: 1, ...location(against, root) }] }),
    ...(trace.length > 0 && { codeFlows: [codeFlow(trace, root)] }),
    partialFingerprints: { 'upskill/v1': createHash('sha256').update(identity).digest('hex') },
    properties: { severity, subject: id, ...(pattern && { pattern }) },
  };
}

function descriptor({ id, examiner, severity, summary, why, spares, fix }: Rule): JsonObject {
  const security = { tags: ['security'], 'security-severity': severity === 'red-flag' ? '9.0' : '5.0' };
  return {
    id,
    shortDescription: { text: summary },
    fullDescription: { text: why },
    help: { text: [why, spares && `Spared: ${spares}`, `Fix: ${fix}`].filter(Boolean).join('\n') },
    defaultConfiguration: { level: LEVELS[severity] },
    properties: examiner === 'guardian' ? security : { tags: ['quality'] },
  };
}

export function renderSarif(run: SarifRun): string {
  // GitHub opens an alert for every result, a suppressed one too. So ignored findings and leads are left out.
  const results = run.reports.flatMap((report) => report.findings.map((finding) => result(finding, report, run)));
  return jsonText({
    $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
    version: '2.1.0',
    runs: [
      {
        tool: { driver: { name: 'upskill', semanticVersion: run.version, rules: run.rules.map(descriptor) } },
        originalUriBaseIds: { SRCROOT: { uri: pathToFileURL(path.join(run.root, path.sep)).href } },
        results,
      },
    ],
  });
}
