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
