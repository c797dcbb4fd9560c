import manifest from '../../../package.json' with { type: 'json' };
import { type Library, readLibrary } from '../../claude/library.js';
import { DEFAULT_EXAMINERS, examine, hasSomethingToSay, relabelled } from '../../doctor/examine.js';
import { type Examiner, examinerOf, type Report, rank, type Severity } from '../../doctor/finding.js';
import type { Guarded } from '../../doctor/guardian/guardian.js';
import { ignoreTest } from '../../doctor/ignore.js';
import { RULES } from '../../doctor/rules.js';
import { withCausesMerged } from '../../doctor/shared-causes.js';
import { isSkill, type Subject } from '../../doctor/subject.js';
import { type Copy, resolveTargets } from '../../doctor/targets/resolve.js';
import { Fetcher } from '../../git/fetcher.js';
import type { Context } from '../../system/context.js';
import { errorMessage, InputError } from '../../system/errors.js';
import { Scratch } from '../../system/scratch.js';
import { renderDoctor } from '../../views/doctor/doctor.js';
import { renderSarif } from '../../views/doctor/sarif.js';
import { jsonDocument } from '../../views/json.js';
import { screenFor } from '../../views/terminal.js';
import { EXIT } from '../errors.js';
import { mapWithPauses } from '../interrupt.js';
import { networkContext } from '../network.js';
import type { GlobalOptions } from '../options.js';
import { type Progress, progressIn } from '../progress.js';
import { warn } from '../warning.js';
import { keptReports } from './curator-cache.js';
import { resolverFor, surroundingsFor } from './doctor-parts.js';
import { keepHeapSmall } from './heap.js';
import { type IgnoreFlags, ignoreList } from './ignore-list.js';

export interface DoctorOptions extends GlobalOptions, IgnoreFlags {
  curator?: boolean;
  guardian?: boolean;
  strict?: boolean;
  all?: boolean;
  format?: 'text' | 'json' | 'sarif';
  failOn?: Severity;
}

/** A level to fail on, or `--strict`, brings in the examiner that gives it. Otherwise the check could never fail. */
function examinerChoice({ curator, guardian, failOn, strict }: DoctorOptions): (subject: Subject) => Examiner[] {
  const chosen = (['curator', 'guardian'] as const).filter((examiner) => (examiner === 'curator' ? curator : guardian));
  const implied: Examiner[] = [...(failOn ? [examinerOf(failOn)] : []), ...(strict ? ['curator' as const] : [])];
  if (failOn === 'red-flag' && curator && !guardian)
    throw new InputError(
      'usage',
      'Only the Guardian gives red flags, so this could never fail. Add --guardian, or use --fail-on critical.',
    );
  return ({ owner }) => (chosen.length > 0 ? chosen : [...DEFAULT_EXAMINERS[owner], ...implied]);
}

function print(reports: Report[], copies: Copy[], library: Library, options: DoctorOptions, context: Context): string {
  const fetched = copies.flatMap(({ label, commit }) => (commit ? { source: label, commit } : []));
  if (options.format === 'sarif')
    return renderSarif({
      reports,
      rules: RULES,
      version: manifest.version,
      root: library.setup.locations.repositoryRoot ?? context.cwd,
    });
  if (options.json || options.format === 'json') return jsonDocument({ reports, fetched });
  const whole = new Set(reports.filter(({ kind }) => kind === 'plugin').map(({ id }) => id));
  const installed = new Set(library.plugins.map(({ id }) => id));
  const view = {
    reports,
    showsAll: options.all ?? false,
    fetched: fetched.map(({ source, commit }) => `${source} at commit ${commit.slice(0, 12)}`),
    unexaminedPlugins: reports.flatMap(({ plugin, verdict }) =>
      plugin && verdict && installed.has(plugin) && !whole.has(plugin) ? plugin : [],
    ),
  };
  return renderDoctor(view, screenFor(context, context.stdout));
}

/** Only the bundle can start a worker. */
async function guardAhead(subjects: Subject[], progress: Progress, context: Context): Promise<Map<Subject, Guarded>> {
  if (!context.build || subjects.length === 0) return new Map();
  const { guardInParallel } = await import('./guard-pool.js');
  return guardInParallel(
    subjects,
    (done, { id }) => progress.show(`Vetting ${done} of ${subjects.length}: ${id}`),
    (error) => warn(`A worker of the Guardian stopped (${errorMessage(error)}), so this run is slower.`, context),
  );
}

export async function doctor(targets: string[], options: DoctorOptions, context: Context): Promise<number> {
  if (options.json && options.format && options.format !== 'json')
    throw new InputError('usage', `--json and --format ${options.format} ask for two formats. Give one.`);
  const examinersFor = examinerChoice(options);
  const ignored = ignoreList(options, context);
  const isIgnored = ignoreTest(ignored);
  const library = readLibrary(context);
  const [scratch, progress] = [new Scratch(context), progressIn(context)];
  try {
    const onFetch = (label: string): void => progress.show(`Fetching ${label}…`, true);
    const fetcher = new Fetcher(scratch, networkContext(context, library.setup), { mayAskForLogin: true });
    const { subjects, copies } = await resolveTargets(targets, { ...resolverFor(library, context), fetcher, onFetch });
    await keepHeapSmall(subjects.length);
    const isKept = (subject: Subject): boolean =>
      targets.length === 0 && isSkill(subject) && !examinersFor(subject).includes('guardian');
    const kept = keptReports(subjects.filter(isKept), library, [options.strict, ignored], context);
    const surroundings = subjects.some(
      (subject) => !kept.known.has(subject) && examinersFor(subject).includes('curator'),
    )
      ? await surroundingsFor(library)
      : undefined;
    const guarded = await guardAhead(
      subjects.filter((subject) => examinersFor(subject).includes('guardian')),
      progress,
      context,
    );
    const examined = await mapWithPauses(subjects, (subject, index) => {
      progress.show(`Examining ${index + 1} of ${subjects.length}: ${subject.id}`);
      const examination = { surroundings, isStrict: options.strict, isIgnored, guarded: guarded.get(subject) };
      return kept.reportOn(subject, () => examine(subject, examinersFor(subject), examination));
    });
    const reports = withCausesMerged(examined.filter(hasSomethingToSay)).map((report) => relabelled(report, copies));
    progress.clear();
    kept.save();
    context.stdout.write(print(reports, copies, library, options, context));
    const { failOn } = options;
    return failOn && reports.some(({ findings }) => findings.some(({ severity }) => rank(severity) <= rank(failOn)))
      ? EXIT.failed
      : EXIT.done;
  } finally {
    progress.clear();
    scratch.remove();
  }
}
