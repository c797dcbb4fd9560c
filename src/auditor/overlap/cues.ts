// A description can spell out a job without ever naming it. These words, several together, give it away.
import { stemSet } from '../../text/words.js';

const CUES: Record<string, string> = {
  commits: 'commit message staged stage diff git conventional subject save',
  'code review': 'review diff branch merge correctness readability nit blocker critique reviewer approve pr risk',
  'pull request descriptions': 'pr pull template title description summary body open describe why reviewer',
  'review comments': 'receive reviewer comment thread reply address feedback unresolved requested respond',
  'merge conflicts': 'conflict merge rebase marker ours theirs side resolve cherry',
  'release notes': 'changelog release note tag version history shipped entry since highlight',
  releases: 'release version bump tag publish semver registry cut',
  issues: 'issue ticket report reproduce label severity backlog tracker file duplicate',
  bugs: 'bug error crash broken cause reproduce hypothesis wrong fail trace unexpected why isolate symptom',
  'unit tests': 'test unit coverage edge case assertion suite function cover untested mock',
  'browser tests': 'browser test click flow e2e playwright cypress page journey',
  'flaky tests': 'test flaky intermittent random sometimes retry timing pass fail race',
  'test data': 'fake sample seed realistic dummy populate fixture record row table',
  'code quality':
    'refactor rename duplication duplicate nesting messy mess readable simplify smell complexity unclear long function extract behaviour behavior',
  'dead code': 'unused dead unreachable unreferenced export delete remove orphan obsolete',
  linting: 'lint linter format formatter warning eslint prettier style violation autofix',
  types: 'type typescript tsc compiler annotation mypy error strict hint',
  dependencies: 'dependency package library version outdated bump upgrade latest newest lockfile',
  'vulnerable dependencies': 'dependency package cve vulnerable vulnerability advisory audit known patched',
  'doc comments': 'docstring comment function method class parameter undocumented document jsdoc public',
  READMEs: 'readme installation usage badge introduction quick contributing overview',
  'API documentation': 'endpoint route api document documentation reference parameter response openapi swagger',
  'the codebase':
    'codebase repository unfamiliar tour overview structure entry onboard newcomer orient map architecture',
  'code explanations': 'explain code plain understand walk line snippet beginner',
  performance: 'slow fast profile bottleneck latency hot cpu speed time optimize benchmark',
  'page speed': 'page site load lighthouse vital speed slow fast lcp render',
  'bundle size': 'bundle size import split heavy webpack download shake kb javascript',
  'memory leaks': 'memory leak heap grow retain snapshot garbage oom',
  queries: 'query sql index plan slow explain database statement select join',
  schemas: 'schema table key relationship entity normalize relational column database model',
  security: 'security vulnerability injection xss exploit owasp attack attacker weakness secure unsafe',
  secrets: 'secret credential key token password leak hardcoded committed exposed',
  accessibility: 'accessibility keyboard contrast reader aria wcag disability disabled focus alt',
  localisation: 'translate translation language locale string french german spanish japanese multilingual',
  'container images': 'docker dockerfile image container stage base package',
  CI: 'ci pipeline workflow job check action red green push build',
  deployments: 'deploy production ship live staging rollout environment prod server',
  postmortems: 'incident outage timeline blameless cause lesson retrospective follow impact',
  logs: 'log anomaly exception error line grep spike entry',
  'project scaffolding': 'scaffold scratch boilerplate starter bootstrap layout fresh template project tooling',
  'development setup': 'machine local environment install prerequisite clone tool setup env',
  diagrams: 'diagram draw flowchart mermaid sequence box arrow connect visualize architecture',
  charts: 'chart plot graph bar line scatter axis visualize histogram',
  'data analysis': 'dataset csv statistic trend outlier distribution column insight correlation analyze analyse data',
  'data cleaning': 'clean csv missing duplicate inconsistent messy value normalize dataset trim',
  'web scraping': 'scrape crawl website page listing extract url html pagination',
  'web research': 'research source web online cite citation synthesize synthesise topic finding search',
  slides: 'slide deck presentation talk pitch speaker powerpoint audience',
  meetings: 'meeting transcript call decision action item attendee recap agreed minutes',
  'status updates':
    'status standup weekly week daily yesterday progress blocker blocked stakeholder update shipped accomplished',
  articles: 'blog post article draft outline topic headline reader',
  prose: 'grammar spelling typo punctuation proofread phrasing clarity tone sentence wording',
  'landing pages': 'landing hero marketing page cta signup site pricing',
  SEO: 'seo search ranking google keyword meta sitemap organic visibility',
  specifications: 'requirement spec prd story acceptance criteria scope feature goal',
  'implementation plans': 'plan implementation task step break split ordered milestone approach breakdown',
  ideas: 'brainstorm idea option alternative creative possibility explore suggest',
  'decision records': 'decision adr choice option consequence rationale record tradeoff considered',
};

const JOBS = Object.entries(CUES).map(([job, cues]) => ({ term: `#${job}`, cues: stemSet(cues) }));
const JOBS_BY_CUE = new Map<string, string[]>();
for (const { term, cues } of JOBS)
  for (const cue of cues) JOBS_BY_CUE.set(cue, [...(JOBS_BY_CUE.get(cue) ?? []), term]);

const MIN_CUES = 3;
/** In so few words, with no job named, one cue fewer will do. */
const SHORT_DESCRIPTION = 24;
/** A long description has three cues of nearly anything. */
const MAX_WORDS_A_CUE = 8;

/** The terms of the jobs with most cues among the stems. */
export function impliedJobs(stems: string[], namesJob: boolean): string[] {
  const counts = new Map<string, number>();
  for (const stem of new Set(stems)) {
    for (const term of JOBS_BY_CUE.get(stem) ?? []) counts.set(term, (counts.get(term) ?? 0) + 1);
  }
  const needed = Math.max(
    namesJob || stems.length > SHORT_DESCRIPTION ? MIN_CUES : MIN_CUES - 1,
    stems.length / MAX_WORDS_A_CUE,
    ...counts.values(),
  );
  const likeliest = [...counts].filter(([, count]) => count >= needed).map(([term]) => term);
  return needed < MIN_CUES && likeliest.length > 1 ? [] : likeliest;
}
