// How much it means that two skills share a known object.
import { NARROW_JOBS } from './narrow-jobs.js';

function terms(labels: string): Set<string> {
  return new Set(labels.split(/,\s+/).map((label) => `#${label}`));
}

/** Whole fields of work. Two skills in one of them may still do different jobs. */
const FIELDS =
  terms(`tests, performance, security, documentation, APIs, databases, containers, Kubernetes, monitoring, user interfaces,
  components, language models, machine learning, MCP servers, code changes, images, email, deployments, handoffs, git hooks`);

/** There is one thing to do about these, whichever verb is used: find dead code, remove it, clean it up. */
const TASKS = terms(`code review, pull request descriptions, review comments, merge conflicts, worktrees, bugs,
  test-driven development, flaky tests, load tests, test data, code quality, dead code, linting, doc comments,
  the codebase, page speed, bundle size, memory leaks, threat models, accessibility, localisation, schema migrations,
  data cleaning, data analysis, web scraping, cloud costs, postmortems, development setup, code explanations,
  stale branches, git recovery, build errors, vulnerable dependencies, responsive layout, transcription, status updates,
  prose, machine-sounding prose, competitors, web research, flashcards, travel, meals, workouts, cover letters,
  decision records, regular expressions, expenses, release notes, charts`);

export function isJob(term: string): boolean {
  return term.startsWith('#') && !FIELDS.has(term);
}

export function isTask(term: string): boolean {
  return TASKS.has(term) || Object.hasOwn(NARROW_JOBS, term.slice(1));
}
