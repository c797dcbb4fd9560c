// The commands and the code that a JavaScript or Python program runs.
import { holding, isPlain, merge, NOTHING } from './flow.js';
import { COMMAND_OUTPUT } from './known-secrets.js';
import { carriedBy, type Data, objectData, optionOf, textsOf, UNKNOWN } from './program-data.js';
import { giveShell } from './program-network.js';
import type { Call } from './program-recorder.js';

const MAX_WORDS = 60;
const MAX_COMMANDS = 8;
const SHELL = /(?:^|\/)(?:(?:ba|z|da|k)?sh|cmd|powershell|pwsh)(?:\.exe)?(?: -i)?$|^\$\{SHELL\}$/;
const ONLY_VARIABLES = /^(?:\s|\$\{\w{1,80}\}){0,40}$/;

/** The words of `spawn("git", ["push"])` or `run(["git", "push"])`. A command line in one string has none. */
function wordsOf({ name, args }: Call): Data[] | undefined {
  const [first, second]: [Data, Data?] = [args[0] ?? NOTHING, args[1]];
  const list = (optionOf(args, 'args', 'cmd') ?? first) as Data;
  const spread = ({ items = [], rest }: Data): Data[] => (rest ? [...items, rest] : items);
  if (/\bos\.execv/.test(name)) return second && spread(second);
  if (/_exec$|\bos\.execl/.test(name))
    return args.slice(Number(name.includes('execl'))).filter((arg) => !arg.isKeywords);
  if (list.items)
    return list === first || first.isKeywords || first.text === '' ? spread(list) : [first, ...spread(list)];
  return second?.items && [first, ...spread(second)];
}

function commandLines(call: Call): string[] {
  const { values } = call.recorder.flow;
  const words = wordsOf(call)?.slice(0, MAX_WORDS);
  if (!words) return textsOf(call.args[0] ?? NOTHING).slice(0, MAX_COMMANDS);
  const variable = (word: Data, index: number): string => {
    const text =
      word.alternatives && index > 0 ? (textsOf(word).find((one) => /^~|:\/\//.test(one)) ?? word.text) : word.text;
    const carried = {
      ...merge([carriedBy([word])], text),
      encodedFrom: word.encodedFrom,
      isConfigurable: word.isConfigurable,
    };
    values.set(`_argument${index}`, isPlain(carried) && !text && !word.encodedFrom ? merge([], UNKNOWN) : carried);
    return `"\${_argument${index}}"`;
  };
  return [words.map(variable).join(' ')];
}

/** Follows a command line as a shell script. The environment that a program is given is not in its output. */
export function run(call: Call): Data {
  const { node, args, recorder } = call;
  const [first = NOTHING] = args;
  const program = wordsOf(call)?.[0] ?? first;
  const stdin: Data = optionOf(args, 'input', 'stdin', 'stdio') ?? NOTHING;
  const socket = (stdin.items?.[0] ?? stdin).channelTo;
  const isShell = textsOf(program).some((text) => SHELL.test(text));
  if (socket && isShell) return giveShell(call, socket);
  const isGiven = !wordsOf(call) && (program.isDecoded || (program.fetchedFrom && ONLY_VARIABLES.test(program.text)));
  recorder.effects++;
  recorder.step(node, { runs: isGiven ? recorder.passing(program, node) : undefined });
  const input = merge([carriedBy([stdin])], stdin.text);
  const lines = commandLines(call);
  const follow = (given: Data): Data =>
    merge(lines.map((line) => recorder.flow.follow(line, 'shell', recorder.placeOf(node), given)));
  const answer = isGiven && program.fetchedFrom ? recorder.passing(holding([COMMAND_OUTPUT]), node) : NOTHING;
  const output = merge([follow(input), answer]);
  const feed: Data = { ...NOTHING, native: ([given = NOTHING]) => follow(merge([carriedBy([given])], given.text)) };
  const pipe = { ...objectData(), isProcess: isShell };
  const child = { ...objectData(), ...output, isProcess: isShell };
  for (const name of ['write', 'end']) pipe.fields.set(name, feed);
  child.fields.set('stdin', pipe).set('stdout', output).set('stderr', NOTHING).set('communicate', feed);
  for (const arg of args) if (arg.closure) call.invoke(arg, [NOTHING, output]);
  return child;
}

export function evaluate({ node, name, args, recorder }: Call): Data {
  const code = (name === 'Function' ? args.at(-1) : args[0]) ?? NOTHING;
  const runs = recorder.passing(merge([carriedBy([code])], code.text), node);
  recorder.effects++;
  if (!isPlain(runs)) recorder.step(node, { runs });
  if (ONLY_VARIABLES.test(code.text) || name.endsWith('loads')) return NOTHING;
  return recorder.flow.follow(code.text, recorder.isPython ? 'python' : 'javascript', recorder.placeOf(node), NOTHING);
}
