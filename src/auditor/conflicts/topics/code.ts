// How code is written.
import type { Topic } from './topic.js';

const COLUMNS = 'characters|chars|columns|cols';

export const CODE_TOPICS: Topic[] = [
  {
    name: 'indentation',
    options: {
      tabs: 'tab, tab indent|indentation',
      '# spaces': '#|two|four|eight space, #|two|four|eight space indent|indentation',
      spaces: '=spaces',
    },
    about:
      'indent|indentation|reindent, tab … space, space … tab, # space $, # space in|for|everywhere, use =tabs $, =tabs only, tab character',
    except: '# or # space',
    forcedBy: 'makefile|gofmt|yaml|yml',
  },
  {
    name: 'quotes',
    options: { 'single quotes': 'single quote', 'double quotes': 'double quote' },
    forcedBy: 'shell|bash|argument|json|sql|escape|expand|heredoc|csv|search|filter|query',
  },
  {
    name: 'semicolons',
    options: { semicolons: 'semicolon, semi colon' },
    forcedBy: 'separate|delimit|separator|delimiter|sql|csv',
    varies: ['medium'],
    usualMedia: ['code'],
  },
  { name: 'trailing commas', options: { 'trailing commas': 'trailing|dangling comma' } },
  {
    name: 'line length',
    options: {
      '# columns': `line length|width … #, line … # ${COLUMNS}, wrap … at #, # ${COLUMNS} … line, --line-length|--print-width #`,
    },
    except: `subject|summary|first|title line … #, subject|title … # ${COLUMNS}`,
    varies: ['medium'],
    usualMedia: ['code'],
  },
  { name: 'line endings', options: { LF: '=lf, unix line ending', CRLF: '=crlf, windows line ending' } },
  {
    name: 'naming',
    options: {
      camelCase: 'camelcase, camel case',
      snake_case: 'snake case',
      'kebab-case': 'kebab case',
      PascalCase: 'pascalcase, pascal case',
      UPPER_CASE: 'screaming|upper snake case?',
    },
    varies: ['named'],
  },
  {
    name: 'exports',
    options: {
      'named exports': 'named export',
      'default exports': 'default export, export default, export … as the? default',
    },
  },
  {
    name: 'module system',
    options: { 'ES modules': '=esm, es|ecmascript|es6 module', CommonJS: '=commonjs|cjs, `require, `module exports' },
    except: '.cjs',
  },
  {
    name: 'import paths',
    options: {
      'relative imports': 'relative import, import … relative path',
      'absolute imports': 'absolute import, path|import alias, import … absolute path',
    },
  },
  { name: 'barrel files', options: { 'barrel files': 'barrel, re export … index' } },
  { name: 'wildcard imports', options: { 'wildcard imports': 'wildcard|star|glob import' } },
  {
    name: 'React components',
    options: {
      'function components': 'function|functional component',
      'class components': 'class based? component, component as a? class, extend react component',
    },
  },
  {
    name: 'Vue API',
    options: { 'the Composition API': 'composition api, script setup', 'the Options API': 'options api' },
  },
  { name: 'Next.js router', options: { 'the App Router': 'app router', 'the Pages Router': 'pages router' } },
  {
    name: 'function syntax',
    options: { 'arrow functions': 'arrow function', 'function declarations': 'function declaration|keyword' },
  },
  { name: 'asynchrony', options: { 'async/await': 'async await', 'promise chains': '.then, promise|then chain' } },
  {
    name: 'object types',
    options: {
      interfaces: '`interface, use|prefer|over|not|as|to|than|of =interfaces',
      'type aliases': 'type alias, prefer|use|not|over|than|of `type $, `type alias|over|instead|for',
    },
    about: 'typescript|type|props|shape, `interface',
  },
  { name: 'the any type', options: { any: '`any, =any type $, as any $, cast … to any $, use any $' } },
  { name: 'enums', options: { enums: 'enum' }, isLocal: true },
  { name: 'var', options: { var: '`var' }, isLocal: true },
  { name: 'type suppressions', options: { 'type suppressions': 'ts ignore|nocheck, `type ignore' } },
  {
    name: 'lint suppressions',
    options: {
      'lint suppressions':
        'eslint disable, eslint disable next? line, noqa, nolint, biome ignore, disable|suppress|silence … lint|linter|eslint rule|warning|error',
    },
  },
  { name: 'type hints', options: { 'type hints': 'type hint|annotation, annotate … type' } },
  {
    name: 'code comments',
    options: { comments: 'comment' },
    about: 'code|inline|function|block|line|source|method|explain|style|logic, no comments',
    except: `pr|review|reviewer|issue|github|ticket|html|todo|doc|jsdoc|documentation comment, comment … pr|issue|ticket|thread|review, comment out, approve … comment,
      comment … pull request, comment … cell|slide|document, post|reply|address|resolve|fetch … comment, =commented, \`comment|comments`,
    varies: ['medium'],
  },
  { name: 'docstrings', options: { docstrings: 'docstring|jsdoc|tsdoc|javadoc, doc|documentation comment' } },
  {
    name: 'docstring style',
    options: {
      'Google style': 'google style|docstring|format',
      'NumPy style': 'numpy style|docstring|format, numpydoc',
      'Sphinx style': 'sphinx|rest|rst style|format',
    },
    about: 'docstring',
  },
  {
    name: 'TODO comments',
    options: { 'TODO comments': 'todo|fixme comment|marker|note, leave|add|no a? todo|fixme' },
    except: 'todo list|item',
  },
  { name: 'print debugging', options: { 'console.log': 'console log' } },
  { name: 'print statements', options: { print: '`print, print statement|call' } },
  { name: 'string formatting', options: { 'f-strings': 'f string', 'str.format': 'str format, percent formatting' } },
  {
    name: 'error signalling',
    options: {
      exceptions: 'throw|raise … exception, throw … error, never|not throw',
      'result values': 'return … result type|object|value, `result type, return error as value',
    },
    isLocal: true,
    coexists: true,
  },
  {
    name: 'swallowed errors',
    options: {
      'swallowing errors': 'swallow|ignore|discard … exception, swallow … error, swallow|ignore them, empty catch',
    },
    about: 'exception|catch, swallow … error',
    isLocal: true,
  },
  {
    name: 'keyword case',
    options: { 'lower case': 'lowercase, lower case', 'upper case': 'uppercase|capitals, upper case' },
    about: 'keyword',
  },
  { name: 'unwrap', options: { unwrap: '`unwrap, .unwrap' } },
  { name: '!important', options: { '!important': '`important' } },
  {
    name: 'CSS units',
    options: { px: '=px|pixels', rem: '=rem' },
    about: 'unit|size|spacing',
    except: '# px|rem',
    coexists: true,
  },
  {
    name: 'time zone',
    options: { UTC: 'in|as|to|use =utc', 'local time': 'local time|timezone' },
    about: 'store|save|persist|timestamp',
  },
  {
    name: 'primary keys',
    options: {
      UUIDs: '=uuid|uuids',
      'serial integers': 'auto increment, autoincrement|bigserial, serial|integer|sequential id|key|primary',
    },
    about: 'primary key',
  },
  {
    name: 'mocks',
    options: { mocks: 'mock|stub, mock out' },
    varies: ['testLevel'],
    about: 'test|mock',
    except: 'mock up, mock … screen|page|design|layout|figma|interview|exam',
    isLocal: true,
  },
  {
    name: 'writing tests',
    options: {
      tests: 'write|add|include|create|generate any|new|unit|a? test, need|require|with a|unit? test, ^ no test $',
    },
    varies: ['testLevel'],
    isLocal: true,
  },
  { name: 'snapshot tests', options: { 'snapshot tests': 'snapshot test|assertion, tomatchsnapshot' } },
  {
    name: 'when tests are written',
    options: {
      'tests first': 'tdd, test driven, write … test first, failing test first, test first',
      'tests afterwards':
        'write|add the|your|any? unit? test afterwards|last|later, implement|implementation first, write the? code first',
    },
    except: 'run … test first',
  },
  {
    name: 'test location',
    options: {
      'beside the source':
        'colocate, co locate, next to the? source|code|file|module|component, alongside|beside the? source|code|file|module|component',
      'a test folder':
        'in|under|into the|a? top? level? separate? `tests|test, separate|dedicated|level test directory|folder',
    },
    about: 'test file|go|live|belong, put|place|keep|colocate|locate … test',
    varies: ['testLevel'],
  },
  {
    name: 'skipped tests',
    options: {
      'skipping a test':
        'skip|disable|delete|remove … failing|flaky|broken test, mark … skip|xfail, `it|test|describe skip, `mark skip, pytest mark skip|xfail, skip|disable … a|any test, skip|disable|delete|remove … test that still? fail',
    },
  },
];
