# Model-labelled, and never fitted on. Each case is two skills, as "name: description".
overlaps:
  - [
      "commit-msg: Use when changes are staged and need describing. Produces a one-line subject and a body.",
      "git-scribe: Writes conventional commit messages from the diff.",
    ]
  - [
      "second-look: Reads the current diff and points out bugs, risks and unclear code before merge.",
      "pr-critic: Review a pull request and leave comments. Use when the user asks for a code review.",
    ]
  - [
      "spec-writer: Turns a rough feature idea into a product requirements document.",
      "prd: Use when the user needs a spec with user stories and acceptance criteria.",
    ]
  - [
      "api-ref: Produces reference pages for each HTTP endpoint from the route code.",
      "swagger-gen: Generate OpenAPI documentation for the service.",
    ]
  - [
      "containerise: Packages the app as a small production Docker image.",
      "dockerfile-writer: Use when a project needs a Dockerfile. Writes a multi-stage one.",
    ]
  - [
      "green-build: Works out why the pipeline failed and gets it passing.",
      "ci-doctor: Diagnose failing GitHub Actions runs from their logs.",
    ]
  - [
      "minutes: Condenses a meeting transcript into decisions and to-dos.",
      "call-notes: Use after a call to write up what was agreed and who does what.",
    ]
  - [
      "a11y-pass: Checks pages for problems that affect keyboard and screen reader users.",
      "wcag: Audit a web interface against accessibility guidelines.",
    ]
  - [
      "i18n-fill: Adds the missing strings to each locale file.",
      "translate-ui: Translate the app's interface text into other languages.",
    ]
  - [
      "csv-insight: Looks at a CSV and reports trends, outliers and correlations.",
      "explore-data: Use when the user uploads a dataset and wants to know what is in it.",
    ]
  - [
      "leak-scan: Searches the repository for API keys and passwords that were committed.",
      "cred-check: Detect hardcoded secrets before pushing.",
    ]
  - [
      "resume-tune: Adapts a CV to a specific job advert.",
      "cv-tailor: Rewrite the user's resume so that it matches a role they are applying for.",
    ]
  - [
      "seed-db: Fills the development database with believable records.",
      "fixtures: Generate fake sample data for testing.",
    ]
  - [
      "readme-gen: Writes the front page of a repository with install and usage sections.",
      "project-intro: Create or refresh the README.",
    ]
  - [
      "trip: Plans a day-by-day holiday with places to stay and things to see.",
      "itinerary: Use when the user is travelling somewhere and wants a schedule.",
    ]
  - [
      "post-incident: Writes up an outage with timeline, cause and follow-ups.",
      "pm-writer: Draft a blameless postmortem.",
    ]
  - [
      "py-hints: Adds type annotations to untyped Python functions.",
      "mypy-ready: Annotate Python code so that it passes the type checker.",
    ]
  - ["thread-writer: Turns a blog post into a Twitter thread.", "tweetify: Write a series of tweets from an article."]
  - [
      "env-doctor: Gets a freshly cloned project running on a new laptop.",
      "bootstrap-dev: Set up the local development environment and install prerequisites.",
    ]
  - [
      "sheet-formula: Writes Excel formulas from a description in words.",
      "xl-helper: Use when the user needs a spreadsheet formula such as a lookup or a conditional sum.",
    ]
  - [
      "graphql-resolver: Adds a query or mutation with its resolver to the GraphQL server.",
      "gql-field: Extend the GraphQL schema with a new field and implement resolving it.",
    ]
  - [
      "sub-cancel: Finds recurring charges in bank statements that could be cancelled.",
      "spend-audit: Review monthly spending for forgotten subscriptions.",
    ]
  - [
      "cron-helper: Writes and explains crontab schedules.",
      'schedule-expr: Turn "every Monday at nine" into a cron expression.',
    ]
  - [
      "contract-check: Reads an agreement and flags unfavourable clauses.",
      "legal-eye: Review a contract for risky terms before signing.",
    ]
  - ["dark-theme: Adds a dark colour scheme with a toggle.", "night-mode: Implement dark mode for the web app."]
  - [
      "jira-writer: Turns a complaint into a well-formed bug ticket with steps to reproduce.",
      "file-bug: Create an issue in the tracker for a defect.",
    ]
  - [
      "changelog-gen: Lists user-visible changes since the last tag.",
      "whats-new: Compose release notes for the next version.",
    ]
  - ["n-plus-one: Finds ORM calls made in loops and batches them.", "orm-perf: Fix N+1 queries that slow down pages."]
  - ["haiku: Composes short poems on a given theme.", "verse: Write a poem for any occasion."]
  - [
      "screenshot-diff: Compares screenshots before and after a change to catch layout regressions.",
      "visual-regression: Run visual tests against baseline images.",
    ]
distinct:
  - ["commit-msg: Writes commit messages from the diff.", "commit-stats: Chart how many commits each author made."]
  - ["unit-py: Write unit tests for Python modules.", "unit-go: Write unit tests for Go packages."]
  - ["docker-build: Write a Dockerfile for the app.", "docker-prune: Remove unused Docker images and volumes."]
  - ["api-ref: Generate reference documentation for the API.", "api-load: Load test the API with k6."]
  - ["db-migrate: Write a schema migration.", "db-backup: Back up the database nightly."]
  - ["slides-make: Create a slide deck from an outline.", "slides-read: Extract the text from a PowerPoint file."]
  - ["email-draft: Draft a reply to an email.", "email-dns: Set up SPF and DKIM records for sending email."]
  - ["css-clean: Remove unused CSS rules.", "css-anim: Add CSS animations to a component."]
  - ["release-cut: Tag and publish a new version.", "release-announce: Write a tweet announcing a release."]
  - ["meeting-book: Find a free slot and schedule a meeting.", "minutes: Summarise a meeting transcript."]
  - ["deps-up: Upgrade outdated dependencies.", "deps-licence: Check the licences of dependencies."]
  - ["chart-make: Make a chart from a table.", "helm-make: Make a Helm chart for a service."]
  - ["log-read: Search logs for the cause of an error.", "log-add: Add structured logging to a module."]
  - [
      "resume-write: Write a resume from the user's history.",
      "resume-screen: Screen applicants' resumes against a job description.",
    ]
  - ["aws-deploy: Deploy the service to AWS.", "fly-deploy: Deploy the service to Fly.io."]
  - ["img-crop: Crop and rotate photos.", "img-alt: Write alt text for images."]
  - ["secret-rotate: Rotate an API key in the vault.", "secret-scan: Scan commits for leaked secrets."]
  - ["blog-write: Write a blog post from notes.", "blog-publish: Publish a finished post to WordPress."]
  - ["test-run: Run the test suite and report failures.", "test-data: Generate fake records for tests."]
  - ["regex-write: Write a regular expression.", "sql-write: Write a SQL query."]
