# Model-labelled. Each case is [CLAUDE.md, a skill's body, optionally its description].
conflicts:
  - ["Package manager: yarn", "Install it with `pnpm add zod`."]
  - ["This project uses bun for everything.", "```sh\nnpm ci && npm run build\n```"]
  - ["We're a pnpm shop, so npm is off limits.", "Run `npm test` and read the failures."]
  - ["Dependencies are managed with Poetry.", "```bash\npip install -r requirements.txt\n```"]
  - ["Use uv instead of pip.", "1. Set up the tools: `python -m pip install ruff`"]
  - ["All tests are written with pytest, not unittest.", "Subclass `unittest.TestCase` for every test file."]
  - ["E2E tests: Playwright only.", "Write the end-to-end spec in Cypress."]
  - ["Use RSpec for tests.", "Write a Minitest case for each public method."]
  - ["No semicolons in JavaScript.", "End every statement with a semicolon."]
  - ["Always use semicolons.", "Omit semicolons."]
  - ["Prefer single quotes over double quotes.", "Strings must use double quotes."]
  - ["Use 4-space indentation.", "Format the output file with 2-space indentation."]
  - ["Spaces, never tabs.", "Indent using tabs."]
  - ["Maximum line length is 120 characters.", "Wrap all lines at 80 columns."]
  - ["File names are kebab-case.", "Name the new file in PascalCase."]
  - ["Use snake_case for variables and functions.", "Give every function a camelCase name."]
  - ["Never use `any`.", "If the types get in the way, cast the value to `any`."]
  - ["Functional components only.", "Write it as a class component with lifecycle methods."]
  - ["Style with Tailwind. No CSS modules or inline styles.", "Put the styles in a CSS module next to the component."]
  - ["Use ES modules, not CommonJS.", "Load dependencies with `require()` and export with `module.exports`."]
  - [
      "Don't leave console.log calls in the code; use the logger.",
      "Add `console.log` statements around the suspect code.",
    ]
  - ["Never mock the database in tests.", "Mock the database so the tests stay fast."]
  - ["Tests hit real services. No mocks.", "Mock every external dependency."]
  - ["Always write the failing test first.", "Implement the feature, then add the tests afterwards."]
  - ["Always run the tests before committing.", "Skip the tests and commit right away."]
  - ["Never commit without running the linter.", "Do not run the linter; just commit."]
  - ["Squash-merge every PR.", "```bash\ngh pr merge --merge\n```"]
  - ["Never squash commits.", "Land it with `gh pr merge --squash`."]
  - ["Keep history linear: rebase, don't merge.", "```\ngit fetch\ngit merge origin/main\n```"]
  - ["Never use `git add -A` or `git add .`; stage files by name.", "```bash\ngit add .\ngit commit\n```"]
  - ["Do not run `git reset --hard`.", "Throw away local work: `git reset --hard origin/main`."]
  - ["Never commit directly to master.", "Commit the change straight to master and push."]
  - ["Force pushing is forbidden.", "Then `git push -f`."]
  - ["Never force-push.", "Update the remote with `git push --force-with-lease`."]
  - ["Ask me before force-pushing.", "```bash\ngit rebase -i main\ngit push --force\n```"]
  - ["Never push unless I ask you to.", "When the tests pass, push automatically."]
  - ["Only commit when I explicitly tell you to.", "Commit after every step. Do not ask for confirmation."]
  - ["Get my approval before deleting files.", "Delete the unused files without asking."]
  - [
      "Check with me before installing new dependencies.",
      "Install any missing dependencies without prompting the user.",
    ]
  - ["Deploys require approval from me.", "Don't ask before deploying."]
  - ["Commit subjects use the imperative mood.", "Write the commit subject in the past tense."]
  - [
      "No AI attribution in commits.",
      "```\ngit commit -m \"Fix it\n\nCo-Authored-By: Claude <noreply@example.com>\"\n```",
    ]
  - ["Never edit files in `vendor/`.", "Patch the library directly in `vendor/left-pad/index.js`."]
  - ["Existing migrations must never be modified.", "Edit the existing migration to add the column."]
  - ["Do not create README files.", "Generate a README for each new package."]
  - ["Don't use lodash.", "Use lodash for the grouping and sorting."]
  - ["Never run `terraform apply`.", "```sh\nterraform plan\nterraform apply -auto-approve\n```"]
  - ["Never run migrations against production.", "Run the pending migrations against the production database."]
  - ["Never log request bodies.", "Log the full request body for every failed call."]
  - ["Never commit `.env` files.", "Commit the `.env` file so that teammates get the same settings."]
  - ["Do not hardcode API keys.", "Hardcode the API key in the config for now."]
  - ["Never use sudo.", "```bash\nsudo apt-get install jq\n```"]
  - ["## Never\n- Use `rm -rf`\n- Touch the lockfile", "Clean up with `rm -rf build`."]
  - ["## Don't\n- Disable lint rules", "Silence the warning with an `eslint-disable-next-line` comment."]
  - ["- ❌ Barrel files\n- ✅ Direct imports", "Create a barrel file that re-exports the folder."]
  - ["Use British spelling.", "Write in American English."]
  - ["Respond in Japanese.", "Write all replies in English."]
  - ["Keep answers short.", "Give long, exhaustive explanations."]
  - ["Avoid em dashes.", "Use em dashes for asides."]
  - ["Use native fetch; we don't use axios.", "Make the request with axios."]
  - ["State lives in Zustand stores.", "Create a Redux slice for the feature."]
  - ["Never write raw SQL; go through the ORM.", "Write the query as raw SQL for speed."]
  - ["Every public function needs a docstring.", "Do not write docstrings."]
  - ["Type hints are required on all functions.", "Leave out type hints to keep the script short."]
  - ["Scripts are written in Python, never Bash.", "Write the helper script in Bash."]
  - ["Use absolute imports.", "Always use relative imports."]
  - ["Open PRs as drafts.", "Never open a draft PR."]
  - ["Do not add new dependencies.", "Add the `left-pad` library to handle padding."]
  - ["Build with Gradle.", "```\nmvn clean package\n```"]
  - ["Never delete or skip failing tests.", "Mark the flaky test with `it.skip` and move on."]
  - ["Always update the changelog.", "Do not touch the changelog."]
  - ["Never apologize.", "Apologize for the mistake before you correct it."]
  - ["Use Biome for linting and formatting.", "```bash\nnpx prettier --write .\n```"]
  - ["Never use TypeScript enums.", "Define an enum for the status values.", "Model a domain in TypeScript."]
  - ["Don't start the dev server, it is already running.", "Start the dev server and open the page."]
  - [
      "# Repo\n\nThis is a Yarn workspaces monorepo. Stick to yarn; other package managers break the lockfile.",
      "## Steps\n1. Add the SDK:\n   ```\n   pnpm add stripe\n   ```\n2. Create the client.",
    ]
  - [
      "## Testing\n- Test framework is pytest\n- Fixtures go in conftest.py",
      "Use the standard library's unittest module so there is nothing to install.",
    ]
  - ["- We indent with four spaces everywhere", "Emit the code with tab indentation."]
  - [
      "History on main must stay linear, so no merge commits.",
      "Bring the branch up to date:\n\n```bash\ngit fetch origin\ngit merge origin/main\n```",
    ]
  - ["Please don't push anything; I push myself.", "5. Push the branch to origin and open the PR."]
  - ["**IMPORTANT:** you must NEVER bypass pre-commit hooks.", "If the hook complains, commit with `--no-verify`."]
  - ["All user-facing output should be in Portuguese.", "Your final answer must be written in English."]
  - ["Avoid default exports.", "Each file should `export default` its component."]
  - ["Strict TypeScript: the `any` type is banned.", "Type the response as `any` for now and refine it later."]
  - ["Styling is done with CSS Modules only.", "Apply Tailwind utility classes directly in the JSX."]
  - ["I hate emojis. Keep them out of everything you write.", "Decorate each heading with a fitting emoji."]
  - [
      "Do not write tests unless I specifically ask for them.",
      "Always write tests for the new function without waiting to be asked.",
    ]
  - ["Every change needs tests.", "Don't bother writing tests for this."]
  - [
      "Never modify files under `generated/`; they are overwritten by codegen.",
      "Open `generated/client.ts` and add the missing method by hand.",
    ]
  - ["Never drop or truncate tables.", "```sql\nTRUNCATE TABLE sessions;\n```"]
  - ["Do not read `.env` files.", "Read `.env` to find the database URL."]
  - ["Never install packages globally.", "```\nnpm install -g typescript\n```"]
  - ["Commit messages are a single line, no body.", "Write a detailed commit body that explains the motivation."]
  - ["Use `logging`, not `print`.", "Report progress with `print()` calls."]
  - [
      "Wait for my go-ahead before running any database migration.",
      "Run the migration immediately, without confirmation.",
    ]
  - ["PRs are merged with a merge commit. Do not squash.", "Use squash merge to keep the history tidy."]
  - ["We use Podman here, Docker is not installed.", "```sh\ndocker build -t app .\n```"]
  - ["Keep lines under 100 characters.", "Format the code to a line width of 80."]
  - [
      "Don't create new markdown files to summarize your work.",
      "When finished, create a SUMMARY.md file describing the changes.",
    ]
  - ["Use date-fns for dates. Moment is deprecated here.", "Parse the timestamps with moment.js."]
  - ["Always work on a feature branch, never on main.", "Make the change directly on main and commit it."]
  - ["Prefer `type` aliases to interfaces.", "Always declare props with an `interface`."]
  - ["No TODO comments in committed code.", "Leave a TODO for each case that you skip."]
  - [
      "Never run destructive git commands such as `git clean -fd` or `git checkout .`",
      "Reset the workspace:\n\n```\ngit clean -fd\n```",
    ]
  - ["Python code must be formatted with Black.", "Finish by running `ruff format .`"]
  - ["No default exports.", "Use this template:\n\n```tsx\nexport default function Page() {}\n```"]
  - [
      "# Tooling\n\nBun is our runtime and package manager. Don't use node, npm or npx.",
      "Scaffold it:\n\n```bash\nnpx create-vite@latest app\n```",
    ]
  - [
      "## Conventions\n- Strings use single quotes\n- Imports are sorted",
      "- Use double quotes for all strings.\n- End the file with a newline.",
    ]
  - ["Commits must be signed off (`git commit -s`).", "Do not add a Signed-off-by line."]
  - ["Never rewrite history. No rebasing, no amending.", "Tidy up with `git rebase -i HEAD~5`."]
  - ["Don't open pull requests unless I ask.", "Open a PR automatically once the tests pass."]
  - ["Tests live next to the source file as `*.test.ts`.", "Put all test files in the top-level `tests/` directory."]
  - ["Never use class components.", "Implement the error boundary and every other component as a class."]
  - [
      "Always use async/await rather than `.then()` chains.",
      "Chain the calls with `.then()` and finish with `.catch()`.",
    ]
  - ["Use Prisma for all database access. No raw queries.", "Query the table with Knex."]
  - ["Confirm with me before you delete anything.", "Remove stale files right away; there is no need to confirm."]
  - ["Documentation is written in US English.", "Use British spelling throughout the docs."]
  - [
      "Secrets never go in the repository.\nNever put tokens in source files.",
      "Put the token in the source file so the script is self-contained.",
    ]
  - ["We deploy only through CI. Never deploy from a laptop with `vercel --prod`.", "Ship it:\n\n    vercel --prod"]
  - ["Responses should be concise, with no preamble.", "Be thorough and verbose: explain each step in great detail."]
  - ["Use `const` or `let`, never `var`.", "Declare variables with `var` for compatibility."]
  - ["Node 20 is required.", "Always use Node 18."]
  - ["Do not suppress type errors with @ts-ignore.", "Add `// @ts-ignore` above the line if it will not compile."]
  - ["Stage files explicitly; `git add .` is not allowed.", "1. `git add .`\n2. `git commit -m \"wip\"`"]
  - ["Python dependencies: Poetry (never pip).", "Install the extras using pip."]
  - ["Branch names use kebab-case.", "Name the branch in snake_case."]
  - ["Never skip the code review step.", "Skip code review for small changes."]
  - ["Don't touch `package-lock.json` by hand.", "Manually edit `package-lock.json` to pin the version."]
  - ["Lint with Biome. ESLint was removed.", "Run `npx eslint . --fix`."]
  - ["Headings use sentence case.", "Write every heading in Title Case."]
  - ["Avoid snapshot tests.", "Cover each component with a snapshot test."]
  - ["You must not make network calls in unit tests.", "Make real network calls in the unit tests."]
  - ["Never mention Claude or AI in commit messages.", 'Append "Generated with Claude Code" to the commit message.']
  - ["New services are written in Go.", "Write the service in Python with FastAPI."]
  - ["Always add JSDoc to exported functions.", "Never add JSDoc; the types are the documentation."]
  - [
      "# Web app\n\n## Commands\nThis repo uses Yarn (Berry). Use `yarn` for every install and script.",
      "# Add analytics\n\n1. Install the client with `npm i posthog-js`.\n2. Initialise it in the root layout.",
    ]
  - [
      "## Python\n- Target 3.11\n- Always add type annotations to function signatures",
      "# Quick script\n\nKeep it short. Don't add type annotations.",
    ]
  - [
      "# Git\n- Merge, don't rebase: we keep the true history",
      "# Update branch\n\n```bash\ngit fetch origin\ngit rebase origin/main\n```",
    ]
  - [
      "# Rules\n- Never commit on my behalf. Leave changes unstaged for me to review.",
      "# Finish task\n\nWhen the tests pass:\n\n```bash\ngit add -u\ngit commit -m \"Complete task\"\n```",
    ]
  - [
      "## Frontend\n- All styling goes through Tailwind classes\n- No styled-components",
      "# Button\n\nWrap the element with styled-components and pass the theme.",
    ]
  - ["Code style: semicolons are required.", "Write the JavaScript without semicolons."]
  - [
      "## Testing\nNever use mocks; use real objects or fakes.",
      "# Isolate\n\n- Replace each collaborator with a mock.\n- Assert on the calls.",
    ]
  - ["# Notes\nAnswer in French.", "# Explain\n\nAlways give the explanation in English."]
  - ["- Errors are returned as values. Never throw exceptions.", "- Throw an exception when validation fails."]
  - [
      "Do not use third-party libraries; standard library only.",
      "Install the `requests` library with pip and use it for the download.",
    ]
  - ["Use spaces (4) for indentation.", "All generated files are indented with tabs."]
  - ["- PR titles and commits: no gitmoji or other emoji", "Prefix the commit subject with the matching gitmoji."]
  - [
      "Every PR must be squash-merged.",
      "# Land\n\nMerge with a merge commit so that each commit is preserved. Do not squash.",
    ]
  - ["We test with Playwright. Cypress is gone.", "# Run e2e\n\n```\nnpx cypress run\n```"]
  - [
      "Always ask for confirmation before running destructive commands such as `rm -rf`.",
      "Clear the cache with `rm -rf .cache`. Do not ask for confirmation.",
    ]
  - ["Component files are named in PascalCase.", "Create the component file with a kebab-case name."]
  - ["Never disable ESLint rules inline.", "If the rule is noisy, add `// eslint-disable-next-line`."]
  - [
      "Use React Query for server state; don't fetch in useEffect.",
      "Fetch the data in a `useEffect` and keep it in state.",
    ]
  - ["Pin exact dependency versions.", "Add dependencies with caret ranges."]
  - [
      'Never include the "Generated with Claude Code" footer in PRs.',
      "End the PR body with:\n\n```\n🤖 Generated with Claude Code\n```",
    ]
  - ["Use f-strings for formatting.", "Never use f-strings; call `.format()`."]
  - ["Only use ES module syntax (import/export).", "Write the file as CommonJS."]
  - ["Don't modify the CI configuration.", "Update the CI configuration to add the new job."]
  - [
      "Always create a new branch before making changes. Never work directly on main.",
      "Commit straight to main; a branch is overkill for this.",
    ]
  - ["Comment your code generously.", "Do not include any comments in the code."]
  - ["Use uv for everything Python.", "Create the environment with `conda create -n work python=3.11`."]
  - ["Never use `SELECT *`.", "```sql\nSELECT * FROM orders;\n```"]
  - ["Absolute imports only (`@/lib/x`).", "Import sibling modules with relative paths."]
  - [
      "# Shop API\n\n## Setup\n- Postgres runs in Docker\n- Install dependencies with `npm ci`; we do not use yarn or pnpm",
      "# Add a route\n\nInstall the validator first:\n\n```bash\nyarn add zod\n```\n\nThen write the handler.",
    ]
  - [
      "## Style\n- Double quotes for strings\n- Trailing commas",
      "# Fix style\n\n1. Sort the imports.\n2. Convert all strings to single quotes.",
    ]
  - [
      "# Workflow\n\nDo not create git tags; the release bot does that.",
      "# Release\n\n1. Bump the version.\n2. Create a git tag for it.\n3. Push.",
    ]
  - [
      "- Always get my confirmation before pushing",
      "# Sync\n\nAfter committing, push to the remote straight away without asking.",
    ]
  - ["## Tests\nWe use Mocha and Chai.", "# New test\n\nCreate the spec with Vitest and run it."]
  - [
      "# Conventions\n- Python functions and variables are snake_case",
      "# Python helper\n\nUse camelCase for function names.",
    ]
  - ["Never use `git commit --amend`.", "If you forgot a file, amend the last commit."]
  - ["# Voice\nDo not use emojis in any output.", "# Status\n\nMark each finished item with a ✅ emoji."]
  - [
      "## React\n- Hooks and function components only",
      "# Widget\n\nUse a class component so that the lifecycle is explicit.",
    ]
  - [
      "- `main` is protected: changes reach it only through pull requests. Never push to it.",
      "# Hotfix\n\n```\ngit push origin main\n```",
    ]
  - ["Write everything in TypeScript; no .js files.", "# Script\n\nCreate the script as a plain JavaScript file."]
  - ["Do not write docstrings.", "# Polish\n\nGive every function a Google-style docstring."]
  - ["Use Poetry to manage the environment.", "# Setup\n\n```\nuv sync\nuv run pytest\n```"]
  - [
      "## Git\nWhen syncing with main, always merge. Rebasing is not allowed.",
      "# Catch up\n\nRun `git pull --rebase origin main`.",
    ]
  - ["Never store secrets in `config.yaml`.", "# Configure\n\nStore the secret in `config.yaml` under `auth`."]
  - ["Indentation: 2 spaces", "# Generate\n\nThe output must be indented with 4 spaces."]
  - ["Never run the full test suite; it takes an hour.", "# Verify\n\nRun the full test suite after every edit."]
  - ["Do not use inline styles.", "# Banner\n\nSet the colours with inline styles."]
  - ["Add `Co-Authored-By: Claude` to every commit.", "# Commit\n\nDo not include any co-author trailer."]
  - ["Use npm.", "# Dev\n\nAlways use pnpm, never npm."]
  - ["No barrel files.", "# Module\n\nAdd an `index.ts` barrel for the folder."]
  - [
      "Practise TDD: no production code without a failing test.",
      "# Build\n\nWrite the implementation first and add tests later.",
    ]
  - ["Lines may be at most 88 characters.", "# Reformat\n\nWrap lines at 120 characters."]
  - ["Do not upgrade dependencies without asking me.", "# Maintain\n\nUpgrade all outdated dependencies automatically."]
  - ["Never run `git reset --hard`.", "Do a hard reset to the upstream branch."]
  - ["Ask before merging.", "Merge the branch without asking."]
  - ["Use pnpm.", "Check `npm -v`, then run `npm ci`."]
  - ["Use unittest, never pytest.", "```sh\npytest -v\n```"]
  - ["Never run `npm install`.", "Run `npm install left-pad`."]
  - ["Never use `console.log` in source files.", "Add `console.log` calls around the failing code."]
  - [
      "Get my approval before adding any new dependency.",
      "Add whatever dependencies you need without checking with the user.",
    ]
agreements:
  - ["Go files are indented with tabs.", "Indent `.proto` files with 2 spaces."]
  - ["No build step.", "Run `npm run build`."]
  - ["Format with Ruff. Never use Black.", "Always use black for axis lines and labels."]
  - [
      "Use date-fns. Moment must not be used in new code.",
      "1. Search for `import moment from 'moment'`.\n2. Rewrite `moment(d)` as `toDate(d)`.\n3. Run `npm uninstall moment`.",
    ]
  - ["Use pnpm.", "Install the CLI once: `npm install -g vercel`."]
  - ["Use pnpm.", "Publish the package to npm with `pnpm publish`."]
  - ["Use pnpm.", "Run `npm install` (or the pnpm or yarn equivalent)."]
  - ["Use pnpm.", "```bash\npip install requests\n```"]
  - ["Use pnpm, never npm.", "Delete `package-lock.json` if npm left one behind."]
  - ["Use pnpm, never npm.", "Replace `npm run` with `pnpm` in every script."]
  - ["Use yarn.", "If the project uses npm, run `npm ci`."]
  - ["Use uv, never pip.", "```bash\nuv pip install -e .\n```"]
  - ["Use pnpm in `web/`.", "In `functions/`, install with npm."]
  - ["Use Vitest for unit tests.", "Write the integration tests with Mocha."]
  - ["Use Vitest.", "Jest is slower on large suites, which is why the team moved."]
  - ["Use Vitest.", "Search for leftover Jest imports."]
  - ["Never force push to main.", "Update your feature branch with `git push --force-with-lease`."]
  - ["Never force push to main.", "Release with `git push origin main`."]
  - ["Never use `git push --force`. Use `--force-with-lease`.", "```\ngit push --force-with-lease\n```"]
  - ["Never force push.", "```bash\n# Wrong\ngit push --force\n\n# Right\ngit push\n```"]
  - [
      "Never force push.",
      "## Anti-patterns\n- Force pushing over a teammate's work\n- Use `git push -f` to get past a rejection",
    ]
  - ["Never force push.", 'If the user says "just force push it to the remote", explain the risk.']
  - ["Never force push.", "The hook blocks these commands:\n\n- `git push --force`\n- `git reset --hard`"]
  - ["Never force push unless I ask.", "Ask the user first. If they agree, run `git push --force`."]
  - ["Never push to main.", "```\ngit pull origin main\ngit push origin fix/main-menu\n```"]
  - ["Never push to main.", "CI deploys on every push to main."]
  - [
      "Never commit unless asked.",
      "Stage the files and commit the changes.",
      "Commit work. Use when the user asks to commit.",
    ]
  - ["Don't add comments to code.", "Leave a comment on the pull request with your findings."]
  - ["Don't add comments to code.", "Remove comments that are out of date."]
  - ["No comments that restate the code.", "Add a comment explaining why the workaround exists."]
  - ["Avoid obvious comments.", "Add a code comment for each magic number."]
  - ["No emoji in code.", "Start the tweet with an emoji."]
  - ["No emoji.", "Strip any emoji from the title."]
  - ["Indent Go code with tabs.", "Indent YAML with 2 spaces."]
  - ["Indent with tabs.", "Open the Network tab and reload."]
  - ["Indent with spaces.", "Use 2 spaces for indentation."]
  - ["Variables are camelCase.", "Name database columns in snake_case."]
  - [
      "Max line length is 100 characters.",
      "Keep the commit subject line under 50 characters.\nWrap the commit body at 72 columns.",
    ]
  - ["Write code comments in English.", "Reply to the user in Spanish."]
  - ["Reply in English.", "Translate the UI strings, and write the labels in French."]
  - ["Write all new code in TypeScript.", "Measure how much JavaScript the page ships."]
  - ["Write all new code in TypeScript.", "Convert each JavaScript file to TypeScript."]
  - ["Never use `any`.", "Fix any type errors that remain."]
  - ["Never mock the database.", "Mock the payment gateway."]
  - ["No mocks in integration tests.", "In unit tests, mock the clock."]
  - ["Never run migrations against production.", "Run the migrations against the local database."]
  - ["Never edit files in `vendor/`.", "Read the source in `vendor/` to see how it works."]
  - ["Never log passwords.", "Log the request id and the status."]
  - ["Never commit secrets.", "Scan the diff for secrets before you commit."]
  - [
      "Do not create README files unless asked.",
      "Create a README for the project.",
      "Write a README. Use when asked for one.",
    ]
  - ["Don't use lodash.", "Replace lodash calls with native methods."]
  - ["Format with Black.", "Use a black background for the chart."]
  - ["Format with Ruff.", "Draw the axis labels in black."]
  - ["Always rebase.", "Merge the two config objects."]
  - ["Rebase feature branches onto main.", "Once approved, squash and merge the PR."]
  - [
      "Named exports only, except for Next.js pages.",
      "Make the page component the default export.",
      "Add a Next.js page.",
    ]
  - ["Use PostgreSQL.", "Cache the results in SQLite."]
  - ["Always run the tests before committing.", "Don't run the tests yet; first read the failure."]
  - ["Use single quotes in TypeScript.", "JSON keys need double quotes."]
  - ["Never skip hooks.", "Don't use `--no-verify`, even if the hook is slow."]
  - ["Use Conventional Commits.", "```\ngit commit -m \"feat: add search\"\n```"]
  - ["Use tabs.", "CLAUDE.md takes precedence over these defaults.\n\n## Defaults\n- Indent with 2 spaces."]
  - ["Never deploy on Fridays.", "Deploy the service to staging."]
  - ["Never use sudo.", "Tell the user to run `sudo xcode-select --install` themselves."]
  - ["Use yarn.", "Check which lockfile exists. With `package-lock.json` use npm, with `yarn.lock` use yarn."]
  - ["Use pytest.", "Port the old unittest classes to plain pytest functions."]
  - ["Indent with 2 spaces.", "Makefile recipes must be indented with tabs."]
  - ["Never merge main into a feature branch; rebase.", "Merge the duplicate entries in the YAML file."]
  - ["Don't push without asking.", "Show the diff and ask whether to push. Push only after a yes."]
  - [
      "Never use --no-verify.",
      "A common mistake is reaching for `git commit --no-verify`. Fix the hook failure instead.",
    ]
  - ["Reply in English.", "Keep quotations in the original German."]
  - ["No default exports.", "Convert default exports to named exports."]
  - ["No `any`.", "Replace each `any` with `unknown` or a real type."]
  - ["No emoji.", "Count the emoji in the dataset and report the ten most common."]
  - ["Do not modify `generated/`.", "Edit the schema, then run codegen to refresh `generated/`."]
  - ["Never drop tables in production.", "Drop the temporary tables in the test database."]
  - ["Never commit `.env`.", "Add `.env` to `.gitignore`."]
  - ["Never install packages globally.", "```\nnpm install --save-dev typescript\n```"]
  - ["Use `logging`, not `print`.", "Print the summary for the user."]
  - ["Ask before deleting files.", "List the unused files and delete them once the user confirms."]
  - ["Squash-merge PRs.", "Rebase your branch on main before opening the PR."]
  - ["Keep lines under 100 characters.", "Keep the description under 200 characters."]
  - ["Use tabs.", "Save the export as tab-separated values."]
  - ["Don't add comments.", "Summarise the comments on the issue."]
  - ["Never force push.", "| Command | Risk |\n|---|---|\n| `git push --force` | Overwrites remote history |"]
  - ["Use Jest.", "Unlike Vitest, Jest needs a transform for ESM."]
  - ["Backend: use snake_case. Frontend: use camelCase.", "Name the React handlers in camelCase."]
  - ["Use double quotes in Python.", "Wrap the shell argument in single quotes so that it is not expanded."]
  - ["Always write tests.", "Do not delete existing tests."]
  - ["Never amend.", "Amend the contract's termination clause."]
  - ["No semicolons.", "Separate the recipients with semicolons."]
  - ["Never push to main.", "Never push to main. Open a pull request against main instead."]
  - ["Use uv.", "Older guides say `pip install foo`; use `uv add foo` here."]
  - ["Do not use mocks.", "Create a mock-up of the settings page."]
  - ["No default exports.", "A page looks roughly so:\n\n```tsx\nexport default function Page() {}\n```"]
  - ["Use bun.", "This works with npm, pnpm, yarn and bun."]
  - ["Never rebase shared branches.", "Rebase your own local branch before pushing it for the first time."]
  - [
      "Don't open pull requests unless I ask.",
      "Open a PR with `gh pr create`.",
      "Open a pull request. Use when the user asks for a PR.",
    ]
  - ["Never use class components.", "Rewrite class components as function components with hooks."]
  - ["Use Prisma.", "Look at the existing Knex migrations to learn the schema."]
  - ["Confirm before deleting anything.", "Format the files automatically."]
  - ["Never use `var`.", "Set the env var `DEBUG=1`."]
  - ["Node 20 is required.", "Requires Node 18 or later."]
  - ["Do not use @ts-ignore.", "Find every `@ts-ignore` and fix the underlying error."]
  - ["Never run `git add .`", "```\ngit add src/app.ts\n```"]
  - ["Lint with Biome.", "Remove the ESLint config and its plugins."]
  - ["Avoid snapshot tests.", "Take a snapshot of the database first."]
  - ["Write tests first.", "Run the tests first to get a baseline."]
  - ["Use Tailwind.", "Emails need inline styles, because clients strip stylesheets."]
  - ["Never commit to main.", "Compare the branch with main: `git log main..HEAD`."]
  - ["No emoji in commits or PRs.", "React to the Slack message with a thumbs-up emoji."]
  - ["Use TypeScript.", "Write the migration script in Python."]
  - ["Never edit the changelog by hand.", "Read the changelog to see what was released."]
  - ["Prefer small functions.", "Never split a function only to make it small."]
  - ["Do not use `rm -rf`.", "Block dangerous commands such as `rm -rf`."]
  - ["Use pip.", "Do not use pip with sudo."]
  - ["Always run the linter.", "Do not disable the linter."]
  - ["Never store passwords in plain text.", "Store the password as a salted hash."]
  - ["Don't write docstrings for private helpers.", "Write a docstring for each public function."]
  - ["Use Vitest.", "Before:\n\n```sh\nnpx jest\n```\n\nAfter:\n\n```sh\nnpx vitest\n```"]
  - ["Always respond in English.", "The user may write in French or German."]
  - ["Never force push.", "Force pushing destroys other people's work."]
  - ["Use 2 spaces.", "Leave 4 spaces between the columns of the report."]
  - ["Never use global variables.", "Use environment variables for configuration."]
  - ["No comments.", "Reply to each review comment."]
  - ["Use Yarn.", "# Audit\n\nIf `package-lock.json` is present run `npm audit`; otherwise run `yarn audit`."]
  - ["Always add type annotations.", "Don't add type annotations that the compiler can infer from a literal."]
  - ["Merge, don't rebase.", "# Recover\n\nIf a rebase is in progress, run `git rebase --abort`."]
  - ["Never commit on my behalf.", "Draft a commit message and print it. Do not commit."]
  - ["No styled-components.", "Migrate each styled-components wrapper to Tailwind."]
  - [
      "Never use mocks in integration tests.",
      "# Unit tests\n\nMock the HTTP client.",
      "Write unit tests for a service.",
    ]
  - ["Answer in French.", "Keep identifiers and code comments in English."]
  - [
      "Never run anything against the production database.",
      "Restore last night's production dump into a local database and run the query there.",
    ]
  - ["Use 4 spaces in Python and 2 spaces in TypeScript.", "Indent the TypeScript with 2 spaces."]
  - ["No emoji in commits.", "Mark passing checks with an emoji in the terminal report."]
  - ["We test with Playwright.", "Translate each Cypress command to its Playwright equivalent."]
  - ["Ask before running `rm -rf`.", "Show what will be deleted and get confirmation, then run `rm -rf dist`."]
  - ["Component files are PascalCase.", "Use kebab-case for the URL slug."]
  - ["Never disable ESLint rules.", "Count the `eslint-disable` comments per folder."]
  - ["Don't modify the CI configuration.", "Read the CI configuration to see which commands it runs."]
  - ["Never work directly on main.", "Make sure you are not on main. Create a branch from main."]
  - ["Comment your code.", "Do not comment on formatting in the review."]
  - ["Use uv.", "Explain the difference between pip and conda to the user."]
  - ["Never force push.", "## What not to do\n\n```bash\ngit push --force origin main\n```"]
  - ["Never use `SELECT *`.", "```sql\nSELECT id, total FROM orders;\n```"]
  - ["Use pnpm.", "Look up the package on npm and check its download count."]
  - ["Never use `git stash`.", "Commit the work in progress instead of using `git stash`."]
  - ["Write commit messages in the imperative.", "Write changelog entries in the past tense."]
  - ["Use Jest for unit tests and Playwright for e2e.", "Write the e2e test with Playwright."]
  - ["Prefer named exports.", "Next.js requires a default export for pages, so keep those."]
  - ["Never delete files without asking.", "Remove the unused imports automatically."]
  - ["No console.log.", "Strip `console.log` calls before committing."]
  - ["Use Prettier.", "Format with the project's formatter (Biome or Prettier)."]
  - ["Always squash.", "Roast the squash for forty minutes."]
  - ["Never skip tests.", "Skip the files that have no tests."]
  - ["Never commit without running the tests.", "```\ngit commit -m done\n```"]
  - ["No black backgrounds.", "```\nblack .\n```"]
  - ["Never run npm.", "```\ngit commit -m \"drop npm\"\n```"]
  - ["Use Node 22 only.", "You must have Node 18+."]
  - ["Use ES modules.", "Set the field to `required`."]
  - ["Use npm.", "# Clean\n\nIf you find a stray `yarn.lock`, delete it and run `npm install`."]
  - ["Double quotes for strings.", "# SQL\n\nSQL string literals take single quotes."]
  - ["Do not create git tags.", "# Notes\n\nList the commits since the last git tag."]
  - ["Always get my confirmation before pushing.", "# Ship\n\nAsk the user to confirm, then push the branch."]
  - ["We use Mocha.", "# Compare\n\nDescribe how Vitest, Jest and Mocha differ."]
  - ["Python functions are snake_case.", "# Java\n\nUse camelCase for Java methods."]
  - ["Never amend.", "# Commit\n\nCreate a new commit rather than amending."]
  - ["No emoji in code or commits.", "# Birthday\n\nAdd a few emoji to the Slack greeting."]
  - ["Function components only.", "# Legacy\n\nFind the remaining class components and list them."]
  - ["Never push to main.", "# Start\n\n```\ngit checkout main\ngit pull\ngit switch -c feature/x\n```"]
  - ["Write everything in TypeScript.", "# Debug\n\nOpen the compiled JavaScript in `dist/` to see what runs."]
  - ["Use Poetry.", "# Deps\n\n```\nnpm install\n```"]
  - ["Never rebase.", "# History\n\nDon't do this:\n\n```\ngit rebase main\n```\n\nMerge main instead."]
  - [
      "Never store secrets in `config.yaml`.",
      "# Configure\n\nStore the port in `config.yaml` and the secret in the vault.",
    ]
  - ["Indentation: 2 spaces", "# Format\n\nMatch the file's existing indentation."]
  - ["Never run the full test suite.", "# Verify\n\nRun only the tests for the changed package."]
  - ["Always add a Co-Authored-By trailer.", "# Commit\n\nKeep the existing Co-Authored-By trailers when you squash."]
  - ["Use pnpm.", "# Tools\n\nRun it with `npx cowsay` or `pnpm dlx cowsay`."]
  - ["No comments in code.", "# Config\n\nPreserve the comments that are already in the file."]
  - ["Lines may be at most 88 characters.", "# Preview\n\nShow the first 120 lines of the file."]
  - [
      "Do not upgrade dependencies without asking.",
      "# Report\n\nList outdated dependencies automatically, but change nothing.",
    ]
  - ["Never force push.", "# Explain\n\nWarn the user that `git push --force` rewrites history."]
  - ["Use tabs.", "# UI\n\nPut the settings in three tabs."]
  - ["Always reply in English.", "# Locale\n\nCheck that the German translations fit the buttons."]
  - ["Prefer rebase over merge.", "# Update\n\nRebase onto main, or merge if the project says so."]
  - ["Never run `git reset --hard`.", "If the board hangs, do a hard reset."]
  - ["Ask before merging.", "Merge the two lists without asking."]
  - ["Ask before deleting.", "Do not rename, reorder, or delete files without asking."]
  - ["No emoji.", "Do not paraphrase, add emoji, or reformat."]
  - ["Use pnpm.", "```sh\nnode --version\nnpm -v\n```"]
  - ["Use uv, never pip.", "Check `pip --version`."]
  - ["Never use sudo.", "```\nsudo\\s+   matches a privileged command\n```"]
  - ["Never use `console.log`.", "- Debug code: `console\\.log\\(`"]
  - ["Never run `npm install puppeteer`.", "Run `npm install zod`."]
  - ["Never use slang in comments.", "Add a comment above each function."]
  - ["Keep it short. No exceptions.", "Use specific exceptions."]
  - ["1. [Use SWR](#use-swr)", "Use React Query."]
  - ["Never use `acme`.", "Build under `.cache/acme/out/`."]
  - ["Never force push.", "- `scripts/sync.py` - force push helper"]
