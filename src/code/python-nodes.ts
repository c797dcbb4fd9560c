// Lezer's tree of a Python program as plain objects, and the ESTree nodes that are built from them.
import { loadPythonParser } from '../system/lazy-packages.js';
import type { SyntaxNode, SyntaxTree } from './syntax-tree.js';

export interface PythonNode {
  /** Lezer's name for it. A keyword or a mark is named by its own text. */
  name: string;
  start: number;
  end: number;
  text: string;
  children: PythonNode[];
}

type Span = Pick<PythonNode, 'start' | 'end'>;

const ESCAPE = /\\(?:x([\da-f]{2})|u([\da-f]{4})|([0-7]{1,3})|([\n\\'"ntr]))/gi;
const ESCAPED: Readonly<Record<string, string>> = { n: '\n', t: '\t', r: '', '\n': '' };

// Lezer takes the bracket of `with (a / b).open()` for a list of items. A plus in place of the space prevents that.
const BRACKET_AFTER_WITH = /\bwith (?=\((?:[^()\n]|\((?:[^()\n]|\([^()\n]{0,100}\)){0,100}\)){1,200}\)\.\w)/g;

export function readPython(source: string): { script: PythonNode; comments: SyntaxTree['comments'] } {
  const cursor = loadPythonParser().parser.parse(source.replace(BRACKET_AFTER_WITH, 'with+')).cursor();
  const comments: SyntaxTree['comments'] = [];
  function read(): PythonNode {
    const { name, from: start, to: end } = cursor;
    const children: PythonNode[] = [];
    if (cursor.firstChild()) {
      do {
        if (cursor.name === 'Comment')
          comments.push({ offset: cursor.from, text: source.slice(cursor.from, cursor.to).replace(/^[#!]{1,80}/, '') });
        else if (cursor.from < cursor.to) children.push(read());
      } while (cursor.nextSibling());
      cursor.parent();
    }
    const [, operand] = children;
    if (operand && name === 'UnaryExpression' && source[start] === ' ') return operand;
    return { name, start, end, text: source.slice(start, end), children };
  }
  return { script: read(), comments };
}

/** The runs of nodes between separators, without brackets. */
export function splitAt(nodes: PythonNode[], separator: string): PythonNode[][] {
  const runs: PythonNode[][] = [[]];
  for (const node of nodes) {
    if (node.name === separator) runs.push([]);
    else if (!'()[]{}'.includes(node.name)) runs.at(-1)?.push(node);
  }
  return runs.filter((run) => run.length > 0);
}

export function unescaped(text: string): string {
  return text.replace(ESCAPE, (whole, byte, unit, octal, mark) => {
    if (mark) return ESCAPED[mark] ?? (/[A-Z]/.test(mark) ? whole : mark);
    return String.fromCharCode(octal ? Number.parseInt(octal, 8) : Number.parseInt(byte ?? unit, 16));
  });
}

export function build(type: SyntaxNode['type'], { start, end }: Span, parts: object = {}): SyntaxNode {
  return Object.assign({ type, start, end }, parts) as SyntaxNode;
}

export const identifier = (at: Span, name: string): SyntaxNode => build('Identifier', at, { name });

export const literal = (at: Span, value: string | number | null, raw = ''): SyntaxNode =>
  build('Literal', at, { value, raw });

export const member = (at: Span, object: SyntaxNode, name: string): SyntaxNode =>
  build('MemberExpression', at, { object, property: identifier(at, name), computed: false });

export const call = (at: Span, callee: SyntaxNode, args: SyntaxNode[]): SyntaxNode =>
  build('CallExpression', at, { callee, arguments: args });

export const assignment = (at: Span, left: SyntaxNode, right: SyntaxNode, operator = '='): SyntaxNode =>
  build('AssignmentExpression', at, { operator, left, right });

export const statement = (expression: SyntaxNode): SyntaxNode =>
  build('ExpressionStatement', expression, { expression });

export const arrow = (at: Span, params: SyntaxNode[], body: SyntaxNode): SyntaxNode =>
  build('ArrowFunctionExpression', at, { params, body });
