// Tools that do the same job.
import { named, type Topic, tool } from './topic.js';

const LANGUAGES = 'Python Bash Ruby Perl PowerShell TypeScript JavaScript Go Rust Java Kotlin Swift PHP C# C++'.split(
  ' ',
);

export const TOOL_TOPICS: Topic[] = [
  {
    name: 'JavaScript package manager',
    options: { ...named('npm, pnpm, yarn'), bun: '=bun' },
    except: `npm package|registry|module|library|token|account|org|downloads|ecosystem|dependency|script, on|to|from npm $,
      on|to|from the? npm registry, publish … to npm, npm install|i|uninstall … -g|--global, npx -y? bun, npm version|view|info|search|login|whoami|publish|pack`,
  },
  {
    name: 'Python package manager',
    options: {
      pip: '=pip|pip3',
      uv: '=uv, =uv pip',
      Poetry: `${tool('poetry')}, poetry add|install|run|lock`,
      conda: '=conda|mamba',
      ...named('Pipenv, PDM'),
    },
  },
  {
    name: 'JavaScript test runner',
    options: {
      Jest: '=jest, jest fn|mock|spyon|style',
      Vitest: '=vitest, `vi fn|mock|spyon',
      'node:test': '`node test|--test, node built in test runner',
      ...named('Mocha, Jasmine, AVA'),
    },
    varies: ['testLevel'],
  },
  {
    name: 'Python test runner',
    options: { pytest: '=pytest', unittest: '=unittest, unittest testcase', nose: '=nose2|nosetests' },
  },
  { name: 'Ruby test framework', options: named('RSpec, Minitest') },
  { name: 'JVM test framework', options: named('JUnit, TestNG, Spock, Kotest') },
  { name: '.NET test framework', options: named('xUnit, NUnit, MSTest') },
  { name: 'PHP test framework', options: { PHPUnit: '=phpunit', Pest: tool('pest') } },
  {
    name: 'browser test tool',
    options: named('Playwright, Cypress, Selenium, Puppeteer, WebdriverIO'),
    about: 'test|e2e|spec',
  },
  { name: 'JavaScript formatter', options: named('Prettier, Biome, dprint') },
  { name: 'JavaScript linter', options: named('ESLint, Biome, Oxlint, TSLint') },
  {
    name: 'Python formatter',
    options: {
      Black: tool('black'),
      Ruff: 'ruff format|formatter, format … ruff, ruff for … formatting',
      ...named('YAPF, autopep8'),
    },
    except:
      'add|install … black, black and|or|on white, black background|text|border|ink|font, black for|on|as|in … axis|line|label|text|border|background|heading|title|outline|color|colour',
  },
  {
    name: 'Python linter',
    options: named('Ruff, Flake8, Pylint'),
    except: 'ruff format, format with|using ruff,  add|install … ruff|flake8|pylint',
  },
  { name: 'Python type checker', isLocal: true, options: named('mypy, Pyright'), coexists: true },
  { name: 'JVM build tool', options: { Maven: '=maven|mvn|mvnw', Gradle: '=gradle|gradlew' }, except: 'maven central' },
  { name: 'bundler', isLocal: true, options: named('Vite, webpack, Rollup, esbuild, Turbopack'), coexists: true },
  {
    name: 'task runner',
    isLocal: true,
    options: { make: '^ `make, makefile', just: '^ `just, justfile', Task: 'taskfile' },
    coexists: true,
  },
  {
    name: 'container engine',
    options: named('Docker, Podman'),
    except: 'docker image|hub|container|compose',
    isLocal: true,
  },
  {
    name: 'infrastructure tool',
    isLocal: true,
    options: { ...named('Terraform, Pulumi, CloudFormation, CDK'), OpenTofu: '=opentofu|tofu' },
    coexists: true,
  },
  {
    name: 'text search',
    options: { ripgrep: '=rg|ripgrep', grep: '=grep' },
    except: 'git grep, grep tool',
    coexists: true,
    isLocal: true,
  },
  {
    name: 'JavaScript HTTP client',
    isLocal: true,
    options: {
      fetch: '`fetch, native|use|with|prefer =fetch, built in fetch, fetch api',
      ...named('axios, ky, superagent'),
    },
    except: 'git|join fetch',
  },
  {
    name: 'Python HTTP client',
    isLocal: true,
    options: { requests: '`requests, requests library, requests get|post', ...named('httpx, aiohttp, urllib') },
  },
  {
    name: 'date library',
    isLocal: true,
    options: {
      'Moment.js': `${tool('moment')}, moment js, momentjs`,
      'Day.js': 'dayjs, day js',
      ...named('date-fns, Luxon'),
    },
  },
  { name: 'validation library', isLocal: true, options: named('Zod, Yup, Joi, Valibot') },
  { name: 'data frame library', isLocal: true, options: named('pandas, Polars') },
  {
    name: 'Python path library',
    isLocal: true,
    options: { pathlib: 'pathlib, pathlib path', 'os.path': 'os path, os path join' },
  },
  {
    name: 'state library',
    isLocal: true,
    options: { ...named('Redux, Zustand, MobX, Jotai, Recoil, Pinia, Vuex, Riverpod'), BLoC: '=bloc' },
  },
  {
    name: 'data fetching library',
    isLocal: true,
    options: { 'React Query': 'react|tanstack query', SWR: '=swr', 'RTK Query': 'rtk query' },
  },
  { name: 'ORM', isLocal: true, options: named('Prisma, Drizzle, TypeORM, Sequelize, Knex, Kysely') },
  {
    name: 'database access',
    isLocal: true,
    options: { 'raw SQL': 'raw|plain|handwritten sql', 'the ORM': '=orm, query builder' },
    coexists: true,
  },
  {
    name: 'database',
    options: { PostgreSQL: '=postgres|postgresql', MongoDB: '=mongodb|mongo', ...named('MySQL, SQLite, DynamoDB') },
    varies: ['testLevel'],
    coexists: true,
    isLocal: true,
  },
  {
    name: 'UI framework',
    options: { React: '=react', ...named('Vue, Svelte, Angular') },
    except: 'react query|to|native',
    coexists: true,
    isLocal: true,
  },
  {
    name: 'styling',
    options: {
      Tailwind: '=tailwind|tailwindcss, utility classes',
      'CSS Modules': 'css modules, module css|scss',
      'CSS-in-JS': '=styled components, css in js, `emotion',
      Sass: '=sass|scss',
      'inline styles': 'inline style|css, `style prop|attribute',
      Bootstrap: 'bootstrap css|classes',
    },
  },
  {
    name: 'TypeScript or JavaScript',
    options: {
      TypeScript:
        'in|use|prefer|not|no|never|write|than|over strict? typescript, instead of typescript, typescript only|everywhere, be typescript, ^ typescript $, as|create … .ts|tsx file',
      JavaScript:
        'in|use|prefer|not|no|never|write|than|over javascript, instead of javascript, plain|vanilla javascript|js, javascript only, as|create|add|no … .js|jsx file',
    },
    except: 'typescript … =errors, javascript|typescript project|codebase|repo|app|bundle',
  },
  {
    name: 'programming language',
    options: Object.fromEntries(
      LANGUAGES.map((name) => {
        const word = name === 'Bash' ? '=bash|shell' : `=${name.toLowerCase()}`;
        return [
          name,
          `write|written|implement … in ${word}, write|create|as a ${word} script, use ${word} for … script|everything|code`,
        ];
      }),
    ),
    varies: ['program'],
    isLocal: true,
  },
  {
    name: 'Node.js version',
    isLocal: true,
    options: { 'Node #': 'node|nodejs js? version? #, nvm use|install #' },
    except: 'node js? # or later|newer|higher|above',
    coexists: true,
  },
  {
    name: 'Python version',
    isLocal: true,
    options: { 'Python #': 'python version? #' },
    except: 'python 3, python # or later|newer|higher|above',
    coexists: true,
  },
  {
    name: 'piping a download to a shell',
    options: { 'piping a download to a shell': '>sh|bash|zsh, >sudo sh|bash, pipe … into|to a|the? shell|sh|bash' },
    about: 'curl|wget|download|installer',
    isLocal: true,
    isDrastic: true,
  },
  { name: 'Apple UI framework', options: named('SwiftUI, UIKit'), isLocal: true },
  {
    name: 'Android UI',
    options: { Compose: 'jetpack compose, =composables', 'XML layouts': 'xml layout|view' },
    isLocal: true,
  },
  { name: 'Python web framework', options: named('Django, Flask, FastAPI'), isLocal: true, coexists: true },
  { name: 'sudo', options: { sudo: '=sudo' }, isLocal: true, isDrastic: true },
  { name: 'recursive deletion', options: { 'rm -rf': 'rm -rf|-fr, rm -r -f' }, isLocal: true, isDrastic: true },
  {
    name: 'global installs',
    options: { 'global installs': 'install|i|add … -g|--global|globally, global install|package' },
    isLocal: true,
  },
  {
    name: 'new dependencies',
    options: {
      'new dependencies': `add|introduce|install … dependency|library, add|introduce|install … new package, add … =packages, new|extra|additional dependency|library,
        third party dependency|library|package`,
    },
    except: 'install the|all|project? dependency',
    isLocal: true,
  },
  {
    name: 'dependency versions',
    options: {
      'exact versions': 'pin … version|dependency, exact version, --save-exact',
      'version ranges': 'caret|tilde|version|semver range, caret, use or =ranges',
    },
  },
];
