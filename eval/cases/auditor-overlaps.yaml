# Model-labelled. Each case is two skills, as "name: description".
overlaps:
  - [
      "untangle: Resolve git merge conflicts file by file, keeping the intent of both sides.",
      "rebase-rescue: Use when a rebase or merge stops with conflict markers and you need to get it finished.",
    ]
  - [
      "dep-bump: Upgrade outdated npm dependencies and check that nothing breaks.",
      'freshen: Brings a project''s packages up to their latest versions. Trigger on "update my deps".',
    ]
  - [
      "api-docs: Generate OpenAPI documentation from route handlers.",
      "swaggerize: Use when the user wants their REST endpoints documented. Produces a Swagger spec.",
    ]
  - [
      "i18n: Translate the app's UI strings into other languages and update locale files.",
      "localizer: Use when the product needs to ship in a new locale. Fills in missing translations.",
    ]
  - [
      "simplify: Refactor complex code to make it easier to read without changing behaviour.",
      'tidy: Cleans up messy functions, removing duplication and nesting. Use for "clean this up".',
    ]
  - [
      "flowchart: Draw Mermaid diagrams of a system's architecture or flow.",
      "visual-map: Use when the user asks for a diagram showing how the services fit together.",
    ]
  - [
      "standup: Write my daily standup from yesterday's commits and tickets.",
      "daily-update: Summarises what you worked on into a short status update for the team.",
    ]
  - [
      "proofreader: Check a text for grammar, spelling and punctuation mistakes.",
      "copy-edit: Polishes prose and fixes typos. Use when asked to look over a draft.",
    ]
  - [
      "csv-charts: Make charts from a CSV file.",
      'plotter: Visualize tabular data as bar, line or scatter plots. Use when the user says "graph this".',
    ]
  - [
      "pr-writer: Write the title and description for a pull request from the branch diff.",
      "open-pr: Use when the user wants to open a PR. Drafts the summary and test plan and creates it.",
    ]
  - [
      "flake-hunter: Find and fix flaky tests.",
      "stabilize: Use when a test passes locally but fails intermittently in CI.",
    ]
  - [
      "scraper: Scrape structured data from web pages.",
      "site-harvest: Crawls a website and pulls out listings, prices or tables as JSON.",
    ]
  - [
      "onboard: Explain an unfamiliar codebase: its structure, entry points and conventions.",
      'repo-tour: Gives a newcomer a guided tour of the repository. Use for "how does this project work".',
    ]
  - [
      "postmortem: Write a blameless postmortem after an outage.",
      "incident-report: Turns an incident timeline into a write-up with root cause and follow-ups.",
    ]
  - [
      "cv-tailor: Tailor a CV to a job posting.",
      "resume-polish: Rewrites your resume so that it matches the job description you are applying for.",
    ]
  - [
      "regex-builder: Write and test regular expressions.",
      "pattern-helper: Use when the user needs a regex to match or extract some text.",
    ]
  - [
      "seo-check: Audit a page for SEO problems such as missing meta tags.",
      "rank-better: Reviews your site for search engine visibility and suggests what to change.",
    ]
  - [
      "docstrings: Add docstrings to undocumented functions and classes.",
      "annotate: Writes documentation comments for the public API of a module.",
    ]
  - [
      "prd: Write a product requirements document for a feature.",
      "feature-spec: Turns a rough idea into a specification with user stories and acceptance criteria.",
    ]
  - [
      "deadwood: Find and delete unused code, exports and files.",
      "prune: Removes dead code that nothing references any more.",
    ]
  - [
      "db-migrate: Write a database migration to add or change columns.",
      "schema-change: Use when a table has to be altered. Generates the up and down migration files.",
    ]
  - [
      "leak-scan: Scan the repository for hardcoded secrets and API keys.",
      "cred-check: Detects credentials and tokens that were committed by accident.",
    ]
  - [
      "trip-planner: Plan a trip with a day-by-day itinerary.",
      "vacation: Puts together a travel schedule with sights, hotels and transport.",
    ]
  - [
      "sourdough: Work out a baking schedule for a sourdough loaf.",
      "bread-timer: Plans when to feed the starter, shape and bake sourdough bread.",
    ]
  - [
      "page-speed: Speed up a slow website and improve Core Web Vitals.",
      "lighthouse-fix: Use when pages take too long to load or the Lighthouse score is low.",
    ]
  - [
      "email-draft: Draft a professional email.",
      "compose-mail: Writes emails in the right tone from a few bullet points.",
    ]
  - [
      "issue-triage: Triage new GitHub issues: label, prioritise and close duplicates.",
      "backlog-sort: Goes through incoming bug reports and assigns a severity and an owner.",
    ]
  - [
      "task-plan: Break a feature into an ordered implementation plan.",
      "blueprint: Use before coding something large. Produces a step-by-step plan of tasks.",
    ]
  - [
      "k8s-debug: Diagnose crashing Kubernetes pods.",
      "cluster-doctor: Troubleshoots CrashLoopBackOff and Pending workloads with kubectl.",
    ]
  - [
      "make-skill: Create a new Claude Code skill.",
      "skill-author: Guides you through writing a SKILL.md with a good description.",
    ]
  - [
      "env-doctor: Diagnose why a project will not start on this machine: missing tools, wrong versions, bad env vars.",
      "local-setup-fix: Use when the app fails to run locally after cloning. Checks prerequisites and repairs the environment.",
    ]
  - [
      "sql-writer: Turn a plain-English question into a SQL query against the current schema.",
      "ask-the-db: Use when the user wants numbers from the database but does not know SQL. Writes and runs the SELECT.",
    ]
  - [
      "thread-tldr: Summarize a long Slack thread.",
      'catch-up: Gives a short digest of a Slack conversation you missed. Use for "what did I miss".',
    ]
  - [
      "logo-ideas: Design a logo for a brand or product.",
      'brandmark: Creates wordmarks and logo concepts as SVG. Trigger on "make me a logo".',
    ]
  - [
      "cover-letter: Write a cover letter for a job application.",
      "application-letter: Drafts a motivation letter tailored to the role and company.",
    ]
  - [
      "perf-profile: Profile a slow program and find the hot spots.",
      "make-it-fast: Use when code runs too slowly. Measures where the time goes and optimizes it.",
    ]
  - [
      "mock-data: Generate realistic fake data for development databases.",
      "seeder: Fills tables with sample users, orders and other records for testing.",
    ]
  - [
      "explain-code: Explain what a piece of code does in plain language.",
      'code-walkthrough: Walks through a function or file line by line. Use when the user asks "how does this work".',
    ]
  - [
      "tf-review: Review Terraform plans for risky changes.",
      "plan-check: Reads terraform plan output and flags destroys, replacements and open security groups.",
    ]
  - [
      "bump-release: Cut a new release: bump the version, tag and publish.",
      "ship-version: Use when it is time to release. Updates the version number, creates the git tag and pushes the package to the registry.",
    ]
  - [
      "contract-check: Review a contract for risky clauses.",
      "legal-reader: Reads NDAs and vendor agreements and points out unfavourable terms.",
    ]
  - [
      "xlsx-analysis: Analyze an Excel workbook and report trends.",
      "sheet-insights: Use when the user shares a spreadsheet and wants to know what the numbers say.",
    ]
  - [
      "type-fixer: Fix TypeScript compiler errors.",
      "tsc-green: Use when tsc reports type errors. Works through them until the build passes.",
    ]
  - [
      "adr-writer: Record an architecture decision as an ADR.",
      "decision-log: Documents why a technical choice was made, with the options considered and the consequences.",
    ]
  - [
      "yt-summary: Summarize a YouTube video from its transcript.",
      "video-notes: Turns a YouTube link into key takeaways with timestamps.",
    ]
  - [
      "error-logs: Analyze application logs to find the cause of errors.",
      "log-detective: Digs through log files for exceptions and anomalies and explains what went wrong.",
    ]
  - [
      "competitor-scan: Research competitors and compare their features and pricing.",
      "market-rivals: Builds a competitive analysis of the other products in your space.",
    ]
  - [
      "workout: Build a weekly strength training programme.",
      "gym-plan: Plans your workouts for the week around your goals and equipment.",
    ]
  - [
      "gha-setup: Set up a GitHub Actions workflow that tests and lints on every push.",
      "add-ci: Adds continuous integration to a repository that has none.",
    ]
  - [
      "landing: Build a landing page for a product.",
      "launch-site: Designs a one-page marketing site with hero, features and a call to action.",
    ]
  - [
      "e2e-writer: Write Playwright tests for a user flow.",
      "browser-specs: Creates end-to-end tests that click through the app like a real user.",
    ]
  - [
      "data-clean: Clean a messy CSV: fix types, trim values and drop duplicates.",
      "tidy-dataset: Use when tabular data has missing values or inconsistent formats and needs to be prepared for analysis.",
    ]
  - [
      "branch-cleanup: Delete git branches that are already merged.",
      "stale-branches: Prunes old local and remote branches nobody uses.",
    ]
  - ["tweet-writer: Write a tweet or thread announcing something.", "x-post: Drafts posts for X/Twitter in your voice."]
  - [
      "translate-doc: Translate a document into another language, keeping its formatting.",
      "polyglot: Use when the user wants text rendered in French, German, Japanese or any other language.",
    ]
  - [
      "conflict-fixer: Resolve merge conflicts after a pull or rebase. Use when git reports conflicting changes.",
      'merge-helper: Works through files with conflict markers and combines both versions correctly. Trigger on "fix these conflicts".',
    ]
  - [
      "upgrade-packages: Update project dependencies to their newest versions and fix what breaks.",
      "renovate-by-hand: Use when libraries are out of date. Bumps them one at a time, reading changelogs and running the tests.",
    ]
  - [
      "refactorer: Restructure code for readability without altering behaviour. Use when asked to refactor.",
      'untangler: Breaks long functions apart, renames unclear variables and removes duplication. Use for "this code is a mess".',
    ]
  - [
      "endpoint-docs: Document a REST API's endpoints with parameters and example responses.",
      'api-reference: Produces reference documentation for your HTTP routes. Use when the user says "document the API".',
    ]
  - [
      "arch-diagram: Create an architecture diagram of the codebase in Mermaid.",
      "draw-system: Use when the user wants to see how components connect. Outputs a flowchart or sequence diagram.",
    ]
  - [
      "pr-summary: Write a pull request description from the commits on this branch.",
      "describe-changes: Fills in the PR template with what changed, why and how to test it.",
    ]
  - [
      "i18n-fill: Find missing translation keys and translate them for every supported locale.",
      'localize-app: Translates the interface text into the languages you ship. Use for "add French support".',
    ]
  - [
      "memory-leak: Track down memory leaks using heap snapshots.",
      "oom-hunter: Use when a process keeps growing until it runs out of memory. Finds what is being retained.",
    ]
  - [
      "blog-drafter: Write a blog post on a given topic, from outline to final draft.",
      'article-writer: Produces long-form articles for your site. Use when the user says "write a post about".',
    ]
  - [
      "grammar-pass: Correct grammar, spelling and awkward phrasing in the user's writing.",
      "editor: Proofreads and tightens any text while keeping the author's voice.",
    ]
  - [
      "schema-designer: Design a relational database schema from requirements.",
      'data-modeler: Works out tables, keys and relationships for a new application. Use for "how should I structure my database".',
    ]
  - [
      "feature-planner: Plan the implementation of a feature before any code is written.",
      'work-breakdown: Splits a large piece of work into small ordered tasks. Use when the user asks "how should we approach this".',
    ]
  - [
      "csv-explorer: Explore a CSV file and report statistics, distributions and outliers.",
      "data-insights: Use when the user uploads a dataset and wants it analysed. Summarises columns and finds trends.",
    ]
  - [
      "bundle-diet: Reduce the size of the JavaScript bundle.",
      "ship-less-js: Finds heavy imports and adds code splitting so the front end downloads less.",
    ]
  - [
      "weekly-report: Write a weekly status report for stakeholders.",
      "progress-note: Summarises what the team shipped this week, what is blocked and what is next.",
    ]
  - [
      "dep-vulns: Check dependencies for known CVEs and suggest safe versions.",
      "supply-audit: Runs npm audit or pip-audit and triages the vulnerable packages.",
    ]
  - [
      "lint-fix: Run the linter and fix every warning.",
      "style-cleanup: Use when ESLint or Prettier complains. Applies the fixes until the check passes.",
    ]
  - [
      "bug-filer: Turn a description of a problem into a well-structured GitHub issue.",
      "new-ticket: Files a bug report with steps to reproduce, expected and actual behaviour.",
    ]
  - [
      "image-shrink: Compress and resize images for the web.",
      "asset-optimizer: Makes PNG and JPEG files smaller without visible loss, converting to WebP where it helps.",
    ]
  - [
      "web-research: Research a topic on the web and write a cited report.",
      'deep-dive: Searches many online sources and synthesises the findings. Use for "look into X for me".',
    ]
  - [
      "project-starter: Scaffold a new project with tooling, tests and CI.",
      "bootstrap-repo: Use when starting from scratch. Creates the folder layout and boilerplate for a fresh repository.",
    ]
  - [
      "prompt-tuner: Improve a prompt so that the model follows it more reliably.",
      "prompt-rewrite: Rewrites system prompts for clarity and adds examples.",
    ]
  - [
      "deploy: Deploy the application to production.",
      'go-live: Ships the current build to the live environment and verifies it. Trigger on "push to prod".',
    ]
  - [
      "study-cards: Make flashcards from lecture notes.",
      "anki-deck: Converts study material into question and answer cards for spaced repetition.",
    ]
  - [
      "name-ideas: Brainstorm names for a product or company.",
      "brand-namer: Suggests catchy startup names and checks whether the domain is free.",
    ]
  - [
      "commit-crafter: Stage the right files and write a conventional commit for them. Use when the user is ready to commit.",
      'checkpoint: Records your current work in git with a descriptive message. Trigger on "check this in".',
    ]
  - [
      "diff-critic: Critique uncommitted changes for bugs and design problems before they are pushed.",
      'reviewer: Acts as a senior engineer reviewing your code. Use when the user asks "what do you think of this change".',
    ]
  - [
      "crash-sleuth: Investigate a crash from its stack trace and propose a fix.",
      "why-broken: Use when something throws an exception or returns the wrong result and the user cannot see why.",
    ]
  - [
      "coverage-boost: Add tests for the code paths that are not covered yet.",
      'spec-author: Writes unit tests for a given file. Use for "test this function".',
    ]
  - [
      "whats-new: Draft user-facing notes on what changed between two versions.",
      "changelog-update: Adds an entry to CHANGELOG.md from the merged pull requests.",
    ]
  - [
      "index-advisor: Recommend indexes for slow Postgres queries.",
      "explain-analyze: Reads a query plan and tells you how to make the SQL faster.",
    ]
  - [
      "helm-author: Create a Helm chart for a service.",
      "chart-scaffold: Packages an application for Kubernetes as a Helm chart with values and templates.",
    ]
  - [
      "call-summary: Summarise a sales or customer call from its transcript, with next steps.",
      "recap: Turns a raw meeting transcript into notes and a list of who owes what.",
    ]
  - [
      "wcag-fix: Make a component accessible: labels, focus order and contrast.",
      "a11y-helper: Use when the UI must work with screen readers and keyboards. Finds and repairs WCAG failures.",
    ]
  - [
      "threat-model: Produce a STRIDE threat model for a system design.",
      "attack-surface: Identifies how an attacker could abuse an architecture and ranks the threats.",
    ]
  - [
      "docx-writer: Create and format Word documents.",
      "report-docx: Generates a .docx report with headings, tables and a title page.",
    ]
  - [
      "site-translate: Translate a website's content into Spanish and other languages.",
      "i18n-strings: Extracts hard-coded text and produces translations for each locale.",
    ]
  - [
      "regex-explain: Build a regular expression from examples and explain it.",
      "match-maker: Writes the regex you need for validating or searching strings.",
    ]
  - [
      "aws-savings: Find ways to cut the AWS bill.",
      "cost-explorer: Analyzes AWS spend and points at idle or oversized resources.",
    ]
  - [
      "getting-started: Help a new developer understand this repository.",
      "code-map: Produces an overview of the codebase: main modules, data flow and where to start reading.",
    ]
  - [
      "jsdoc: Add JSDoc comments to exported functions.",
      "comment-code: Documents functions and classes inline, describing parameters and return values.",
    ]
  - [
      "linkedin-post: Write an engaging LinkedIn post from an idea.",
      "social-copy: Drafts posts for LinkedIn with a hook and a call to action.",
    ]
  - [
      "stress: Load test an API with k6 and report latency percentiles.",
      "traffic-sim: Simulates many concurrent users to see how the service holds up under load.",
    ]
  - [
      "receipt-report: Turn receipts into an expense report.",
      "reimburse: Prepares a reimbursement claim from photos of your receipts.",
    ]
  - [
      "user-stories: Write user stories with acceptance criteria for a feature.",
      "requirements: Captures what a feature must do as testable requirements. Use before development starts.",
    ]
  - [
      "unused-sweep: Detect unused exports, files and dependencies.",
      "dead-code: Use when the user wants to get rid of code that is never called.",
    ]
  - [
      "mobile-fix: Make a page responsive so that it works on phones.",
      "small-screens: Adapts layouts for mobile with breakpoints and flexible grids.",
    ]
  - [
      "migration-gen: Generate a migration from changes to the ORM models.",
      "alter-schema: Writes safe, reversible database migrations. Use when a column or table changes.",
    ]
  - [
      "meal-plan: Plan a week of dinners and the shopping list.",
      "whats-cooking: Suggests meals for the week and lists the groceries to buy.",
    ]
  - [
      "audio-text: Transcribe an audio recording.",
      "whisper: Converts speech in audio or video files to text with timestamps.",
    ]
  - [
      "sql-speedup: Finds out why a query takes so long and proposes indexes.",
      "db-tuner: Use when the database is slow. Reads execution plans and rewrites the worst statements.",
    ]
  - [
      "onboard-me: Gives a newcomer a guided look at how this repository fits together.",
      "repo-map: Explain the architecture of an unfamiliar codebase, its entry points and main modules.",
    ]
  - [
      "pkg-refresh: Brings outdated npm modules to their newest safe versions.",
      "dep-bumper: Upgrade third-party libraries and fix whatever breaks.",
    ]
  - [
      "inbox-zero: Sorts unread mail by urgency and archives the noise.",
      "mail-triage: Go through my email and tell me what needs an answer today.",
    ]
  - [
      "tf-check: Looks over Terraform changes for risky settings before apply.",
      "iac-review: Review infrastructure as code plans for misconfiguration and drift.",
    ]
  - [
      "alt-writer: Writes alt text for the pictures on a page.",
      "image-describer: Generate accessible descriptions for images that lack them.",
    ]
  - [
      "yt-digest: Summarise a YouTube video from its link.",
      "video-recap: Gives the key points of a recorded talk or video so you need not watch it.",
    ]
  - [
      "json-to-ts: Derive TypeScript interfaces from a sample JSON payload.",
      "typegen: Use when the user pastes an API response and wants types for it.",
    ]
  - [
      "namer: Suggests names for a new product or company and checks the domains.",
      "brand-ideas: Brainstorm what to call a startup or app.",
    ]
  - [
      "rate-guard: Adds rate limiting to HTTP endpoints.",
      "throttle: Protect an API from too many requests with per-client quotas.",
    ]
  - [
      "okr-coach: Helps a team write quarterly objectives and key results.",
      "goal-setter: Draft OKRs with measurable targets for the next quarter.",
    ]
  - [
      "retro: Facilitates a sprint retrospective and records the follow-ups.",
      "look-back: Run an end-of-sprint review of what went well and what did not.",
    ]
  - [
      "pdf-fill: Completes the fields of a PDF form from the user's data.",
      "form-filler: Fill in fillable PDF documents automatically.",
    ]
  - [
      "img-shrink: Compresses PNG and JPEG files without visible loss.",
      "asset-diet: Make pictures smaller for the web by resizing and converting to WebP.",
    ]
  - [
      "cert-renew: Renews expiring TLS certificates.",
      "https-fix: Use when an SSL cert is about to expire or has expired; issues and installs a new one.",
    ]
  - [
      "db-snapshot: Takes a backup of the Postgres database and stores it in a bucket.",
      "dump-it: Dump the production database to a file for safekeeping.",
    ]
  - [
      "pitch: Builds an investor pitch deck from a company summary.",
      "fundraise-slides: Create slides for a seed round presentation.",
    ]
  - [
      "todo-sweep: Collects the TODO and FIXME comments in the code into a list.",
      "loose-ends: Find leftover TODOs across the repository and rank them.",
    ]
  - [
      "mock-api: Spins up a fake server that answers like the real API.",
      "stub-backend: Create mock endpoints from an OpenAPI file so the frontend can be developed alone.",
    ]
  - [
      "perf-review: Drafts a performance review for a direct report.",
      "appraisal: Write annual employee evaluations from a manager's notes.",
    ]
  - [
      "press: Writes a press release for a launch.",
      "announce: Draft a media announcement for journalists about company news.",
    ]
  - [
      "tutor: Teaches a concept step by step with simple analogies.",
      "eli5: Explain any hard topic in plain words for a beginner.",
    ]
  - [
      "disk-clean: Frees disk space by clearing caches and old build output.",
      "reclaim: Use when the drive is full. Finds large files that are safe to delete.",
    ]
  - [
      "bisector: Finds the commit that introduced a regression.",
      "who-broke-it: Uses git bisect to track down which change broke a feature.",
    ]
  - [
      "privacy-writer: Drafts a privacy policy for a website or app.",
      "gdpr-notice: Generate the privacy notice that tells users how their data is handled.",
    ]
  - [
      "rename-symbol: Renames a function or variable everywhere it is used.",
      "safe-rename: Change an identifier's name across the whole project and update references.",
    ]
  - [
      "story-maker: Writes Storybook stories for a component.",
      "add-stories: Generate a stories file showing each state of a UI component.",
    ]
  - ["link-check: Finds broken links in the documentation.", "dead-urls: Scan Markdown files for URLs that return 404."]
  - [
      "persona: Builds user personas from research notes.",
      "audience-profile: Describe the target customer segments, their goals and frustrations.",
    ]
  - [
      "race-hunter: Diagnoses deadlocks and race conditions.",
      "concurrency-doc: Debug threads that hang or corrupt shared state.",
    ]
  - [
      "changelog-bot: Keeps CHANGELOG.md up to date from recent commits. Use before tagging a version.",
      "ship-notes: Write the announcement of what is new in this release, grouped into features and fixes.",
    ]
  - [
      "test-author: Generates pytest cases for a module, covering normal and edge behaviour. Use when asked to add tests.",
      "cover-it: Use when a Python file has no tests. Writes a thorough suite for it.",
    ]
  - [
      "bug-hunt: Reproduce a reported bug, isolate it and fix it.",
      "troubleshooter: Use when the user says something is not working or shows an error. Finds the cause step by step.",
    ]
  - [
      'cleanup-code: Make code simpler and more readable. Use for "refactor this" or "simplify".',
      "boy-scout: Improves the structure of existing code by extracting functions and removing repetition, keeping behaviour the same.",
    ]
  - [
      "update-deps: Check for outdated packages and upgrade them safely.",
      "version-bumper: Use when the user wants the latest versions of their libraries. Updates the manifest and lockfile.",
    ]
  - [
      "openapi-gen: Create an OpenAPI specification for an existing API.",
      "doc-endpoints: Scans the routes and writes API reference docs with request and response examples.",
    ]
  - [
      "mermaid: Turn a description of a process into a Mermaid diagram.",
      "diagrammer: Draws flowcharts, sequence diagrams and ER diagrams. Use when asked to visualize a flow.",
    ]
  - [
      "pr-body: Draft the description for a pull request.",
      'make-pr: Pushes the branch and opens a PR with a clear title and summary. Trigger on "create a PR".',
    ]
  - [
      "resolve: Use when git stops with conflicts. Picks the right side of each hunk and completes the merge.",
      "merge-medic: Resolve merge conflicts safely.",
    ]
  - [
      "translator: Translate text between languages, keeping tone and formatting.",
      "lingo: Use when the user asks for something in Spanish, French or another language. Produces a natural translation.",
    ]
  - [
      "mail-writer: Compose clear, polite emails and replies.",
      "inbox-drafts: Use when the user needs to write an email to a colleague or client. Drafts it in their tone.",
    ]
  - [
      "speed-audit: Find out why a web page loads slowly and fix it.",
      "vitals: Improves LCP, CLS and other Core Web Vitals for a site.",
    ]
  - [
      "chart-it: Create a chart from tabular data.",
      'dataviz: Picks the right kind of graph for the numbers and renders it. Use for "plot this".',
    ]
  - [
      "explainer: Explains how a piece of code works, for someone new to it.",
      "eli5-code: Use when the user asks what a function does. Gives a plain-language walkthrough.",
    ]
  - [
      "secret-sweep: Look for passwords, tokens and keys committed to the repo.",
      "leak-check: Scans files and git history for exposed secrets before you publish.",
    ]
  - [
      "spec-writer: Turn a feature idea into a PRD.",
      "product-brief: Writes the requirements, goals and non-goals for a new feature. Use when scoping work.",
    ]
  - [
      "article-summary: Summarize a long article or document into key points.",
      "tldr: Use when the user pastes a wall of text and wants the short version.",
    ]
  - [
      "k8s-yaml: Generate Kubernetes Deployment and Service manifests for an app.",
      "kubeify: Use when the user wants to run their service on a cluster. Writes the k8s YAML.",
    ]
  - [
      "outage-review: Produce a post-incident review with timeline and action items.",
      'rca-doc: Writes up what went wrong in an outage and how to prevent it. Trigger on "write a postmortem".',
    ]
  - [
      "flaky: Diagnose tests that fail only sometimes.",
      "deflake: Makes intermittent tests reliable by removing timing and order dependencies.",
    ]
  - [
      "web-extract: Pull product names and prices from a website into a CSV.",
      "crawler: Scrapes pages and returns structured data.",
    ]
  - [
      "copy-polish: Edit writing for clarity and concision.",
      'line-editor: Tightens sentences and fixes grammar. Use for "make this read better".',
    ]
  - [
      "db-design: Design tables and relations for a new feature.",
      "erd-planner: Proposes a normalized database schema from a description of the domain.",
    ]
  - [
      "recipe-finder: Suggest a recipe from the ingredients on hand.",
      "fridge-chef: Tell it what is in your fridge and get something to cook.",
    ]
  - [
      "standup-notes: Prepare what to say at standup from git activity.",
      "what-i-did: Summarises yesterday's work and today's plan for the daily sync.",
    ]
distinct:
  - [
      "deploy-vercel: Deploy the app to Vercel. Use when the user wants to ship.",
      "deploy-netlify: Deploy the app to Netlify. Use when the user wants to ship.",
    ]
  - [
      "jira-ticket: Create a Jira ticket from the conversation.",
      "linear-ticket: File a Linear issue with a title and description.",
    ]
  - ["pdf-create: Generate a PDF report from Markdown.", "pdf-extract: Extract text and tables from a PDF."]
  - ["write-tests: Write unit tests for a module.", "run-tests: Run the test suite and report the failures."]
  - ["write-tests: Write unit tests for a module.", "flake-hunter: Find and fix flaky tests."]
  - ["json-to-yaml: Convert JSON to YAML.", "yaml-to-json: Convert YAML to JSON."]
  - [
      "db-backup: Back up a PostgreSQL database to object storage.",
      "db-tune: Tune slow PostgreSQL queries with indexes.",
    ]
  - [
      "commit: Write a commit message for the staged changes.",
      "changelog: Generate release notes from the commits since the last tag.",
    ]
  - ["image-resize: Resize and compress images for the web.", "image-gen: Generate an image from a text prompt."]
  - ["email-draft: Draft a professional email.", "inbox-triage: Sort unread email by urgency and archive newsletters."]
  - ["k8s-debug: Diagnose crashing Kubernetes pods.", "k8s-manifests: Write Kubernetes manifests for a new service."]
  - ["api-design: Design a REST API with resources, pagination and errors.", "api-load: Load test a REST API with k6."]
  - [
      "quick-review: A fast review of a small diff. For large changes use deep-review.",
      "deep-review: A thorough review of a large pull request.",
    ]
  - ["ios-release: Submit an iOS build to the App Store.", "android-release: Submit an Android build to Google Play."]
  - [
      "hr-leave: Part of the Globex people toolkit. Use whenever a Globex staff member needs help with requesting parental leave.",
      "hr-laptop: Part of the Globex people toolkit. Use whenever a Globex staff member needs help with ordering a laptop.",
    ]
  - [
      "auth-tokens: Implement JWT refresh tokens for an API.",
      "design-tokens: Define colour and spacing tokens for a design system.",
    ]
  - ["python-lint: Lint and format Python code with Ruff.", "go-lint: Lint and format Go code with golangci-lint."]
  - [
      "slack-post: Post a message to a Slack channel.",
      "slack-digest: Summarise what was said in a Slack channel this week.",
    ]
  - [
      "tf-module: Write a reusable Terraform module.",
      "tf-drift: Detect drift between Terraform state and the real infrastructure.",
    ]
  - [
      "blog-write: Write a blog post from an outline.",
      "blog-publish: Publish a finished blog post to the CMS and purge the cache.",
    ]
  - [
      "meeting-agenda: Prepare an agenda for an upcoming meeting.",
      "meeting-notes: Summarise a meeting transcript into decisions and action items.",
    ]
  - [
      "dep-bump: Upgrade outdated dependencies.",
      "licence-audit: Check the licences of all dependencies for compliance.",
    ]
  - [
      "react-component: Create a React component with props and styles.",
      "react-test: Write tests for a React component with Testing Library.",
    ]
  - ["log-setup: Add structured logging to a service.", "log-search: Search production logs for the cause of an error."]
  - ["to-spanish: Translate documents into Spanish.", "to-german: Translate documents into German."]
  - [
      "git-branch: Create a git branch with a conventional name.",
      "git-undo: Undo the last git operation using the reflog.",
    ]
  - ["security-review: Review code for security vulnerabilities.", "perf-review: Review code for performance problems."]
  - [
      "invoice-make: Create an invoice for a client.",
      "invoice-read: Extract the totals and line items from supplier invoices.",
    ]
  - ["cache-redis: Add a Redis cache in front of slow reads.", "cache-ci: Cache dependencies in CI to shorten builds."]
  - ["excel-formulas: Write Excel formulas.", "word-format: Format a Word document with styles."]
  - [
      "sql-writer: Turn a plain-English question into a SQL query.",
      "sql-format: Format SQL files with consistent indentation and keyword case.",
    ]
  - ["pdf-merge: Merge several PDF files into one.", "pdf-sign: Add a digital signature to a PDF."]
  - [
      "gha-setup: Set up a GitHub Actions workflow for tests.",
      "gha-audit: Audit GitHub Actions workflows for script injection and unpinned actions.",
    ]
  - ["readme-write: Write a README for a project.", "readme-translate: Translate the README into Chinese."]
  - [
      "vue-component: Scaffold a Vue component with props and tests.",
      "svelte-component: Scaffold a Svelte component with props and tests.",
    ]
  - ["image-alt: Write alt text for images.", "image-crop: Crop images to social media sizes."]
  - ["commit-write: Write a commit message.", "commit-split: Split one large commit into several smaller ones."]
  - [
      "slides-make: Create a slide deck from an outline.",
      "slides-notes: Extract the speaker notes from a PowerPoint file.",
    ]
  - ["calendar-book: Find a free slot and schedule a meeting.", "meeting-recap: Summarize a meeting transcript."]
  - [
      "secrets-rotate: Rotate API keys and credentials in the vault.",
      "secrets-scan: Scan the repository for leaked credentials.",
    ]
  - ["mysql-tune: Speed up slow MySQL queries.", "mongo-tune: Speed up slow MongoDB queries."]
  - ["csv-to-json: Convert CSV files to JSON.", "csv-to-parquet: Convert CSV files to Parquet."]
  - [
      "issue-create: File a GitHub issue from a bug description.",
      "issue-fix: Implement the fix for a GitHub issue and open a pull request.",
    ]
  - ["video-trim: Trim and join video clips with ffmpeg.", "video-captions: Generate subtitles for a video."]
  - ["deploy-prod: Deploy the service to production.", "rollback: Roll back a bad deployment to the previous version."]
  - [
      "small-fix: Fix a small, obvious bug. Use deep-debug when the cause is unknown.",
      "deep-debug: Investigate a bug whose cause is unknown.",
    ]
  - ["test-plan: Write a manual QA test plan for a release.", "test-speed: Make a slow test suite run faster."]
  - [
      "cv-write: Write a CV from your work history.",
      "cv-screen: Screen candidates' CVs against a job opening and rank them.",
    ]
  - [
      "api-client: Generate a typed API client from an OpenAPI spec.",
      "api-mock: Start a mock server from an OpenAPI spec.",
    ]
  - [
      "thread-pool: Size and configure thread pools in Java services.",
      "thread-post: Write a Twitter thread from an article.",
    ]
  - [
      "kit-budget: From the Initech finance kit. Always consult this skill when a colleague wants to set a quarterly budget.",
      "kit-payroll: From the Initech finance kit. Always consult this skill when a colleague wants to correct a payslip.",
    ]
  - ["chart-make: Plot data as a chart.", "helm-chart: Package a service as a Helm chart."]
  - [
      "dep-audit: Audit dependencies for known vulnerabilities.",
      "dep-unused: Remove dependencies that nothing imports.",
    ]
  - [
      "email-template: Build a responsive HTML email template.",
      "email-dns: Set up SPF, DKIM and DMARC so that email is delivered.",
    ]
  - [
      "branch-name: Suggest a name for a new git branch.",
      "branch-cleanup: Delete git branches that are already merged.",
    ]
  - [
      "test-writer: Write unit tests for new code. Use when the user asks for tests.",
      "test-pruner: Find redundant or obsolete tests and remove them.",
    ]
  - [
      "azure-deploy: Deploy a container to Azure Container Apps. Use when the user wants to ship to Azure.",
      "aws-deploy: Deploy a container to AWS ECS. Use when the user wants to ship to AWS.",
    ]
  - ["pdf-forms: Fill in the fields of a PDF form.", "pdf-compress: Reduce the file size of a PDF."]
  - [
      "changelog-write: Write the changelog for a release.",
      "changelog-read: Read a dependency's changelog and list the breaking changes that affect this project.",
    ]
  - ["db-restore: Restore a database from a backup.", "db-seed: Seed a development database with sample data."]
  - ["html-to-md: Convert HTML pages to Markdown.", "md-to-html: Convert Markdown to HTML pages."]
  - [
      "pr-review: Review a pull request for bugs and style.",
      "pr-merge: Merge an approved pull request and delete its branch.",
    ]
  - [
      "k8s-scale: Configure autoscaling for Kubernetes deployments.",
      "k8s-rbac: Configure roles and service accounts in Kubernetes.",
    ]
  - ["css-animation: Add CSS animations and transitions to a page.", "css-print: Write a print stylesheet for a page."]
  - ["python-package: Publish a Python package to PyPI.", "npm-package: Publish a JavaScript package to npm."]
  - [
      "spec-short: Write a one-page spec for a small change. For anything larger, use spec-full.",
      "spec-full: Write a full specification for a large feature. For small changes, use spec-short.",
    ]
  - [
      "travel-book: Use this skill any time the user mentions, asks about or needs assistance with booking flights.",
      "tax-file: Use this skill any time the user mentions, asks about or needs assistance with filing taxes.",
    ]
  - ["network-graph: Draw a graph of a social network.", "network-debug: Debug DNS and network connectivity problems."]
  - [
      "sentry-triage: Triage new errors in Sentry and assign owners.",
      "sentry-setup: Install the Sentry SDK in an application.",
    ]
  - ["graphql-schema: Design a GraphQL schema.", "sql-schema: Design a SQL database schema."]
  - [
      "blog-seo: Optimize an existing blog post for search engines.",
      "blog-ideas: Brainstorm topics for future blog posts.",
    ]
  - ["auth-add: Add OAuth login to a web app.", "auth-debug: Work out why users are being logged out."]
  - [
      "sheet-build: Build a spreadsheet with formulas and formatting.",
      "sheet-import: Import a spreadsheet into the database.",
    ]
  - [
      "interview-prep: Prepare for a job interview with practice questions.",
      "user-interview: Write a script for user research interviews.",
    ]
  - [
      "docker-compose: Write a Compose file for local development.",
      "docker-scan: Scan Docker images for vulnerabilities.",
    ]
  - [
      "email-reply: Draft a reply to an email.",
      "email-unsubscribe: Find newsletters in the inbox and unsubscribe from them.",
    ]
  - ["flag-add: Put new code behind a feature flag.", "flag-remove: Remove a feature flag that is fully rolled out."]
  - ["code-migrate: Migrate a codebase from JavaScript to TypeScript.", "db-migrate: Write a database migration."]
  - ["notion-page: Create a page in Notion from notes.", "confluence-page: Create a page in Confluence from notes."]
  - ["a11y-audit: Audit a page for accessibility problems.", "seo-audit: Audit a page for SEO problems."]
  - [
      "tf-aws: Write Terraform for AWS infrastructure. Use when provisioning AWS resources.",
      "tf-azure: Write Terraform for Azure infrastructure. Use when provisioning Azure resources.",
    ]
  - [
      "docs-write: Write how-to guides for the documentation site.",
      "docs-links: Check the documentation site for broken links.",
    ]
  - ["redis-cache: Add caching with Redis to an endpoint.", "redis-queue: Run background jobs on a Redis queue."]
  - ["png-to-svg: Convert a PNG into an SVG.", "svg-to-png: Convert an SVG into a PNG."]
  - ["release-cut: Tag and publish a new release.", "release-announce: Write the announcement email for a release."]
  - [
      "java-tests: Write unit tests for Java classes with JUnit.",
      "php-tests: Write unit tests for PHP classes with PHPUnit.",
    ]
  - [
      "onboard-hr: Prepare the first-week checklist for a new employee.",
      "onboard-flow: Design the onboarding screens for new users of an app.",
    ]
  - ["log-rotate: Configure log rotation on a Linux server.", "log-parse: Summarise the errors in a log file."]
  - [
      "sql-review: Review SQL for injection risks. Not for performance; use sql-speed for that.",
      "sql-speed: Make slow SQL queries faster.",
    ]
  - [
      "team-oncall: Maintained by the Platform Guild. Invoke this skill whenever an engineer at Hooli needs to swap an on-call shift.",
      "team-vpn: Maintained by the Platform Guild. Invoke this skill whenever an engineer at Hooli needs to renew a VPN certificate.",
    ]
  - ["shopify-theme: Customise a Shopify theme's templates.", "shopify-orders: Export Shopify orders to a spreadsheet."]
  - [
      "pr-open: Open a pull request for the current branch.",
      "pr-stale: List pull requests that have been waiting for more than a week.",
    ]
  - ["slide-review: Critique a slide deck for story and clarity.", "slide-export: Export a slide deck to PDF."]
  - [
      "container-build: Write a Dockerfile for a service.",
      "css-container: Use CSS container queries to adapt a card to its parent.",
    ]
  - ["api-version: Plan how to version and deprecate API endpoints.", "api-limits: Add rate limiting to API endpoints."]
  - [
      "test-e2e: Write end-to-end tests with Cypress.",
      "test-contract: Write contract tests between services with Pact.",
    ]
  - ["git-hooks: Install pre-commit hooks that run the linters.", "git-commit: Write a commit message and commit."]
  - ["data-anon: Anonymize personal data in a database dump.", "data-fake: Generate fake records for a test database."]
  - ["resume-write: Write a resume.", "session-resume: Resume an interrupted session from its notes."]
  - [
      "next-routing: Add a page and route to a Next.js app.",
      "next-upgrade: Upgrade a Next.js app to the latest major version.",
    ]
  - [
      "webhook-send: Send signed webhooks to customers with retries.",
      "webhook-stripe: Handle incoming Stripe webhooks.",
    ]
  - [
      "incident-page: Update the public status page during an outage.",
      "incident-review: Write the postmortem after an outage.",
    ]
  - ["csv-validate: Validate a CSV file against a schema.", "csv-plot: Plot the columns of a CSV file."]
  - ["font-pair: Choose fonts for a brand.", "color-pick: Choose colours for a brand."]
  - ["discord-bot: Build a Discord bot with slash commands.", "telegram-bot: Build a Telegram bot with commands."]
  - [
      "sql-speedup: Finds out why a query takes so long and proposes indexes.",
      "sql-format: Reformat SQL statements to the house style.",
    ]
  - [
      "mail-triage: Go through my email and tell me what needs an answer today.",
      "email-template: Code a responsive HTML email template.",
    ]
  - [
      "img-shrink: Compresses PNG and JPEG files without visible loss.",
      "img-gen: Generate illustrations from a text prompt.",
    ]
  - ["pdf-fill: Completes the fields of a PDF form.", "pdf-split: Split a PDF into one file a chapter."]
  - [
      "k8s-debug: Diagnose pods that crash or will not start.",
      "k8s-cost: Right-size Kubernetes resource requests to cut spend.",
    ]
  - ["db-snapshot: Takes a backup of the Postgres database.", "db-roles: Manage Postgres users and permissions."]
  - [
      "perf-review: Drafts a performance review for a direct report.",
      "perf-audit: Review code for performance problems.",
    ]
  - ["api-version: Plan versioning and deprecation for a REST API.", "rate-guard: Adds rate limiting to a REST API."]
  - [
      "create-plugin: Guided plugin creation with component design and validation.",
      "create-component: Guided UI component creation with proper patterns.",
    ]
  - ["rn-offline: Add offline sync to a React Native app.", "rn-anim: Add gesture animations to a React Native app."]
  - [
      "sec-headers: Configure security headers such as CSP and HSTS.",
      "sec-training: Write security awareness training for employees.",
    ]
  - ["video-cut: Trim and join video clips with ffmpeg.", "video-recap: Gives the key points of a video."]
  - ["test-speed: Make a slow test suite run faster.", "test-names: Rename tests so that they describe behaviour."]
  - [
      "docs-links: Finds broken links in the documentation.",
      "docs-translate: Translate the documentation into other languages.",
    ]
  - [
      "plan-writer: Write an implementation plan from a spec.",
      "plan-runner: Execute an existing implementation plan task by task.",
    ]
  - ["pr-review: Review a pull request for bugs.", "pr-green: Fix failing CI checks on a pull request."]
  - ["slide-notes: Write speaker notes for an existing deck.", "slide-export: Export a presentation to PDF."]
  - ["log-setup: Add structured logging to a service.", "log-rotate: Configure rotation and retention of log files."]
  - ["invoice-new: Create an invoice for a client.", "invoice-read: Extract totals and dates from scanned invoices."]
  - ["mcp-build: Build a new MCP server.", "mcp-audit: Audit installed MCP servers for risky permissions."]
  - ["gitlab-mr: Open a merge request on GitLab.", "github-pr: Open a pull request on GitHub."]
  - ["pdf-split: Split a PDF into separate pages.", "pdf-summary: Summarize a long PDF."]
  - ["tests-run: Run the tests affected by a change.", "tests-migrate: Migrate a test suite from Mocha to Vitest."]
  - ["yaml-to-toml: Convert a YAML config to TOML.", "toml-to-yaml: Convert a TOML config to YAML."]
  - ["s3-upload: Upload files to an S3 bucket.", "s3-policy: Review S3 bucket policies for public access."]
  - [
      "swift-docs: Write documentation comments for Swift APIs.",
      "kotlin-docs: Write documentation comments for Kotlin APIs.",
    ]
  - ["api-auth: Add API key authentication to a service.", "api-paging: Add cursor pagination to list endpoints."]
  - [
      "light-review: Skim a small diff. Use full-review for anything risky.",
      "full-review: Review a risky change in depth.",
    ]
  - [
      "corp-badge: An approved Umbrella Ltd workflow. Use whenever a member of staff asks about replacing a lost badge.",
      "corp-parking: An approved Umbrella Ltd workflow. Use whenever a member of staff asks about reserving a parking space.",
    ]
  - [
      "branch-protect: Configure branch protection rules on GitHub.",
      "branch-rename: Rename a git branch locally and on the remote.",
    ]
  - ["image-ocr: Extract the text from a screenshot.", "image-bg: Remove the background from a photo."]
  - ["k8s-logs: Fetch and filter the logs of a Kubernetes pod.", "k8s-upgrade: Plan a Kubernetes cluster upgrade."]
  - ["newsletter: Write the monthly customer newsletter.", "email-filter: Create Gmail filters and labels."]
  - [
      "db-index: Add indexes to speed up slow queries.",
      "search-index: Build a full-text search index for the docs site.",
    ]
  - [
      "react-state: Choose and set up state management in a React app.",
      "react-a11y: Fix accessibility problems in React components.",
    ]
  - ["changelog: Write release notes from commits.", "release-rollback: Roll back a failed release."]
  - ["meeting-book: Book a meeting with several people.", "meeting-minutes: Write minutes from a meeting transcript."]
  - ["csv-merge: Join two CSV files on a key.", "git-merge: Resolve conflicts in a git merge."]
  - ["ci-cache: Speed up CI with dependency caching.", "ci-secrets: Add a secret to the CI settings."]
  - ["sheet-formula: Explain what a spreadsheet formula does.", "sheet-template: Create a budget spreadsheet."]
  - ["unity-shader: Write shaders for Unity.", "godot-shader: Write shaders for Godot."]
  - ["cover-letter: Write a cover letter.", "coverage: Report test coverage by file."]
  - ["docker-slim: Make a Docker image smaller.", "docker-net: Debug networking between Docker containers."]
  - [
      "issue-close: Close stale issues with a polite note.",
      "issue-estimate: Estimate the effort of each issue in a sprint.",
    ]
  - ["blog-write: Write a blog post.", "blog-migrate: Move a blog from WordPress to Hugo."]
