// Translates Python's statements to ESTree, so that one data flow serves both languages.
import { expression, expressions, parametersOf, patternOf } from './python-expressions.js';
import {
  assignment,
  build,
  call,
  identifier,
  literal,
  member,
  type PythonNode,
  readPython,
  splitAt,
  statement,
} from './python-nodes.js';
import { namesBoundBy, type SyntaxNode, type SyntaxTree } from './syntax-tree.js';

/** The function or module that is being translated. */
interface Unit {
  /** A name that is assigned anywhere in a function is its own, unless it is declared `global`. */
  assigned: Set<string>;
  shared: Set<string>;
  comments: SyntaxTree['comments'];
}

const childNamed = (node: PythonNode, wanted: string): PythonNode | undefined =>
  node.children.find(({ name }) => name === wanted);
const textOf = (nodes: PythonNode[] = []): string => nodes.map(({ text }) => text).join('');

function target(node: SyntaxNode, unit: Unit): SyntaxNode {
  const pattern = patternOf(node);
  for (const name of namesBoundBy(pattern)) unit.assigned.add(name);
  return pattern;
}

function block(node: PythonNode, unit: Unit): SyntaxNode {
  return build('BlockStatement', node, { body: node.children.flatMap((child) => statements(child, unit)) });
}

function imports(node: PythonNode, unit: Unit): SyntaxNode[] {
  const runs = splitAt(node.children, 'import');
  const from = node.children[0]?.name === 'from' ? textOf(runs[0]?.slice(1)) : undefined;
  return splitAt(runs.at(-1) ?? [], ',').map((run) => {
    const [path, alias] = splitAt(run, 'as').map(textOf);
    const [name = '', top = ''] = [path, path?.split('.')[0]];
    const args = from === undefined ? [name] : [from, name];
    const loaded = call(
      node,
      identifier(node, from === undefined && !alias ? '__import__' : '__import_from__'),
      args.map((text) => literal(node, text)),
    );
    return statement(assignment(node, target(identifier(node, alias ?? top), unit), loaded));
  });
}

function definition(node: PythonNode, { comments }: Unit, isMethod = false): SyntaxNode {
  const unit: Unit = { assigned: new Set(), shared: new Set(), comments };
  const params = parametersOf(childNamed(node, 'ParamList'));
  const self = isMethod ? params.shift() : undefined;
  const inner = (childNamed(node, 'Body')?.children ?? []).flatMap((child) => statements(child, unit));
  if (self) inner.unshift(statement(assignment(self, target(self, unit), build('ThisExpression', self))));
  const given = new Set(params.flatMap(namesBoundBy));
  const declarations = [...unit.assigned]
    .filter((name) => !unit.shared.has(name) && !given.has(name))
    .map((name) => build('VariableDeclarator', node, { id: identifier(node, name) }));
  const body = [build('VariableDeclaration', node, { kind: 'var', declarations }), ...inner];
  const id = identifier(node, childNamed(node, 'VariableName')?.text ?? '');
  return build('FunctionDeclaration', node, { id, params, body: build('BlockStatement', node, { body }) });
}

function classMember(node: PythonNode, unit: Unit): SyntaxNode[] {
  const method = node.name === 'FunctionDefinition' ? node : childNamed(node, 'FunctionDefinition');
  if (method) {
    const decorators = textOf(node.children.filter(({ name }) => name === 'Decorator'));
    const name = childNamed(method, 'VariableName')?.text ?? '';
    return [
      build('MethodDefinition', node, {
        key: identifier(node, name === '__init__' ? 'constructor' : name),
        kind: decorators.includes('property') ? 'get' : 'method',
        value: definition(method, unit, !decorators.includes('staticmethod')),
      }),
    ];
  }
  const [first, last] = [node.children[0], node.children.at(-1)];
  if (node.name !== 'AssignStatement' || first?.name !== 'VariableName')
    return [build('StaticBlock', node, { body: statements(node, unit) })];
  const value = last?.name === 'TypeDef' ? null : expression(last);
  return [build('PropertyDefinition', node, { key: expression(first), value, static: true })];
}

function classOf(node: PythonNode, unit: Unit): SyntaxNode {
  const members = (childNamed(node, 'Body')?.children ?? []).flatMap((child) => classMember(child, unit));
  return build('ClassDeclaration', node, {
    id: expression(childNamed(node, 'VariableName')),
    superClass: expression(childNamed(node, 'ArgList')?.children[1]),
    body: build('ClassBody', node, { body: members }),
  });
}

/** Each body of a compound statement, with the nodes that lead up to it. */
function clausesOf(node: PythonNode): { head: PythonNode[]; body: PythonNode }[] {
  let head: PythonNode[] = [];
  return node.children.flatMap((child) => {
    if (child.name !== 'Body') {
      if (child.name !== 'async') head.push(child);
      return [];
    }
    const clause = { head: head.slice(1), body: child };
    head = [];
    return clause;
  });
}

function compound(node: PythonNode, unit: Unit): SyntaxNode[] {
  return clausesOf(node).flatMap(({ head, body }, index) => {
    const inner = block(body, unit);
    if (node.name === 'WithStatement') {
      const opened = splitAt(head, ',').map(([value, , name]) =>
        name && value
          ? assignment({ start: value.start, end: name.end }, target(expression(name), unit), expression(value))
          : expression(value),
      );
      return [...opened.map(statement), inner];
    }
    if (node.name !== 'ForStatement' || index > 0)
      return build('IfStatement', node, { test: expression(head[0]), consequent: inner });
    const [names = [], source = []] = splitAt(head, 'in');
    const left = target(expressions(names), unit);
    return build('ForOfStatement', node, { left, right: expressions(source), body: inner });
  });
}

function assignments(node: PythonNode, unit: Unit): SyntaxNode[] {
  const operator = childNamed(node, 'UpdateOp')?.text;
  const parts = node.children.filter(({ name }) => name !== 'TypeDef');
  const sides = splitAt(parts, operator ? 'UpdateOp' : 'AssignOp').map(expressions);
  return [statement(sides.reduceRight((value, left) => assignment(node, target(left, unit), value, operator)))];
}

function statements(node: PythonNode, unit: Unit): SyntaxNode[] {
  const { name, children } = node;
  switch (name) {
    case 'ExpressionStatement': {
      const value = expressions(children);
      if (value.type !== 'Literal' || typeof value.value !== 'string') return [statement(value)];
      unit.comments.push({ offset: node.start, text: value.value });
      return [];
    }
    case 'AssignStatement':
    case 'UpdateStatement':
      return children.length > 0 ? assignments(node, unit) : [];
    case 'ImportStatement':
      return imports(node, unit);
    case 'FunctionDefinition':
      return [definition(node, unit)];
    case 'ClassDefinition':
      return [classOf(node, unit)];
    case 'ReturnStatement':
      return [build('ReturnStatement', node, { argument: expressions(children.slice(1)) })];
    case 'YieldStatement':
      return [statement(build('YieldExpression', node, { argument: expression(children.at(-1)) }))];
    case 'ContinueStatement':
      return [build('ContinueStatement', node)];
    case 'ScopeStatement':
      for (const { text } of children) unit.shared.add(text);
      return [];
    case 'PrintStatement':
      return [statement(call(node, member(node, identifier(node, 'builtins'), 'print'), children.map(expression)))];
    case 'IfStatement':
    case 'WhileStatement':
    case 'ForStatement':
    case 'TryStatement':
    case 'WithStatement':
    case 'MatchClause':
      return compound(node, unit);
    default:
      return name.endsWith('Expression')
        ? [statement(expression(node))]
        : children.flatMap((child) => statements(child, unit));
  }
}

export function parsePython(text: string): SyntaxTree {
  const { script, comments } = readPython(text);
  const body = statements(script, { assigned: new Set(), shared: new Set(), comments });
  return { body, comments: comments.sort((a, b) => a.offset - b.offset) };
}
