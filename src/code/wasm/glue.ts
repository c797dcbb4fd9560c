// A script that may load a WebAssembly module or supply its imports, indexed by the names that it defines.
import { parseJavaScript } from '../javascript-syntax.js';
import { childrenOf, type NodeOf, namesBoundBy, type SyntaxNode } from '../syntax-tree.js';

export interface Binding {
  scope: SyntaxNode;
  isParameter: boolean;
  /** All that it is set to, and all that is stored in it. */
  values: SyntaxNode[];
}

const FUNCTIONS = ['FunctionDeclaration', 'FunctionExpression', 'ArrowFunctionExpression', 'StaticBlock'];
const BLOCKS = ['BlockStatement', 'ForStatement', 'ForInStatement', 'ForOfStatement', 'SwitchStatement', 'StaticBlock'];
const STORING_METHODS = ['push', 'unshift', 'add'];
/** Of TypeScript's own nodes, only these hold code that runs. */
const RUNNING_TYPESCRIPT =
  /^TS(As|Satisfies|NonNull|Instantiation|TypeAssertion|Enum|Module|ExportAssignment|Parameter|ImportEquals|External|Qualified)/;

export function encloses(outer: SyntaxNode, inner: SyntaxNode): boolean {
  return outer.start <= inner.start && inner.end <= outer.end;
}

/** The value of a string. */
function literal(node: SyntaxNode | null | undefined): string | undefined {
  return node?.type === 'Literal' && typeof node.value === 'string' ? node.value : undefined;
}

/** `b` in `a.b`, `a['b']` and `{ b: c }`. */
export function propertyOf(node: SyntaxNode): string | undefined {
  if (!('computed' in node)) return undefined;
  const key = node.type === 'MemberExpression' ? node.property : node.key;
  return !node.computed && 'name' in key ? key.name : literal(key);
}

function isTypeOnly(node: SyntaxNode): boolean {
  if ('declare' in node && node.declare) return true;
  return node.type.startsWith('TS') && !RUNNING_TYPESCRIPT.test(node.type);
}

/** Its children, without types, labels and the names of properties. So each identifier in them is a variable. */
export function partsOf(node: SyntaxNode): SyntaxNode[] {
  if (node.type === 'MetaProperty' || node.type === 'ImportDeclaration') return [];
  const { computed, key, property, label, exported } = node as Partial<Record<string, unknown>> & SyntaxNode;
  const names = computed ? [] : [key, property, label, exported];
  // A parser may use one node for both sides of `{ a }` and `export { a }`.
  const only = node.type === 'ExportSpecifier' ? node.local : node.type === 'Property' && !computed && node.value;
  if (only) return [only];
  return childrenOf(node).filter((child) => !names.includes(child) && !isTypeOnly(child));
}

/** `a` in `a.b[c]`. */
function rootOf(node: SyntaxNode): SyntaxNode {
  let root = node;
  while (root.type === 'MemberExpression') root = root.object;
  return root;
}

function append<T>(lists: Map<string, T[]>, key: string, item: T): void {
  if (!lists.get(key)?.push(item)) lists.set(key, [item]);
}

function statementsOf(text: string): SyntaxNode[] | undefined {
  try {
    const { body, isGuessed } = parseJavaScript(text);
    return isGuessed ? undefined : body;
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}

export class Glue {
  readonly file: string;
  readonly text: string;
  readonly top: SyntaxNode;
  /** If not, nothing is known of it. */
  readonly isParsed: boolean;
  /** Every mention of a variable. */
  readonly names: NodeOf<'Identifier'>[] = [];
  /** Each `require`, `import` and `export … from`, with the module that it names. A computed one names none. */
  readonly loads = new Map<SyntaxNode, string | undefined>();
  private readonly parents = new Map<SyntaxNode, SyntaxNode>();
  private readonly bindings = new Map<string, Binding[]>();
  private readonly properties = new Map<string, SyntaxNode[]>();
  private readonly stores: [target: SyntaxNode, value: SyntaxNode][] = [];

  constructor(file: string, text: string) {
    const body = statementsOf(text);
    this.file = file;
    this.text = text;
    this.isParsed = body !== undefined;
    this.top = { type: 'Program', start: 0, end: text.length, body: body ?? [] } as SyntaxNode;
    const nodes = [this.top];
    for (const node of nodes) {
      this.indexDeclaration(node);
      this.indexUse(node);
      for (const part of partsOf(node)) {
        this.parents.set(part, node);
        nodes.push(part);
      }
    }
    for (const [target, value] of this.stores)
      for (const name of namesBoundBy(rootOf(target))) this.bindingsAt(target, name)[0]?.values.push(value);
  }

  private declare(pattern: SyntaxNode, scope: SyntaxNode, values: SyntaxNode[], isParameter = false): void {
    const defaults = pattern.type === 'Identifier' ? [] : [pattern];
    for (const name of namesBoundBy(pattern))
      append(this.bindings, name, { scope, isParameter, values: [...defaults, ...values] });
  }

  private indexDeclaration(node: SyntaxNode): void {
    if ('params' in node) for (const parameter of node.params) this.declare(parameter, node, [], true);
    if (node.type === 'CatchClause' && node.param) this.declare(node.param, node, []);
    else if (node.type === 'ImportDeclaration')
      for (const { local } of node.specifiers) this.declare(local, this.top, [node]);
    else if (node.type === 'VariableDeclaration') {
      const [scope, loop] = [this.around(node, node.kind === 'var' ? FUNCTIONS : BLOCKS), this.parentOf(node)];
      const items = loop.type === 'ForOfStatement' && loop.left === node ? [loop.right] : [];
      for (const { id, init } of node.declarations) this.declare(id, scope, init ? [init] : items);
    } else if ('id' in node && node.id && node.type !== 'VariableDeclarator')
      this.declare(node.id, node.type.endsWith('Declaration') ? this.around(node, BLOCKS) : node, [node]);
  }

  private indexUse(node: SyntaxNode): void {
    if (node.type === 'Identifier') this.names.push(node);
    else if ('source' in node && node.source) this.loads.set(node, literal(node.source));
    else if ((node.type as string) === 'TSExternalModuleReference') this.loads.set(node, literal(partsOf(node)[0]));
    else if (node.type === 'Property' && this.parentOf(node).type === 'ObjectExpression')
      append(this.properties, propertyOf(node) ?? '', node);
    else if (node.type === 'AssignmentExpression') {
      this.stores.push([node.left, node.right]);
      append(this.properties, propertyOf(node.left) ?? '', node.right);
    } else if (node.type === 'CallExpression') {
      const { callee, arguments: values } = node;
      const called = this.text.slice(Math.max(callee.start, callee.end - 20), callee.end);
      // Bundlers write `module.require` as `(0, module.require)`, and `require` as `__require`.
      if (/(^|[._])require$/.test(called)) this.loads.set(node, literal(values[0]));
      const isStoring = STORING_METHODS.includes(propertyOf(callee) ?? '');
      const target = called === 'Object.assign' ? values[0] : isStoring && callee;
      if (target) for (const value of values) this.stores.push([target, value]);
    }
  }

  /** The nearest node of these kinds around it, or else the whole script. */
  private around(node: SyntaxNode, kinds: string[]): SyntaxNode {
    let outer = this.parentOf(node);
    while (outer !== this.top && !kinds.includes(outer.type)) outer = this.parentOf(outer);
    return outer;
  }

  parentOf(node: SyntaxNode): SyntaxNode {
    return this.parents.get(node) ?? this.top;
  }

  /** The innermost declarations of a name. `var` may declare one variable twice. */
  private bindingsAt(place: SyntaxNode, name: string): Binding[] {
    const visible = (this.bindings.get(name) ?? []).filter(({ scope }) => encloses(scope, place));
    const inner = visible.reduce((a, { scope }) => (encloses(a, scope) ? scope : a), this.top);
    return visible.filter(({ scope }) => scope === inner);
  }

  /** What a name stands for at that place. A global has no binding. */
  resolve(place: SyntaxNode, name: string): Binding | undefined {
    const all = this.bindingsAt(place, name);
    return all[0] && { ...all[0], values: all.flatMap(({ values }) => values) };
  }

  /** All that is given this name as a property, or at the top of the script. */
  definitionsOf(name: string): SyntaxNode[] {
    return [...(this.properties.get(name) ?? []), ...(this.resolve(this.top, name)?.values ?? [])];
  }
}
