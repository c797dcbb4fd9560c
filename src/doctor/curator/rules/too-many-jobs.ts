import { anyOf, pattern } from '../../../system/pattern.js';
import { atField } from '../parsed-skill.js';
import type { CuratorRule } from '../rule.js';

const MIN_JOBS = 4;
const ACTS = anyOf`writ, creat, generat, run, manag, review, send, draft, updat, fix, build, handl, mak, do, plan, book, schedul, analy[sz], set, answer, resiz, edit, track, optimi[sz], post, clean, monitor, migrat`;
const job = (objects: string, verbs = '(?!)'): RegExp =>
  pattern`^(?:and |or |also |can |use (?:to|for) |use when (?:asked to |the user (?:wants|asks) to )?)?(?:${ACTS}\w* (?:\S+ ){0,3}(?:${objects})|${verbs})`;

/** Fields of work that seldom belong to one request. */
const FIELDS: [name: string, task: RegExp][] = [
  ['testing', job('tests?\\b')],
  ['deploying', job('deploy|releases?\\b|infrastructure|servers?\\b', 'deploy')],
  ['reviewing code', job('pull requests?|prs?\\b|code review', 'reviews? (?:\\w+ )?code')],
  ['formatting code', job('lint', '(?:format|lint|refactor)\\w* ')],
  ['documenting', job('doc(?:s|umentation)|readme|changelog')],
  ['databases', job('databases?|sql|migrations?')],
  ['messaging', job('e-?mails?|slack|messages?|newsletters?')],
  ['marketing', job('blog|tweets?|marketing|social media|seo')],
  ['translating', job('translations?', 'translat')],
  ['images', job('images?|logos?|photos?|videos?|slides', 'design\\w* (?:\\w+ )?logos?')],
  ['planning', job('meetings?|calendars?|travel|flights?|trips?|sprints?|tickets?')],
  ['money', job('invoices?|expenses?|taxes|budgets?|payroll|billing')],
  ['data analysis', job('spreadsheets?|csv|charts?|dashboards?|logs\\b')],
];

export const tooManyJobs: CuratorRule = {
  id: 'too-many-jobs',
  group: 'quality',
  severity: 'medium',
  summary: 'One skill does several unrelated jobs',
  why: 'Its description must fit all of them, so it fits none well, and each use pays for the others.',
  spares: 'The steps of one job, such as reading, merging and filling PDFs.',
  fix: 'Split it into one skill a job.',
  inSkill(parsed) {
    const [what = ''] = (parsed.summary ?? '').toLowerCase().split(/\btriggers?\b|\bincluding\b/);
    const jobs = what
      .split(/[,;.:]| and | also | plus /)
      .flatMap((clause) => FIELDS.find(([, task]) => task.test(clause.trim()))?.[0] ?? []);
    const distinct = [...new Set(jobs)];
    return distinct.length >= MIN_JOBS
      ? [
          {
            ...atField(parsed, 'description'),
            message: `It seems to do ${distinct.length} separate jobs: ${distinct.join(', ')}.`,
          },
        ]
      : [];
  },
};
