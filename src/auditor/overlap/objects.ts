// Things that requests are about, each with the ways to say it. Any other word stands for itself.
export const OBJECTS: Record<string, string> = {
  // Version control
  commits: `
    =commit|committing, commit message, git commit, conventional commit, staged change|diff|file|work,
    check this|it in, work|change in|to git`,
  'code changes': 'pr|mr|diff|patchset|changeset, pull|merge request, code change, my|your branch|changes',
  'code review': `
    code review|reviewer, review a|the|my|this|your? code|pr|diff|branch|change, review a|the|my? pull|merge request,
    pr review|reviewer, feedback on code, look over my branch|code|change, critique … diff|code, critique … change,
    review … my|your code|change`,
  'pull request descriptions': `
    pr|mr description|body|summary|title|writer, pull|merge request description|body|summary|title,
    title and description|body, open|create|raise|submit a|the? new? pr,
    open|create|raise|submit a|the? new? pull|merge request, describe … pr`,
  'review comments':
    'review|reviewer|pr comment|feedback|thread, requested change, receive|receiving code? review|feedback',
  'merge conflicts':
    'merge|rebase|git conflict, conflict marker, conflicted, conflicting file|change|hunk|edit, resolve … conflict',
  'release notes': 'changelog, change log, release note, what is? new, what changed',
  releases: `
    release|semver, version bump|number, bump the? version, new version, semantic version, cut a? release, git tag,
    tag and publish`,
  'git hooks': 'pre commit hook?, git hook, husky',
  worktrees: 'worktree, isolated workspace',
  issues: `
    =ticket|tickets|backlog, github|new|incoming|open|jira|linear issue, issue tracker, bug report, file an? issue,
    triage … issue`,
  // Code
  bugs: `
    bug|debug|debugger|crash|traceback|stacktrace|defect|misbehave|exception, stack trace, root cause,
    unexpected behavior|behaviour, error message, =errors|broken, not working`,
  tests: 'test|tester|testgen, test suite|case, =specs',
  'unit tests': 'unit test, test coverage, =coverage|untested, write|add|generate missing? test',
  'test-driven development': 'tdd, test driven development?, test first, red green refactor?, failing test first',
  'browser tests': 'e2e|playwright|cypress|selenium, end to end test|browser, browser test, user flow|journey',
  'flaky tests': `
    flaky|flake|flakiness|deflake|intermittent|intermittently|nondeterministic, fail randomly|sometimes, at random,
    pass … retry|rerun, unreliable|unstable test`,
  'load tests': 'load|stress test, k6|locust|jmeter, under load|traffic, concurrent user',
  'test data': `
    seed|fake|mock|sample|dummy|test|synthetic data|record|row, fixture|faker, seed … database, seeder,
    sample user|order|customer, fake user|customer, populate … database|table`,
  'code quality': `
    refactor|readability|maintainability|readable|messy|tangled|convoluted|simpler, simplify code, code smell|quality,
    clean up? code, technical|tech debt, easier to read, duplication|complexity, clean this up`,
  'dead code': `
    dead|unused|unreachable|unreferenced code|export|function|import|file, nothing import|call|use|reference,
    never called|used`,
  linting: 'lint|linter|eslint|prettier|formatter|ruff, code style|format, style violation',
  types: `
    type error|hint|annotation|check|safety, mypy|pyright|tsc|typecheck, typescript|compiler|compile|typing error,
    type checker`,
  dependencies: `
    dependency|deps, outdated|npm|stale package|library, third party package|library, package version,
    =packages|libraries, latest|newer version`,
  'doc comments':
    'docstring|jsdoc|tsdoc|javadoc|rustdoc, doc|documentation|inline|code comment, document … function|method|class',
  documentation: '=documentation|docs, =document|documents the|a|this? module|project|code',
  READMEs: 'readme, quick start',
  'the codebase': `
    unfamiliar|new|existing codebase|repo|repository|code, codebase tour|overview|onboarding|structure,
    new to the|a|this, how … codebase|repo|project is|works, newcomer,
    understand|explain|map this|the|a repository|repo|codebase`,
  'regular expressions': 'regex|regexp, regular expression',
  'shell scripts': 'shell|bash script',
  performance: `
    performance|perf|latency|slow|slowly|sluggish|faster|speedup|bottleneck, speed up, too long, hot spot|path,
    hotspot|profiler|profiling, make it? fast`,
  'page speed':
    'core web vital, lighthouse|lcp|pagespeed, page|site speed|load, load time|faster|slowly, web performance',
  'bundle size': 'bundle size|analysis|analyzer, javascript|js|webpack bundle, tree shake, code split',
  'memory leaks':
    'memory leak|usage|growth, heap|oom|ram, out of memory, leak memory, more|much memory, memory … grow|climb|rise',
  security:
    'security|secure|vulnerability|vuln|owasp|exploit|exploitable|cve|insecure|appsec|harden, xss|csrf, sql? injection',
  'penetration tests': 'pentest, penetration test, ethical hack, red team',
  'threat models': 'threat model, stride, attack tree|surface',
  secrets: 'secret|credential, api key, leaked token|key|password',
  authentication: 'auth|authentication|authn|login|oauth|oauth2|sso|jwt|oidc, sign|log in',
  accessibility: '=accessibility|accessible|a11y|wcag|aria, screen reader, assistive technology',
  localisation: `
    i18n|l10n|translation|multilingual,
    =localization|localisation|localize|localise|localizer|internationalization|locale|locales,
    other|another language, translate`,
  // Services and data
  APIs: 'api|endpoint|rest|restful, http route|handler, route handler',
  'API documentation': 'openapi|swagger, api doc|docs|documentation|reference|spec, document … endpoint|api',
  databases: 'database|db|sql|postgres|postgresql|mysql|sqlite',
  queries: 'query, sql|select statement, execution|explain|query plan',
  schemas: 'schema|erd, data model, table and column|relationship, entity relationship',
  'schema migrations': `
    schema|database|db|sql migration|change, migration file|script, alter table, add|rename|drop a? column,
    generate|write|create a? migration`,
  'data pipelines': 'etl|elt, data pipeline|engineering|engineer|warehouse',
  'data cleaning': `
    clean|messy|dirty|tidy … data|csv|dataset|spreadsheet, dedupe|deduplicate, missing value,
    duplicate|repeated row|record, blank|empty cell, csv|data|dataset is? clean|cleaner|tidy|dirty|messy`,
  'data analysis':
    'eda, data analysis|exploration, exploratory, analyze|analyse|explore … data|dataset|csv, summary statistic',
  charts: `
    chart|plot|histogram, =graphs, kind|type of graph, bar|line graph, data visualization|visualisation,
    visualize|visualise … data|number|result`,
  spreadsheets: 'spreadsheet|excel|xlsx|xls|workbook, google sheet',
  'web scraping': 'scrape|scraper|crawl|crawler, data|price|listing|content … from|off … website|site|page',
  'code explanations': `
    explain … code|function|snippet, code walkthrough|explanation|explainer, line by line, how does this work,
    what … code does`,
  'stale branches': 'stale|merged|old|dead branch, prune|delete|clean … branch, branch cleanup',
  'git recovery': 'reflog, undo … commit|git|rebase|merge, lost commit|work',
  'git history': 'squash|fixup, interactive rebase, rewrite|clean|tidy … history, commit history',
  'build errors': 'build|compile|compiler|compilation error|failure, build|compilation fail|break, not compile|build',
  'error handling': 'error|exception handling, try catch',
  logging: '=logging|logger, structured log',
  caching: 'cache|caching|memoize',
  'feature flags': 'feature flag|toggle|switch, kill switch',
  licences: 'license|licence|copyleft|gpl',
  'vulnerable dependencies':
    'vulnerable dependency|package, dependency|npm audit, supply chain, known vulnerability|cve, advisory',
  'environment variables': 'dotenv, env var|variable|file, environment variable',
  'scheduled jobs': 'cron|crontab, scheduled job|task',
  'command-line tools': 'command line tool|app|interface|program, cli tool|app',
  'API clients': 'api client|wrapper, client library|sdk',
  'responsive layout': 'breakpoint, =responsive, mobile friendly|layout, small screen, media query',
  'design systems': 'design system|token, component library, style guide',
  'designs as code': 'figma|mockup|wireframe, screenshot … code|html|component, design to|into code',
  'colour schemes': 'palette, color|colour scheme|theme, dark mode|theme',
  estimates: 'story point, effort estimate, how long … take, estimate … effort|work|task',
  webhooks: 'webhook',
  // Operations
  containers: 'docker|dockerfile|dockerize|dockerise|containerize|containerise, =container|containers',
  'container images': 'dockerfile, =dockerize|dockerise|containerize|containerise, container|docker image',
  Kubernetes: 'kubernetes|k8s|kubectl|pod|crashloopbackoff',
  CI: `
    ci, ci cd, continuous integration, github action, pr|failing|failed check, build|deployment pipeline, pipeline is,
    red build|pipeline, job log, workflow run, failing|broken|red pipeline|job|workflow`,
  deployments: 'deploy|deployment|rollout, ship|push|release … production|prod|staging|live, go live',
  'infrastructure as code': 'terraform|opentofu|iac|pulumi, infrastructure as code',
  'cloud costs': 'cloud|aws|azure|gcp cost|bill|spend, finops, idle resource, cost optimization|saving',
  monitoring: 'monitoring|observability|telemetry|alerting',
  logs: '=logs|logfile, log file|line|output|analysis',
  incidents: 'incident|outage|downtime, on call',
  postmortems: `
    postmortem|rca, post mortem|incident, incident|outage report|review|retrospective|writeup,
    after an? outage|incident, blameless`,
  'project scaffolding':
    'boilerplate|skeleton, starter kit|template|project, new project|repo|repository|app, project template|scaffold',
  'development setup': `
    dev|development|local environment|setup|machine, fresh clone|checkout, run locally,
    start|run on this|my|your machine, after cloning, prerequisite`,
  // Interfaces
  'browser automation': 'browser automation|test|interaction, playwright|puppeteer|devtools, headless browser',
  'user interfaces': 'ui|frontend, front end, user|web interface',
  components: 'component|widget',
  'landing pages':
    'landing|marketing|sales|home page, homepage|landingpage, marketing site|website, one page site|website',
  animation: 'animation|animate|motion',
  diagrams: 'diagram|flowchart|mermaid|uml|plantuml, flow chart, boxes and arrows',
  images: 'image|picture|photo|illustration|artwork|png|jpeg|jpg',
  video: 'video|clip|footage|mp4',
  transcription: 'transcribe, =transcription, speech to text, audio|recording to|into text, speech … to text',
  // Documents
  PDFs: 'pdf',
  'Word documents': 'docx, word document|doc|file',
  slides: 'slide|deck|powerpoint|pptx|keynote, =presentation|presentations, slide deck',
  meetings: 'meeting|minutes, call recording|transcript|note, action item, sales|customer|zoom|team call',
  'status updates': `
    standup, stand up, daily scrum|check, morning checkin|check, status|daily|weekly|progress update|report,
    yesterday, daily|weekly summary|recap`,
  email: 'email|inbox|gmail|mail|mailbox, e mail',
  articles: 'blog|article|essay, blog post, long form',
  'social posts': 'tweet|linkedin|twitter|instagram, social media|post|content|network',
  prose: 'prose|grammar|spelling|typo|proofread|copyedit|punctuation|wording|concision|conciseness|wordy, copy edit',
  'machine-sounding prose':
    'humanize|humanizer, ai ism|tell|writing|sounding|slop, machine generated, sound … human|robotic',
  'marketing copy': 'copywriting|tagline, marketing|ad|sales copy',
  SEO: 'seo|serp, search engine|ranking, meta tag|description, rank … google, organic traffic',
  résumés: 'cv|résumé, =resumes, a|my|your|their|the|tailor =resume, curriculum vitae',
  invoices: 'invoice, bill a|the? client|customer',
  expenses: 'expense|reimbursement|reimburse',
  contracts: `
    nda, legal contract|agreement|document, contract review|clause, clause, msa|agreement, review a|the? contract,
    terms of service`,
  competitors: 'competitor|rival, competitive analysis|landscape|intelligence|research',
  'web research':
    'web search|research, search the? web|internet|online, deep research, cited|citation, multiple source',
  flashcards: 'flashcard|anki, flash card, spaced repetition',
  travel: 'trip|itinerary|travel|vacation|holiday',
  meals: 'meal|dinner|grocery|cook|ingredient|fridge|pantry',
  calendars: 'calendar|availability, time|free slot, schedule a? meeting|call',
  'cover letters': 'cover|motivation|application letter',
  'job interviews': 'interview question|prep|preparation|practice, mock|job interview',
  'job postings': 'job posting|ad|advert|listing, write … job description',
  logos: 'logo|wordmark|logotype, brand mark',
  workouts: 'workout|gym, =fitness, strength training, training programme|program|plan, exercise plan|routine',
  'personal budgets': 'monthly|household|personal budget|finance|spending, bank statement',
  'financial models': 'financial model|projection|forecast, runway, revenue forecast|projection, cash flow',
  'support replies': 'support ticket|request|reply|email, customer complaint|question|inquiry|support, helpdesk',
  'customer feedback': 'customer|user feedback|review|interview, survey response|result, nps',
  'research papers': 'arxiv, research|academic|scientific paper|article|literature, literature review',
  'cold outreach': 'outreach|prospect, cold email|message, sales email',
  newsletters: 'newsletter',
  quizzes: 'quiz, practice question|exam, multiple choice',
  'chat threads': 'slack|chat|discord thread|conversation|discussion|channel',
  subtitles: 'subtitle|srt|vtt, closed|video caption',
  'file tidying': 'download folder, organize|organise|sort|tidy … file|folder, duplicate file',
  // Planning and agents
  specifications:
    'prd|spec|specification, product requirement document?, =requirements, acceptance criteria, user story',
  'implementation plans':
    'implementation plan|step, task breakdown|list, break … task|step, step by step plan, ordered step|task',
  ideas: 'brainstorm|ideate|ideation|idea',
  'decision records': `
    adr|adrs, architecture|architectural? decision record, architecture|architectural|design|technical decision,
    decision log|record, technical|design choice, document … decision`,
  handoffs: 'handoff|handover, hand off|over',
  prompts: '=prompt|prompts|prompting, prompt engineering|engineer, system prompt',
  RAG: 'rag, retrieval augmented generation?',
  'language models': 'llm, large? language model',
  'machine learning': 'ml|mlops, machine|deep learning',
  'skill authoring': `
    create|write|author|build|edit|improve a|an? new|existing? agent|claude? code? skill,
    skill creator|creation|development|writer|authoring, skill md, new skill`,
  'instruction files': 'claude|agents md',
  'MCP servers': 'mcp server?, model context protocol server?',
};
