// What a request asks to have done. A symptom stands for its cure: "slow" asks for optimisation.
import { groupBy } from '../../system/collections.js';
import { stemSet, type Word } from '../../text/words.js';

export const ACTIONS: Record<string, string> = {
  creation: `create|creation|creator|write|writer|written|generate|generator|build|builder|make|maker|draft|produce|compose|craft, =author|authors|authoring|dockerize|containerize,
    scaffold|bootstrap|add|implement|develop|design|designer|draw|sketch|derive|prepare|assemble|stub, put together, spin up, come up with,
    turn … into, fill in, ^ open|file a|an, ^ package|document|fill|populate|seed|capture|define|specify|outline`,
  review: `review|reviewer|audit|auditor|check|checker|inspect|assess|assessment|evaluate|critique|scan|scanner|vet|grade|verify|validate|lint|examine|spot|detect|proofread, ^ flag, and|to flag,
    look over|through|for, go over, point out, give feedback, second opinion|pair, sanity check, find … bug|problem|issue|weakness|vulnerability|mistake|flaw`,
  debugging: `debug|debugger|diagnose|diagnosis|troubleshoot|fix|fixer|repair|investigate|resolve|patch|unbreak|stabilize|stabilise|deflake|untangle, track down, root cause,
    work|figure|find out why|what, =broken|failing|fails|misbehaves|crashes|red, not working`,
  optimisation: `optimize|optimise|optimizer|optimization|optimisation|tune|accelerate|faster|speedup|slow|slowly|sluggish|laggy|bottleneck|profiler|shrink|slim|compress|minify|smaller|reduce|lower, cut … cost|time|size|bill, make … fast|faster|smaller,
    speed up, =profile|profiling, too long|big|large|high, takes forever`,
  refactoring:
    'refactor|simplify|simplifier|restructure|tidy|declutter|reorganize|reorganise|neaten, make … simpler|cleaner|readable, improve … structure|readability, clean up, cleanup, ^ clean',
  editing: 'edit|editor|rewrite|polish|revise|refine|reword|rephrase|tighten|proofread|tailor|improve',
  upgrade:
    'upgrade|bump|update|refresh|outdated|migrate, =modernize|modernise|modernization, up to date, out of date, latest|newer|newest version',
  conversion: 'convert|converter|export|transform|transcode, =conversion',
  extraction:
    '^ =read, extract|extraction|extractor|parse|scrape|scraper|crawl|ocr|harvest|transcribe, pull out|data|text|the|structured',
  summary:
    'summarize|summarise|summary|summarizer|recap|digest|condense|tldr|distill|gist, boil down, key point|takeaway',
  explanation:
    'describe|explain|explainer|explanation|teach|understand|walkthrough|tour|orient, walk … through, plain english|words|language',
  planning:
    'plan|planner|roadmap|estimate|prioritize|prioritise|decompose|breakdown|brainstorm, break … down|into, split … work|task|step',
  search: 'search|lookup|research|discover|locate, look up|into, ^ collect',
  setup: 'setup|configure|configuration|install|initialize|provision|wire, =integrate|integrating, set up',
  deployment: 'deploy|ship|publish|rollout|promote, roll out, go live',
  removal: 'delete|remove|prune|purge|uninstall|strip|eliminate, free up, get rid',
  running: '^ run|execute|start, execute … plan|task, carry out',
  reply: 'reply|respond|address',
  translation: 'translate|translator, =localize|localise|localizes|localises|localizer',
  analysis: 'analyze|analyse|analysis|analyzer|explore|measure|compare|reconcile|insight, dig through|into',
  monitoring: 'monitor|watch|track|alert',
  triage:
    'triage|label|categorize|categorise|classify|sort, =organize|organise|organizes|organizer|organizing, assign … severity|priority|owner',
  backup: 'backup, back up, ^ dump',
  rollback: 'rollback|revert|undo|restore|recover, roll back',
};

/** Actions that one request can ask for under either name. */
const NEIGHBOURS = [
  'creation setup',
  'review search',
  'creation summary',
  'debugging refactoring',
  'creation planning',
  'creation conversion',
  'debugging analysis',
  'review analysis',
  'review editing',
  'explanation analysis',
  'explanation summary',
  'refactoring editing',
  'refactoring removal',
  'extraction conversion',
  'search analysis',
  'summary analysis',
  'upgrade editing',
  'optimisation editing',
  'debugging optimisation',
].map((pair) => pair.split(' '));

const PAIRS_BY_ACTION = groupBy(
  NEIGHBOURS.flatMap((pair) => [pair, pair.toReversed()]),
  ([action]) => action,
);

export function neighboursOf(action: string): string[] {
  return PAIRS_BY_ACTION.get(action)?.map(([, other = '']) => other) ?? [];
}

/** Verbs that name a job of their own. "Reads", "gives" and the like only lead up to one. */
const OWN_VERBS =
  stemSet(`merge split join combine sign rotate screen resize crop rename move copy sync upload download send
  post schedule book encrypt decrypt redact archive import mock count calculate compute
  forecast format sort filter rank score stamp watermark coordinate assign approve close cancel refund pay order bisect
  cherry rebase squash tag label link notify share print render play list fetch bundle cache
  trim cut fill complete renew benchmark train quantize index embed anonymize obfuscate transfer clone fork reset restart stop scale negotiate unsubscribe`);

export function isOwnVerb({ stem }: Word): boolean {
  return OWN_VERBS.has(stem);
}
