# Model-labelled. Each case is two skills, as [description, body].
conflicts:
  - [
      ["Add a dependency.", "Always install packages with pnpm."],
      ["Set up Storybook.", "```sh\nnpm install -D storybook\n```"],
    ]
  - [["Format source files.", "Indent with tabs."], ["Generate a module.", "Use 2-space indentation."]]
  - [
      ["Write a commit.", "Commit messages must follow Conventional Commits."],
      ["Save work in git.", "Never use a type prefix in the commit subject."],
    ]
  - [
      ["Land a pull request.", "Always squash-merge."],
      ["Merge approved work.", "Merge the PR with a merge commit; never squash."],
    ]
  - [["Keep git history safe.", "Never force push."], ["Clean up a branch.", "Finish with `git push --force`."]]
  - [
      ["Write unit tests.", "Write all tests with Vitest, never Jest."],
      ["Test a React hook.", "Write the test with Jest."],
    ]
  - [
      ["Commit changes.", "Always add a Co-Authored-By trailer."],
      ["Tidy commits.", "Never add a Co-Authored-By trailer to a commit."],
    ]
  - [
      ["Write TypeScript.", "Use single quotes for strings."],
      ["Scaffold a TypeScript file.", "Strings use double quotes."],
    ]
  - [
      ["Create a component.", "Use named exports only."],
      ["Create a page section.", "Export the component as the default export."],
    ]
  - [
      ["Write tests for a service.", "Never mock the database in tests."],
      ["Speed up service tests.", "Always mock the database in tests."],
    ]
  - [
      ["Commit work.", "Always ask before committing."],
      ["Work through a task list.", "Commit after each task without asking."],
    ]
  - [
      ["Write code in the house style.", "Never add comments to code."],
      ["Implement a function.", "Add a comment above every function."],
    ]
  - [["House voice.", "Always respond in English."], ["Explain errors.", "Always respond in Spanish."]]
  - [
      ["Python style.", "Format Python with Black."],
      ["Check Python changes.", "Format the code with `ruff format`. Do not use Black."],
    ]
agreements:
  - [["Build the docs site.", "Run `yarn build`."], ["Start the API.", "Run `npm start`."]]
  - [["Test the legacy app.", "Run the tests with Mocha."], ["Test the new app.", "Run the tests with Vitest."]]
  - [
      ["Review a diff.", "This is read-only. Never commit or push."],
      ["Ship a change.", "Commit the changes and push the branch."],
    ]
  - [["Write Go code.", "Indent with tabs."], ["Write Python code.", "Indent with 4 spaces."]]
  - [["Write a commit message.", "Never use emoji."], ["Write a tweet.", "Always add an emoji."]]
  - [
      ["Name a branch.", "Branch names are always kebab-case."],
      ["Design a table.", "Always use snake_case for columns."],
    ]
  - [["Plan a feature.", "Do not write code yet."], ["Implement a plan.", "Write the code for each step."]]
  - [["Audit a repository.", "Do not modify any files."], ["Fix lint errors.", "Modify the files that fail."]]
  - [["Write unit tests.", "Always mock the network."], ["Write end-to-end tests.", "Never mock the network."]]
  - [
      ["Translate into German.", "Write the result in German."],
      ["Translate into French.", "Write the result in French."],
    ]
  - [["Write a prototype.", "Do not write tests."], ["Add coverage.", "Write tests for each branch."]]
  - [["Summarise a paper.", "Never use bullet points."], ["Take meeting notes.", "Always use bullet points."]]
  - [["Write Jest tests.", "Always use Jest."], ["Write Vitest tests.", "Always use Vitest."]]
  - [["Review security.", "- [ ] No known vulnerabilities (npm audit clean)"], ["Set up.", "Run `npm install`."]]
  - [
      ["Write end-to-end tests.", "Never create a Playwright instance inside a page object."],
      ["Test a page.", "Write the test with Playwright."],
    ]
  - [
      ["Land a branch.", "Confirm before merging."],
      ["Run a workflow.", "Do NOT skip ahead, reorder, or merge steps. Do not stop before the end."],
    ]
  - [
      ["Advise on installing.", "Do not run pip, conda, or any installer."],
      ["Plot data.", "Run `pip install matplotlib`."],
    ]
  - [["Write tests.", "Always write tests first."], ["Test an API.", "Add rate limit tests last."]]
