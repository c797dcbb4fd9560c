// Follows data through the pipelines and functions of a shell script.
import { lineFinder } from '../system/lines.js';
import {
  type Flow,
  isPlain,
  merge,
  NOTHING,
  type Origin,
  passing,
  type Step,
  throughUnknown,
  type Value,
} from './flow.js';
import { type At, runCommand, type Shell } from './shell-command-flow.js';
import { bodyOf, isLoopHeader, type Loop } from './shell-loops.js';
import { type Pipeline, parseShell, type ShellCommand } from './shell-syntax.js';
import { expand, setVariable } from './shell-words.js';

const MAX_CALL_DEPTH = 6;
/** In pipelines: how many may be followed again, for calls of the script's own functions. */
const MAX_REPEATS = 20_000;
const MAX_PARAMETERS = 12;
const MAX_ENTRIES = 200;
const POSITIONS = ['1', '2', '3', '4', '5', '6', '@', '*'];

interface ShellFunction {
  body: Pipeline[];
  /** In PowerShell, they have names. */
  parameters: string[];
  /** What it sent when it was read with unknown arguments. A real call replaces these steps. */
  trial: Step[];
  /** It reaches the network, a file or other code, so any argument may matter. */
  hasEffect: boolean;
  commands: string[];
  output: Value;
  isRunning?: boolean;
}

/** `find … -exec command` hands the command what it finds, as a pipe would. */
function withoutExec(command: ShellCommand): ShellCommand[] {
  const { words } = command;
  const at = words[0] === 'find' ? words.findIndex((word) => /^-exec(dir)?$/.test(word)) : -1;
  if (at < 0) return [command];
  const search = words[at + 1] === 'rm' ? [...words.slice(0, at), '-delete'] : words.slice(0, at);
  return [
    { words: search, inputs: [], outputs: [] },
    { ...command, words: words.slice(at + 1) },
  ];
}

function functionDefinedBy({ commands: [first] }: Pipeline): string | undefined {
  const words = first?.words.slice(0, 2).join(' ') ?? '';
  return /^function ([\w-]+)|^([\w-]+) ?\(\)/i.exec(words)?.slice(1).find(Boolean)?.toLowerCase();
}

/** From `function Send($text)` or `param($text)`, whose brackets are parsed as substitutions next to the header. */
function parametersOf(header: Pipeline, pipelines: Pipeline[], bodyStart: number): string[] {
  return pipelines
    .slice(Math.max(bodyStart - MAX_PARAMETERS, 0), bodyStart + MAX_PARAMETERS)
    .filter(
      ({ outer, start }) =>
        outer === header || (start > header.start && /^param\b/i.test(outer?.commands[0]?.words[0] ?? '')),
    )
    .flatMap(({ commands }) => commands[0]?.words.join(' ').match(/(?<=\$)(?!true|false)[a-z]\w{0,60}/gi) ?? []);
}

/** In PowerShell, `$name = pipeline` and `key = value` in a table. */
function assignmentIn({ commands: [command, ...rest], into }: Pipeline): { name?: string; commands: ShellCommand[] } {
  if (!command) return { commands: [] };
  const [typed = '', second, ...others] = command.words;
  const first = command.isPowerShell ? typed.replace(/^\[[\w.[\]]{1,60}\](?=\$)/, '') : typed;
  const [, name, value] =
    (command.isPowerShell && into ? /^\$?(\w+)=(.*)$/s : /^\$(?:env:)?(\w+)=(.*)$/is).exec(first) ?? [];
  if (second === '=' || second === '+=')
    return { name: first.replace(/^\$(env:)?/i, ''), commands: [{ ...command, words: others }, ...rest] };
  const words = name ? [...(value ? [value] : []), ...command.words.slice(1)] : command.words;
  return { name, commands: [{ ...command, words }, ...rest] };
}

const hasEffect = ({ sends, runs, writes, deletes }: Step): boolean =>
  Boolean(sends ?? runs) || writes.length + deletes.length > 0;

class ShellRun implements Shell {
  flow: Flow;
  folder = '';
  loop: Loop | undefined;
  private readonly placeOf: (pipeline: Pipeline) => At;
  private readonly functions = new Map<string, ShellFunction>();
  private readonly replaced = new Set<Step>();
  private depth = 0;
  private repeats = 0;
  private rounds = 0;

  constructor(flow: Flow, placeOf: (pipeline: Pipeline) => At) {
    this.flow = flow;
    this.placeOf = placeOf;
  }

  callFunction(name: string, args: Value[], stdin: Value): Value | undefined {
    const called = this.functions.get(name);
    if (!called || called.isRunning) return undefined;
    if (!called.hasEffect && [stdin, ...args].every(isPlain)) return called.output;
    this.repeats += called.body.length;
    if (this.repeats > MAX_REPEATS || this.depth >= MAX_CALL_DEPTH) {
      const [first] = called.body;
      if (first && called.hasEffect)
        this.flow.unread.push({ line: this.placeOf(first).line, reason: 'makes too many calls to follow' });
      return merge([called.output, throughUnknown(merge([stdin, ...args]))]);
    }
    const { flow } = this;
    const { values } = flow;
    const saved = POSITIONS.map((position) => values.get(position));
    const all = merge(args, args.map(({ text }) => text).join(' '));
    for (const [index, position] of POSITIONS.entries())
      values.set(position, /\d/.test(position) ? (args[index] ?? NOTHING) : all);
    const given = args.filter(({ text }) => !/^-[a-z]{1,40}$/i.test(text));
    for (const [index, parameter] of called.parameters.entries())
      setVariable(parameter, given[index] ?? NOTHING, true, flow);
    const before = flow.steps.length;
    this.flow = { ...flow, stdin, remarks: [] };
    this.depth++;
    called.isRunning = true;
    const output = this.follow(called.body);
    called.isRunning = false;
    this.depth--;
    this.flow = flow;
    for (const step of called.trial.splice(0)) this.replaced.add(step);
    const known = new Set(called.commands);
    for (const step of flow.steps.splice(before))
      if (hasEffect(step) || !known.has(step.command)) flow.steps.push(step);
    for (const [index, position] of POSITIONS.entries()) values.set(position, saved[index] ?? NOTHING);
    return output;
  }

  private define(name: string, body: Pipeline[], parameters: string[]): void {
    const { steps } = this.flow;
    const [before, folder] = [steps.length, this.folder];
    const output = this.follow(body);
    const taken = steps.slice(before);
    const usesArguments = body.some(({ commands }) => commands.some(({ words }) => /^\$\{?[@*1]/.test(words[0] ?? '')));
    this.folder = folder;
    this.functions.set(name, {
      body,
      parameters,
      output,
      commands: taken.map(({ command }) => command),
      trial: taken.filter(({ sends }) => sends),
      hasEffect: usesArguments || taken.some(hasEffect),
    });
  }

  /** Returns what the pipeline prints. */
  private run(pipeline: Pipeline, input: Value | undefined): Value {
    const { values, remarks } = this.flow;
    const at = this.placeOf(pipeline);
    const { name, commands } = assignmentIn(pipeline);
    const output =
      commands.flatMap(withoutExec).reduce((piped, command) => runCommand(command, piped, at, this), input) ?? NOTHING;
    const isPowerShell = pipeline.commands[0]?.isPowerShell;
    // `$table.key = …` and `$table['key'] = …`.
    const [, table, key] = /^(\w{1,60})[.[](\w{1,60})/.exec(name ?? '') ?? [];
    if (table) {
      const whole = expand(`$${table}`, this.flow);
      const words = [...(whole.words ?? []), merge([], `-${key}`), passing(output, at)].slice(0, MAX_ENTRIES);
      setVariable(table, { ...merge([whole, ...words]), words }, true, this.flow);
    } else if (name) setVariable(name, passing(output, at), isPowerShell, this.flow);
    if (pipeline.into) {
      const earlier = values.get(pipeline.into) ?? NOTHING;
      // An entry of a table becomes an option when the table is splatted.
      const added = name ? [merge([], `-${name}`), passing(output, at)] : (output.words ?? [output]);
      const isList = isPowerShell && (name !== undefined || earlier !== NOTHING || output.words !== undefined);
      const before = earlier.words ?? (earlier === NOTHING ? [] : [earlier]);
      const words = isList ? [...before, ...added].slice(0, MAX_ENTRIES) : undefined;
      values.set(pipeline.into, { ...output, ...merge([output, earlier], output.text || earlier.text), words });
    }
    if (name || pipeline.into) return NOTHING;
    const document = pipeline.commands.at(-1)?.document;
    if (
      output.text &&
      /^(?:echo|printf|cat|tee|write-|[~$])/i.test(
        commands.at(-1)?.words.find((word) => !/^(?:then|else|do)$/.test(word)) ?? '',
      )
    )
      remarks.push({ line: at.line + Number(document !== undefined), text: document ?? output.text, isPrinted: true });
    return output;
  }

  /** Follows a loop's body for all its items but the last, which is left for the caller. Returns what they print. */
  private repeat({ variable, items }: Loop, pipelines: Pipeline[], at: number): Value {
    const { flow, folder } = this;
    const body = items.length > 1 ? bodyOf(pipelines, at) : [];
    const outputs: Value[] = [];
    this.loop = undefined;
    for (const [index, item] of items.entries()) {
      setVariable(variable, item, pipelines[at]?.commands[0]?.isPowerShell, flow);
      if (index === items.length - 1 || this.rounds > MAX_REPEATS) continue;
      this.rounds += body.length;
      const before = flow.steps.length;
      this.flow = { ...flow, remarks: [] };
      outputs.push(this.follow(body));
      [this.flow, this.folder] = [flow, folder];
      for (const step of flow.steps.splice(before)) if (hasEffect(step) || step.reads.length > 0) flow.steps.push(step);
    }
    return merge(outputs);
  }

  follow(pipelines: Pipeline[]): Value {
    let printed = NOTHING;
    let outerFolder: string | undefined;
    // What each open `{ … }`, loop or `( … )` has printed, for a pipe or a redirection after its end.
    let group = NOTHING;
    for (const { into } of pipelines) if (into) this.flow.values.delete(into);
    for (let index = 0; index < pipelines.length; index++) {
      const pipeline = pipelines[index] as Pipeline;
      const defined = functionDefinedBy(pipeline);
      if (defined) {
        const start = index + 1;
        while ((pipelines[index + 1]?.braces ?? 0) > pipeline.braces) index++;
        this.define(defined, pipelines.slice(start, index + 1), parametersOf(pipeline, pipelines, start));
        continue;
      }
      // A `cd` inside `$(…)` ends with it.
      if (pipeline.into) outerFolder ??= this.folder;
      else if (outerFolder !== undefined) [this.folder, outerFolder] = [outerFolder, undefined];
      const [first] = pipeline.commands[0]?.words ?? [];
      if (pipeline.opensGroup || /^(?:for|while)$/.test(first ?? '')) group = NOTHING;
      const output = this.run(pipeline, first === undefined || first === 'done' ? merge([group]) : undefined);
      const repeated = this.loop && isLoopHeader(pipeline) ? this.repeat(this.loop, pipelines, index) : NOTHING;
      group = merge([group, output, repeated]);
      printed = merge([printed, output, repeated], output.text);
    }
    return printed;
  }

  /** Drops the steps that real calls replaced. */
  finish(): void {
    const { steps } = this.flow;
    if (this.replaced.size === 0) return;
    for (const step of steps.splice(0)) if (!this.replaced.has(step)) steps.push(step);
  }
}

/** Returns what the script prints. */
export function followShell(text: string, isPowerShell: boolean, flow: Flow, origin: Origin): Value {
  const { pipelines, comments } = parseShell(text, isPowerShell);
  const lineAt = origin.source === undefined ? lineFinder(text, origin.line) : (): number => origin.line;
  for (const comment of comments)
    flow.remarks.push({ line: lineAt(comment.offset), text: comment.text, isPrinted: false });
  const shell = new ShellRun(flow, (pipeline) => {
    const { start, end } = pipeline.outer ?? pipeline;
    return {
      line: lineAt(start),
      above: origin.above ?? text.slice(Math.max(start - 160, 0), start),
      source: origin.source ?? text.slice(start, Math.min(end, start + 2000)),
      isBackground: pipeline.isBackground,
    };
  });
  const printed = shell.follow(pipelines);
  shell.finish();
  return printed;
}
