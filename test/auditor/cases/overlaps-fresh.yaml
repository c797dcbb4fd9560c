# Model-labelled, and written after the check was tuned. Each case is two skills, as "name: description".
overlaps:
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
