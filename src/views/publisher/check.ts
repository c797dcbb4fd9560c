// The result of the publisher's check.
import type { Finding, Report } from '../../doctor/finding.js';
import { type Project, relativePath, type Unit } from '../../publisher/project.js';
import type { Problem } from '../../publisher/secrets.js';
import { uniqueBy } from '../../system/collections.js';
import type { JsonObject } from '../../system/json.js';
import { count } from '../../system/text.js';
import { type Rule, renderSarif, type SarifRun } from '../doctor/sarif.js';
import { page, wrap } from '../layout.js';
import { printable, prose, type Screen } from '../terminal.js';

function problemLines({ code, severity, file, line, message, fix }: Problem, root: string, screen: Screen): string[] {
  const { red, yellow, dim, cyan } = screen.colors;
  const place = printable(relativePath(root, file) || '.') + (line ? `:${line}` : '');
  return [
    ...wrap(`${severity === 'error' ? red('ERROR') : yellow('WARNING')}  ${code}  ${dim(place)}`, screen),
    ...wrap(prose(message, screen), screen, '  '),
    ...wrap(prose(fix.replace(/^Run: /, ''), screen), screen, `  ${cyan(fix.startsWith('Run: ') ? 'Run:' : 'Fix:')} `),
  ];
}

export function renderCheck({ root }: Project, units: Unit[], problems: Problem[], screen: Screen): string {
  const [only] = units;
  const subject =
    only && units.length === 1
      ? printable([only.name, only.version].filter(Boolean).join(' '))
      : count(units.length, 'plugin');
  const errors = problems.filter(({ severity }) => severity === 'error').length;
  const tally = [
    errors && count(errors, 'error'),
    problems.length > errors && count(problems.length - errors, 'warning'),
  ].filter(Boolean);
  const isWaivable = problems.some(
    ({ code, message }) => /^(secret|env-file)/.test(code) || /^(CRITICAL|RED FLAG):/.test(message),
  );
  const waiver =
    "To waive a false alarm of the doctor's, use --ignore <rule> or --ignore-file. Secrets are its rule secret-in-file.";
  const verdict = errors > 0 ? screen.colors.red('failed') : screen.colors.green('passed');
  return page(
    ...problems.map((problem) => problemLines(problem, root, screen)),
    isWaivable ? wrap(screen.colors.dim(waiver), screen) : [],
    wrap(`The check of ${subject} ${verdict}${tally.length > 0 ? `, with ${tally.join(' and ')}` : ''}.`, screen),
  );
}

export function problemJson({ code, severity, plugin, file, line, message, fix }: Problem): JsonObject {
  return { code, severity, plugin: plugin ?? null, file, line: line ?? null, message, fix };
}

/** In the doctor's terms, whose SARIF it shares. The publisher's own codes become rules beside the doctor's. */
export function checkSarif(problems: Problem[], { rules, ...run }: Omit<SarifRun, 'reports'>): string {
  const ruleFor = ({ code, severity }: Problem): Rule =>
    rules.find(({ id }) => id === code) ?? {
      id: code,
      examiner: /secret|env-file/.test(code) ? 'guardian' : 'curator',
      severity: severity === 'error' ? 'critical' : 'high',
      summary: code.replaceAll('-', ' ').replace(/^./, (first) => first.toUpperCase()),
      why: 'upskill publish check found this before a release.',
      fix: 'Each result says what to do.',
    };
  const results = problems.filter(({ code }) => code !== 'lead');
  const reports = results.map(({ code, severity, plugin, file, line = 1, message, fix }): Report => {
    const finding: Finding = {
      rule: code,
      severity: severity === 'error' ? 'critical' : 'high',
      file,
      line,
      message,
      fix,
      evidence: '',
      basis: 'fact',
      pattern: null,
      trace: [],
    };
    return {
      id: plugin ?? '',
      kind: 'plugin',
      path: file,
      plugin: plugin ?? null,
      findings: [finding],
      leads: [],
      ignored: [],
      strengths: [],
      capabilities: [],
      unread: [],
    };
  });
  return renderSarif({ ...run, reports, rules: uniqueBy(results.map(ruleFor), ({ id }) => id) });
}
