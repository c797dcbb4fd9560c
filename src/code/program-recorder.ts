// Writes down what a JavaScript or Python program does, each thing with its place.
import { lineFinder } from '../system/lines.js';
import {
  type Effects,
  type Flow,
  isPlain,
  NOTHING,
  type Origin,
  passing,
  type Step,
  stepAt,
  type Value,
} from './flow.js';
import type { Data } from './program-data.js';
import type { Module } from './program-modules.js';
import type { Reference } from './references.js';
import type { SyntaxNode } from './syntax-tree.js';

const MAX_SOURCE = 2000;
const MAX_STATEMENT = 600;
const STRING = /"(?:[^"\\\n]|\\.){0,2000}"|'(?:[^'\\\n]|\\.){0,2000}'|`[^`]{0,2000}`/g;

export class Recorder {
  readonly flow: Flow;
  readonly isPython: boolean;
  /** The statement that is being followed. */
  statement: SyntaxNode | undefined;
  printed: Value = NOTHING;
  /** Counts the times that the program reached a file, the network, another program or its output. */
  effects = 0;
  private readonly text: string;
  /** Absent in a file that is itself followed as an import. */
  loadModule: ((text: string, at: Origin) => Module | undefined) | undefined;
  readonly imported = new Map<string, Data | undefined>();
  private origin: Origin;
  private readonly lineAt: (offset: number) => number;
  private readonly said = new Set<string>();

  constructor(text: string, isPython: boolean, flow: Flow, origin: Origin) {
    this.text = text;
    this.isPython = isPython;
    this.flow = flow;
    this.origin = origin;
    this.lineAt = origin.source === undefined ? lineFinder(text, origin.line) : (): number => this.origin.line;
  }

  /** From now on, this place in another file stands for all its lines. */
  standAt(origin: Origin): void {
    this.origin = origin;
  }

  sourceOf({ start, end }: SyntaxNode): string {
    return this.text.slice(start, Math.min(end, start + MAX_SOURCE));
  }

  /** The statement around a node, unless that is so long that the node would be lost in it. */
  private shown(node: SyntaxNode): SyntaxNode {
    const { statement = node } = this;
    const isAround = statement.start <= node.start && node.end <= statement.end;
    return isAround && node.start - statement.start < MAX_STATEMENT ? statement : node;
  }

  placeOf(node: SyntaxNode): Pick<Step, 'line' | 'source' | 'above'> {
    const shown = this.shown(node);
    return {
      line: this.lineAt(shown.start),
      source: this.origin.source ?? this.sourceOf(shown),
      above: this.text.slice(Math.max(shown.start - 240, 0), shown.start + 80),
    };
  }

  passing<T extends Value>(value: T, node: SyntaxNode): T {
    return isPlain(value) ? value : passing(value, this.placeOf(node));
  }

  /** `effects.text` is the literal text that reaches the step from elsewhere. */
  step(node: SyntaxNode, effects: Effects = {}): void {
    const written = this.sourceOf(this.shown(node));
    effects.code = written.replace(STRING, '§').replace(/\s{1,200}/g, ' ');
    effects.text = `${written.slice(0, MAX_STATEMENT)} ${effects.text ?? ''}`;
    this.flow.steps.push(stepAt(this.placeOf(node), effects));
  }

  remark(offset: number, text: string, isPrinted: boolean): void {
    const key = isPrinted ? `${offset} ${text}` : '';
    if (isPrinted && this.said.has(key)) return;
    this.said.add(key);
    this.flow.remarks.push({ line: this.lineAt(offset), text, isPrinted });
  }

  lineOf(node: SyntaxNode): number {
    return this.lineAt(node.start);
  }

  refer(node: SyntaxNode, kind: Reference['kind'], paths: string[]): void {
    for (const path of paths) this.flow.references.push({ path, kind, line: this.lineOf(node) });
  }
}

/** A call of a library function or a built-in method. */
export interface Call {
  node: SyntaxNode;
  /** The whole name of a library function, or the bare name of a method. */
  name: string;
  args: Data[];
  recorder: Recorder;
  /** Calls a function that the program gave as an argument. */
  invoke(callee: Data, args: Data[]): Data;
}
