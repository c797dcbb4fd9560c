// A script that may load a WebAssembly module or supply its imports, indexed by the names that it defines.
import type { SyntaxNode } from '@lezer/common';
import { parser } from '@lezer/javascript';

export interface Binding {
  scope: SyntaxNode;
  isParameter: boolean;
  /** All that it is set to, and all that is stored in it. */
  values: SyntaxNode[];
}

const FUNCTIONS = ['FunctionDeclaration', 'FunctionExpression', 'ArrowFunction', 'MethodDeclaration', 'Property'];
const BLOCKS = ['Block', 'ForStatement', 'SwitchBody'];
const PATTERNS = ['ObjectPattern', 'ArrayPattern', 'PatternProperty'];
const STORING_METHODS = ['push', 'unshift', 'add'];

export function encloses(outer: SyntaxNode, inner: SyntaxNode): boolean {
  return outer.from <= inner.from && inner.to <= outer.to;
}

/** The nearest node of these kinds around it, or else the whole script. */
function around(node: SyntaxNode, kinds: string[]): SyntaxNode {
  let outer = node.parent ?? node;
  while (outer.parent && !kinds.includes(outer.name)) outer = outer.parent;
  return outer;
}

/** `a` in `a.b[c]`. */
function rootOf(node: SyntaxNode): SyntaxNode {
  let root = node;
  while (root.name === 'MemberExpression' && root.firstChild) root = root.firstChild;
  return root;
}

function bindingOf(definition: SyntaxNode): Binding {
  let declared = definition;
  while (declared.parent && PATTERNS.includes(declared.parent.name)) declared = declared.parent;
  const holder = declared.parent ?? declared;
  const defaults = declared === definition ? [] : [declared];
  const initial = ['Equals', 'of'].includes(declared.nextSibling?.name ?? '') && declared.nextSibling?.nextSibling;
  const values = initial ? [...defaults, initial] : defaults;
  if (holder.name === 'ParamList') return { scope: holder.parent ?? holder, isParameter: true, values };
  if (holder.name === 'CatchClause') return { scope: holder, isParameter: false, values };
  if (holder.name.endsWith('Expression')) return { scope: holder, isParameter: false, values: [holder] };
  const scope = around(holder, holder.getChild('var') ? FUNCTIONS : BLOCKS);
  if (holder.name === 'ImportGroup') return { scope, isParameter: false, values: [holder.parent ?? holder] };
  const isOwnValue = ['FunctionDeclaration', 'ClassDeclaration', 'ImportDeclaration'].includes(holder.name);
  return { scope, isParameter: false, values: isOwnValue ? [holder] : values };
}

function append<T>(lists: Map<string, T[]>, key: string, item: T): void {
  if (!lists.get(key)?.push(item)) lists.set(key, [item]);
}

export class Glue {
  readonly file: string;
  readonly top: SyntaxNode;
  /** Every use of a variable. */
  readonly names: SyntaxNode[] = [];
  /** Each `require`, `import` and `export … from`, with the module that it names. A computed one names none. */
  readonly loads = new Map<number, string | undefined>();
  private readonly text: string;
  private readonly bindings = new Map<string, Binding[]>();
  private readonly properties = new Map<string, SyntaxNode[]>();

  constructor(file: string, text: string) {
    this.file = file;
    this.text = text;
    const tree = parser.configure({ dialect: /\.[cm]?ts$/.test(file) ? 'ts' : '' }).parse(text);
    this.top = tree.topNode;
    const stores: [target: SyntaxNode, value: SyntaxNode][] = [];
    const cursor = tree.cursor();
    while (cursor.next()) this.index(cursor.node, stores);
    for (const [target, value] of stores) this.resolve(rootOf(target))?.values.push(value);
  }

  private index(node: SyntaxNode, stores: [SyntaxNode, SyntaxNode][]): void {
    const { name: kind, firstChild: first, lastChild: last } = node;
    if (this.isLoad(node)) this.loads.set(node.to, this.moduleNamedBy(node));
    if (kind === 'VariableName') this.names.push(node);
    else if (kind === 'VariableDefinition') append(this.bindings, this.textOf(node), bindingOf(node));
    else if (kind === 'Property' && first) {
      const key = node.getChild('PropertyDefinition') ?? first;
      append(this.properties, this.literal(key) ?? this.textOf(key), node);
    } else if (kind === 'AssignmentExpression' && first && last) {
      stores.push([first, last]);
      append(this.properties, this.propertyOf(first) ?? '', last);
    } else if (kind === 'CallExpression' && first && last) {
      const target = this.textOf(first) === 'Object.assign' ? last.firstChild?.nextSibling : undefined;
      if (target) stores.push([target, last]);
      else if (STORING_METHODS.includes(this.propertyOf(first) ?? '')) stores.push([first, last]);
    }
  }

  private moduleNamedBy(load: SyntaxNode): string | undefined {
    const holder = load.getChild('ArgList') ?? load;
    return this.literal(holder.getChild('String') ?? holder);
  }

  /** Bundlers write `module.require` as `(0, module.require)`, and `require` as `__require`. */
  isLoad(node: SyntaxNode): boolean {
    if (node.name === 'ExportDeclaration') return node.getChild('from') !== null;
    if (node.name !== 'CallExpression') return node.name === 'ImportDeclaration' || node.name === 'DynamicImport';
    const { from, to } = node.firstChild ?? node;
    return /(^|[._])require\)?$/.test(this.text.slice(Math.max(from, to - 20), to));
  }

  textOf({ from, to }: SyntaxNode): string {
    return this.text.slice(from, to);
  }

  /** The value of a string that has no escape in it. */
  literal(node: SyntaxNode): string | undefined {
    return node.name === 'String' && !node.firstChild ? this.textOf(node).slice(1, -1) : undefined;
  }

  /** `b` in `a.b` and in `a['b']`. */
  propertyOf(node: SyntaxNode): string | undefined {
    if (node.name !== 'MemberExpression' || !node.lastChild) return undefined;
    const key = node.getChild('[')?.nextSibling;
    return key ? this.literal(key) : this.textOf(node.lastChild);
  }

  /** The declaration that a name stands for at that place. A global has none. */
  resolve(use: SyntaxNode, name = this.textOf(use)): Binding | undefined {
    const [inner, ...outer] = (this.bindings.get(name) ?? [])
      .filter(({ scope }) => encloses(scope, use))
      .sort((a, b) => b.scope.from - a.scope.from || a.scope.to - b.scope.to);
    // `var` may declare one variable twice.
    const again = inner ? outer.filter(({ scope }) => encloses(inner.scope, scope)) : [];
    return inner && again.length > 0 ? { ...inner, values: [inner, ...again].flatMap(({ values }) => values) } : inner;
  }

  /** All that is given this name as a property, or at the top of the script. */
  definitionsOf(name: string): SyntaxNode[] {
    return [...(this.properties.get(name) ?? []), ...(this.resolve(this.top, name)?.values ?? [])];
  }
}
