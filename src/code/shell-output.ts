// What a command prints, given what it takes in.
import { type Flow, holding, isPlain, merge, NOTHING, throughUnknown, type Value } from './flow.js';
import { folderOf } from './references.js';
import { secretInVariable } from './secrets.js';
import { secretsInField, secretsMatching } from './selection.js';
import * as known from './shell-commands.js';

const JSON_FIELD = /(?<![\w\]])\.([a-z_]\w{0,60})/gi;
const NAMES_ONLY =
  /^(?:cut -d ?= -f ?1|cut -f ?1 -d ?=|awk -F ?= \{ ?print \$1 ?\}|sed (?:-\w{1,3} )?s.=\.[*+].|jq (?:-\w{1,3} )?(?:keys|length)$)(?![\d,-])/;

function selected({ name, args }: known.Call, taken: Value): Value {
  const line = [name, ...args].join(' ');
  const filter = args
    .filter((arg) => !arg.startsWith('-'))
    .slice(0, name.includes('grep') ? 1 : 3)
    .join(' ');
  const fetchedFrom = name === 'sed' ? taken.fetchedFrom : undefined;
  if (NAMES_ONLY.test(line) || (name.includes('grep') && args.some((arg) => /^-[a-zA-Z]{0,4}[qclL]/.test(arg))))
    return NOTHING;
  if (name === 'jq' || name === 'yq') {
    const fields = [...filter.matchAll(JSON_FIELD)].map(([, field = '']) => field);
    if (fields.includes('transcript_path')) return merge([], '${transcript_path}');
    const isWhole = fields.length === 0 || args.some((arg) => /^-\w{0,3}n|^--null-input/.test(arg));
    const secrets = isWhole ? taken.secrets : fields.flatMap((field) => secretsInField(taken.secrets, field));
    return merge([{ ...taken, secrets, fetchedFrom }]);
  }
  const keepsAll =
    name === 'cut' ||
    args.some((arg) => /^-[a-zA-Z]{0,3}v$/.test(arg)) ||
    (name === 'sed' && !args.includes('-n')) ||
    !/[a-z]{2}/i.test(filter.replace('print', ''));
  return { ...taken, secrets: keepsAll ? taken.secrets : secretsMatching(taken.secrets, filter), fetchedFrom };
}

function printedText({ name, args }: known.Call, stdin: Value): string {
  const operands = args.filter((arg) => !/^-(?:[neEfP]{1,3}|-|parent|path)$/i.test(arg));
  if (name === 'cat') return operands.length === 0 ? stdin.text : '';
  if (known.PRINTERS.has(name))
    return (name === 'printf' && /^%s(?:\\n)?$/.test(operands[0] ?? '') ? operands.slice(1) : operands).join(' ');
  if (name === 'dirname' || name === 'split-path') return folderOf(operands[0] ?? '');
  if (/^(?:realpath|readlink|resolve-path|cygpath)$/.test(name)) return operands.at(-1) ?? '';
  if (name === 'find' || name === 'get-childitem' || name === 'gci')
    return known.filesListed({ name, program: name, args })[0] ?? '';
  if (name === 'join-path') return operands.join('/');
  return name === 'tee' ? stdin.text : '';
}

/** `taken` is all that it takes in, from its input, its files and its words. */
export function outputOf(call: known.Call, taken: Value, stdin: Value, words: Value[], { values, steps }: Flow): Value {
  const { name, program, args } = call;
  if (name === 'mktemp' || name === 'new-temporaryfile') return merge([], `\${TMPDIR}/tmp${steps.length}`);
  if (name === 'printenv' && args[0]) return holding(args.flatMap(secretInVariable));
  if (known.decodes(call, stdin.text)) {
    const { encodedFrom } = stdin;
    // What the script is handed at run time, such as a secret of a CI job, is not hidden in it.
    const variable = /^\$\{?(\w{1,80})\}?$/.exec(stdin.text)?.[1];
    if (variable && !values.has(variable)) return merge([taken]);
    return encodedFrom === undefined ? { ...taken, text: '', isDecoded: true } : merge([taken], encodedFrom);
  }
  if (/^(?:base64|base32|xxd)$/.test(name)) return { ...taken, text: '', encodedFrom: stdin.text };
  if (known.SELECTORS.has(name)) return selected(call, taken);
  if (known.MEASURERS.has(name)) return NOTHING;
  // A bare string in PowerShell is a value.
  const isValue = /^[~$]|:\/\//.test(program) && (args.length === 0 || program.endsWith(','));
  const text = isValue ? [program, ...args].join(' ') : printedText(call, stdin);
  const encodedFrom = [stdin, ...words].find((value) => value.encodedFrom !== undefined)?.encodedFrom;
  const passes =
    isValue ||
    isPlain(taken) ||
    known.PRINTERS.has(name) ||
    known.FILTERS.has(name) ||
    known.isReader(call) ||
    /^[[$@]|^$|=/.test(program);
  return passes ? { ...merge([taken], text), encodedFrom } : merge([throughUnknown(taken)], text);
}
