// Hands the publisher the doctor.

import type { Examination } from '../../doctor/examine.js';
import type { Report } from '../../doctor/finding.js';
import { ignoreTest } from '../../doctor/ignore.js';
import { secretValuesIn } from '../../doctor/secret-values.js';
import type { Subject } from '../../doctor/subject.js';
import type { Examiners } from '../../publisher/check.js';
import type { Warning } from '../../publisher/plan.js';
import type { SkillCopy } from '../../publisher/scaffold/skill-files.js';
import type { Problem, SecretScanner } from '../../publisher/secrets.js';
import type { Context } from '../../system/context.js';
import { ignoreList } from '../doctor/ignore-list.js';
import { mapWithPauses } from '../interrupt.js';
import type { PublishOptions } from './options.js';

export function secretScanner(options: PublishOptions, context: Context): SecretScanner {
  const isIgnored = ignoreTest(ignoreList(options, context));
  const ignores = (file: string, evidence = ''): boolean => isIgnored('', { rule: 'secret-in-file', file, evidence });
  return {
    keysIn: (file, text) => secretValuesIn(text).filter(({ value }) => !ignores(file, `${value.slice(0, 4)}…`)),
    ignores,
  };
}

async function reporter(
  options: PublishOptions,
  context: Context,
  isStrict = false,
): Promise<(subject: Subject) => Report> {
  const [{ examine }, { surroundingsFor }, { readLibrary }] = await Promise.all([
    import('../../doctor/examine.js'),
    import('../doctor/doctor-parts.js'),
    import('../../claude/library.js'),
  ]);
  const examination: Examination = {
    // What is published is for other people, whatever the author's own CLAUDE.md says.
    surroundings: { ...(await surroundingsFor(readLibrary(context))), contradictionsIn: () => [] },
    isIgnored: ignoreTest(ignoreList(options, context)),
    isStrict,
  };
  return (subject) => examine(subject, isStrict ? ['curator'] : ['curator', 'guardian'], examination);
}

/** A lead is only a warning, so it fails no check. */
function problemsIn({ findings, leads }: Report, plugin: string | undefined): Problem[] {
  const errors = findings
    .filter(({ severity }) => severity === 'critical' || severity === 'red-flag')
    .map(
      ({ rule, severity, file, line, message, fix }): Problem => ({
        code: rule,
        severity: 'error',
        plugin,
        file,
        line,
        message: `${severity === 'critical' ? 'CRITICAL' : 'RED FLAG'}: ${message}`,
        fix,
      }),
    );
  const warnings = leads.map(
    ({ rule, file, line, evidence }): Problem => ({
      code: 'lead',
      severity: 'warning',
      plugin,
      file,
      line,
      message: `Whoever vets this plugin is shown this passage, under ${rule}: "${evidence}"`,
      fix: 'If it can be misread, reword it.',
    }),
  );
  return [...errors, ...warnings];
}

export function examinersFor(options: PublishOptions, context: Context): Examiners {
  return {
    scanner: secretScanner(options, context),
    async examine(project, units) {
      const [{ subjectsInFolder }, reportOn] = await Promise.all([
        import('../../doctor/targets/folder.js'),
        reporter(options, context),
      ]);
      const subjects = subjectsInFolder({ folder: project.root, owner: 'user' });
      const problems = await mapWithPauses(subjects, (subject) => {
        const plugin = subject.kind === 'marketplace' ? undefined : subject.plugin;
        const unit = units.find(
          ({ root, name }) => root === plugin?.root && (plugin.id === name || plugin.id.startsWith(`${name}@`)),
        );
        // An entry whose folder is missing is no plugin to choose, but it breaks the marketplace all the same.
        const isOfMarketplace = subject.kind === 'marketplace' ? subject.path === project.root : plugin && !plugin.root;
        return unit || isOfMarketplace ? problemsIn(reportOn(subject), unit?.name) : [];
      });
      return problems.flat();
    },
  };
}

/** What breaks the Agent Skills specification, which claude.ai holds an upload to. */
export async function specChecker(options: PublishOptions, context: Context): Promise<(skill: SkillCopy) => Warning[]> {
  const [{ subjectOfFile }, reportOn] = await Promise.all([
    import('../../doctor/targets/folder.js'),
    reporter(options, context, true),
  ]);
  return ({ name, file }) =>
    reportOn(subjectOfFile(file, 'user'))
      .findings.filter(({ rule }) =>
        /^(spec-name|spec-description-length|strict-yaml|no-description|wrong-encoding)$/.test(rule),
      )
      .map(({ rule, message }) => ({ code: rule, message: `claude.ai may refuse ${name}. ${message}` }));
}
