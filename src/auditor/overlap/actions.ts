// What a request asks to have done. A symptom stands for its cure: "slow" asks for optimisation.
export const ACTIONS: Record<string, string> = {
  creation: `create|creation|creator|write|writer|written|generate|generator|build|builder|make|maker|draft|produce|compose|craft, =author|authors|authoring|dockerize|containerize,
    scaffold|bootstrap|add|implement|develop|design|designer|draw|sketch|prepare|assemble|stub, put together, spin up, come up with,
    turn … into, fill in`,
  review: `review|reviewer|audit|auditor|check|checker|inspect|assess|assessment|evaluate|critique|scan|scanner|vet|grade|verify|validate|lint|examine|flag|spot|detect|proofread,
    look over|through, go over, give feedback, second opinion|pair, sanity check, find … bug|problem|issue|weakness|vulnerability|mistake|flaw`,
  debugging: `debug|debugger|diagnose|diagnosis|troubleshoot|fix|fixer|repair|investigate|resolve|patch|unbreak|stabilize|stabilise|deflake|untangle, track down, root cause,
    work|figure|find out why|what, =broken|failing|fails|misbehaves|crashes|red, not working`,
  optimisation: `optimize|optimise|optimizer|optimization|optimisation|tune|accelerate|faster|speedup|slow|slowly|sluggish|laggy|bottleneck|profiler|shrink|slim|compress|minify|smaller|reduce|cut|lower|trim,
    speed up, =profile|profiling, too long|big|large|high, takes forever`,
  refactoring:
    'refactor|simplify|simplifier|restructure|tidy|declutter|reorganize|reorganise|neaten, clean up, cleanup',
  editing: 'edit|editor|rewrite|polish|revise|refine|reword|rephrase|tighten|proofread|tailor|improve',
  upgrade:
    'upgrade|bump|update|refresh|outdated|migrate, =modernize|modernise|modernization, up to date, latest|newer|newest version',
  conversion: 'convert|converter|export|transform|transcode, =conversion',
  extraction:
    'extract|extraction|extractor|parse|scrape|scraper|crawl|ocr|harvest|transcribe, pull out|data|text|the|structured',
  summary:
    'summarize|summarise|summary|summarizer|recap|digest|condense|tldr|distill|gist, boil down, key point|takeaway',
  explanation:
    'explain|explainer|explanation|teach|understand|walkthrough|tour|orient, walk … through, plain english|words|language',
  planning: 'plan|planner|roadmap|estimate|prioritize|prioritise|decompose|breakdown|brainstorm, break … down|into',
  search: 'search|lookup|research|discover|locate, look up',
  setup: 'setup|configure|configuration|install|initialize|provision|wire, =integrate|integrating, set up',
  deployment: 'deploy|ship|publish|rollout|promote, roll out, go live',
  removal: 'delete|remove|prune|purge|uninstall|strip|eliminate, free up, get rid',
  running: '^ run|execute|launch|start',
  reply: 'reply|respond|address',
  translation: 'translate|translator, =localize|localise|localizes|localises|localizer',
  analysis: 'analyze|analyse|analysis|analyzer|explore|measure|compare|reconcile',
  monitoring: 'monitor|watch|track|alert',
  triage:
    'triage|label|categorize|categorise|classify|sort, =organize|organise|organizes|organizer|organizing, assign … severity|priority|owner',
  backup: 'backup, back up',
  rollback: 'rollback|revert|undo|restore|recover, roll back',
};
