// The Curator's reports on installed skills, kept between runs. The Guardian's never are: it always looks afresh.

import { readInstructions } from '../../claude/instructions.js';
import type { Library } from '../../claude/library.js';
import { descriptionCap } from '../../claude/listing/listing.js';
import { locate } from '../../claude/locations.js';
import { tokenFamilyOf } from '../../claude/token-family.js';
import type { Report } from '../../doctor/finding.js';
import type { Subject } from '../../doctor/subject.js';
import type { Context } from '../../system/context.js';
import { digestOf, ResultCache } from '../../system/result-cache.js';
import { shellCommand } from '../../system/shell-command.js';

export interface KeptReports {
  /** Those that still hold. */
  known: Map<Subject, Report>;
  reportOn(subject: Subject, examine: () => Report): Report;
  save(): void;
}

/** `choices` is all that the command line adds to what `surroundingsFor` takes from the library. */
export function keptReports(subjects: Subject[], library: Library, choices: unknown, context: Context): KeptReports {
  if (subjects.length === 0) return { known: new Map(), reportOn: (_, examine) => examine(), save: () => {} };
  const { setup, listing } = library;
  const { pluginsRoot, managed } = setup.locations;
  const session = digestOf(
    JSON.stringify([
      choices,
      // A report suggests commands, which depend on the shell and on -C.
      shellCommand('upskill', "'\\%"),
      readInstructions(setup),
      descriptionCap(setup),
      tokenFamilyOf(listing.model),
      pluginsRoot,
      managed,
    ]),
  );
  const keys = new Map(subjects.map((subject) => [subject, digestOf(session, JSON.stringify(subject))]));
  const cache = new ResultCache<Report>(locate(context, context.env).config, 'curator-reports', context);
  const known = new Map<Subject, Report>();
  for (const [subject, key] of keys) {
    const report = cache.recall(key);
    if (report) known.set(subject, report);
  }
  return {
    known,
    reportOn(subject, examine) {
      const key = keys.get(subject);
      return known.get(subject) ?? (key === undefined ? examine() : cache.workOut(key, examine));
    },
    save: () => cache.save(),
  };
}
