// Translates Python's expressions to ESTree.
import {
  arrow,
  assignment,
  build,
  call,
  identifier,
  literal,
  member,
  type PythonNode,
  splitAt,
  unescaped,
} from './python-nodes.js';
import type { SyntaxNode } from './syntax-tree.js';

const NOWHERE = { start: 0, end: 0 };
const OPERATORS: Readonly<Record<string, string>> = { and: '&&', or: '||', not: '!', is: '===' };

const spanOf = (nodes: PythonNode[]): typeof NOWHERE => ({ start: nodes[0]?.start ?? 0, end: nodes.at(-1)?.end ?? 0 });
const isStar = (node: PythonNode | undefined): boolean => node?.text === '*' || node?.text === '**';

function string(node: PythonNode): SyntaxNode {
  const [opening = '', prefix = '', quote = ''] = /^(\w{0,2})("""|'''|"|')/.exec(node.text) ?? [];
  const content = (from: number, to: number): string => {
    const written = node.text.slice(from, to);
    return /r/i.test(prefix) ? written : unescaped(written);
  };
  const end = node.text.length - (node.text.endsWith(quote) ? quote.length : 0);
  if (node.name === 'String') return literal(node, content(opening.length, end), node.text);
  const holes = node.children.filter(({ name }) => name === 'FormatReplacement');
  const quasis = [...holes, undefined].map((hole, index) => {
    const from = index === 0 ? opening.length : (holes[index - 1]?.end ?? 0) - node.start;
    const cooked = content(from, hole ? hole.start - node.start : end).replace(/([{}])\1/g, '$1');
    return build('TemplateElement', node, { value: { cooked, raw: cooked } });
  });
  return build('TemplateLiteral', node, { quasis, expressions: holes.map(({ children }) => expression(children[1])) });
}

function element(run: PythonNode[]): SyntaxNode {
  return isStar(run[0]) ? build('SpreadElement', spanOf(run), { argument: expression(run[1]) }) : expression(run[0]);
}

/** `a` is itself, and `a, b` is an array. */
export function expressions(nodes: PythonNode[]): SyntaxNode {
  return nodes.some(({ name }) => name === ',')
    ? build('ArrayExpression', spanOf(nodes), { elements: splitAt(nodes, ',').map(element) })
    : expression(splitAt(nodes, ',')[0]?.[0]);
}

export function patternOf(node: SyntaxNode): SyntaxNode {
  if (node.type === 'SpreadElement') return build('RestElement', node, { argument: node.argument });
  if (node.type !== 'ArrayExpression') return node;
  return build('ArrayPattern', node, { elements: node.elements.map((part) => part && patternOf(part)) });
}

export function parametersOf(list: PythonNode | undefined): SyntaxNode[] {
  return splitAt(list?.children ?? [], ',').flatMap((run) => {
    const named = run.find(({ name }) => name === 'VariableName');
    if (!named) return [];
    const name = identifier(named, named.text);
    if (isStar(run[0])) return build('RestElement', named, { argument: name, isKeywords: run[0]?.text === '**' });
    const [, fallback] = splitAt(run, 'AssignOp');
    return fallback ? build('AssignmentPattern', named, { left: name, right: expression(fallback[0]) }) : name;
  });
}

/** `[f(x) for x in all if g(x)]` is `all.filter(x => g(x)).map(x => f(x))`. */
function comprehension(node: PythonNode, isDictionary = false): SyntaxNode {
  const parts = node.children.filter(({ name }) => name !== 'async');
  const [head = [], ...loops] = splitAt(parts, 'for');
  const made = isDictionary
    ? build('ArrayExpression', node, { elements: splitAt(head, ':').map(element) })
    : element(head);
  const mapped = loops.reduceRight((inner, loop, index) => {
    const [targets = [], rest = []] = splitAt(loop, 'in');
    const [source = [], ...tests] = splitAt(rest, 'if');
    const params = [patternOf(expressions(targets))];
    const kept = tests.reduce(
      (all, test) => call(node, member(node, all, 'filter'), [arrow(spanOf(test), params, expression(test[0]))]),
      expressions(source),
    );
    return call(node, member(node, kept, index === loops.length - 1 ? 'map' : 'flatMap'), [arrow(node, params, inner)]);
  }, made);
  return isDictionary ? call(node, identifier(node, 'dict'), [mapped]) : mapped;
}

function argumentsOf(list: PythonNode | undefined): SyntaxNode[] {
  if (!list) return [];
  if (list.children.some(({ name }) => name === 'for')) return [comprehension(list)];
  const [args, properties]: [SyntaxNode[], SyntaxNode[]] = [[], []];
  for (const run of splitAt(list.children, ',')) {
    const [first, second, third] = run;
    if (first && second?.name === 'AssignOp')
      properties.push(build('Property', spanOf(run), { key: identifier(first, first.text), value: expression(third) }));
    else (first?.text === '**' ? properties : args).push(element(run));
  }
  return properties.length > 0 ? [...args, build('ObjectExpression', list, { properties, isKeywords: true })] : args;
}

function entry(run: PythonNode[]): SyntaxNode {
  return isStar(run[0])
    ? element(run)
    : build('Property', spanOf(run), { key: expression(run[0]), value: expression(run[2]), computed: true });
}

function access(node: PythonNode): SyntaxNode {
  const [owner, second, name] = node.children;
  const object = expression(owner);
  if (second?.name !== 'Subscript')
    return member(node, object, name?.text === '__init__' ? 'constructor' : (name?.text ?? ''));
  const inner = second.children[1];
  if (inner?.name === 'Slice') return call(node, member(node, object, inner.text === '::-1' ? 'reverse' : 'slice'), []);
  return build('MemberExpression', node, { object, property: expression(inner), computed: true });
}

function operation(node: PythonNode): SyntaxNode {
  const [left, mark] = node.children;
  const operator = OPERATORS[mark?.name ?? ''] ?? mark?.text;
  const type = operator === '&&' || operator === '||' ? 'LogicalExpression' : 'BinaryExpression';
  return build(type, node, { operator, left: expression(left), right: expression(node.children.at(-1)) });
}

export function expression(node: PythonNode | undefined): SyntaxNode {
  if (!node) return literal(NOWHERE, null);
  const { children } = node;
  const [first, second, third] = children;
  switch (node.name) {
    case 'VariableName':
      return identifier(node, node.text);
    case 'Number':
      return literal(node, Number(node.text));
    case 'String':
    case 'FormatString':
      return string(node);
    case 'ContinuedString':
      return build('TemplateLiteral', node, { quasis: [], expressions: children.map(expression) });
    case 'MemberExpression':
      return access(node);
    case 'CallExpression':
      return first?.text === 'super' ? build('Super', node) : call(node, expression(first), argumentsOf(second));
    case 'BinaryExpression':
      return operation(node);
    case 'UnaryExpression':
      return build('UnaryExpression', node, { operator: OPERATORS[first?.name ?? ''], argument: expression(second) });
    case 'ConditionalExpression':
      return build('ConditionalExpression', node, {
        test: expression(third),
        consequent: expression(first),
        alternate: expression(children[4]),
      });
    case 'NamedExpression':
      return assignment(node, expression(first), expression(third));
    case 'LambdaExpression':
      return arrow(node, parametersOf(second), expression(children.at(-1)));
    case 'ParenthesizedExpression':
    case 'AwaitExpression':
      return expression(second);
    case 'TupleExpression':
    case 'ArrayExpression':
    case 'SetExpression':
      return build('ArrayExpression', node, { elements: splitAt(children, ',').map(element) });
    case 'DictionaryExpression':
      return build('ObjectExpression', node, { properties: splitAt(children, ',').map(entry) });
    case 'ComprehensionExpression':
    case 'ArrayComprehensionExpression':
    case 'SetComprehensionExpression':
      return comprehension(node);
    case 'DictionaryComprehensionExpression':
      return comprehension(node, true);
    default:
      return children.length === 0
        ? literal(node, null)
        : build('SequenceExpression', node, { expressions: children.map(expression) });
  }
}
