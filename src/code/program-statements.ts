// Follows the statements of a JavaScript or Python program. Every branch is taken, and every loop runs once.
import { isPlain, NOTHING } from './flow.js';
import {
  addTo,
  arrayData,
  type Closure,
  carriedBy,
  type Data,
  either,
  elementOf,
  keyOf,
  objectData,
  textData,
} from './program-data.js';
import { Expressions } from './program-expressions.js';
import { entryOf, fieldOf, isEnvironment } from './program-fields.js';
import { Functions } from './program-functions.js';
import { filterIn } from './program-methods.js';
import type { Module } from './program-modules.js';
import { Scope } from './program-scope.js';
import { childrenOf, type NodeOf, namesBoundBy, type SyntaxNode } from './syntax-tree.js';

type Binder = (name: string, value: Data) => void;

const declarationIn = (node: SyntaxNode): SyntaxNode => ('declaration' in node ? (node.declaration ?? node) : node);
const isLexical = (node: SyntaxNode): boolean => node.type === 'VariableDeclaration' && node.kind !== 'var';

export class Interpreter extends Expressions {
  protected readonly functions = new Functions(this.recorder, this.budget, (closure, args, self) =>
    this.enter(closure, args, self),
  );
  private readonly instances = new Map<Data, Data>();
  private returned: Data = NOTHING;
  private branch = 0;
  private branches = 0;
  /** The innermost loop is over settings, such as the lines of `.env`. */
  private isOverSettings = false;

  /** Returns whether every call could be followed. */
  follow(body: SyntaxNode[]): boolean {
    this.block(body, new Scope());
    this.functions.followTheRest(({ owner }) => owner && (this.instances.get(owner) ?? this.construct(owner, [])));
    return !this.functions.isOverBudget;
  }

  /** Follows only the top level. Every name there counts as exported. */
  asModule(body: SyntaxNode[]): Module {
    const [scope, module, common] = [new Scope(), objectData(), objectData()];
    module.fields.set('exports', common);
    scope.declare('module', module, this.branch);
    scope.declare('exports', common, this.branch);
    this.block(body, scope);
    const assigned = module.fields.get('exports') ?? common;
    const named = { ...objectData(), fields: new Map([...scope.entries(), ...common.fields]) };
    for (const name of ['module', 'exports']) named.fields.delete(name);
    return {
      exports: assigned === common ? named : assigned,
      recorder: this.recorder,
      call: ({ closure }, args) => (closure ? this.functions.call(closure, args) : NOTHING),
    };
  }

  protected giveBack(value: Data): void {
    this.returned = either(this.returned, value);
  }

  private declarer(scope: Scope): Binder {
    return (name, value) => scope.declare(name, value, this.branch);
  }

  private enter({ node, scope: outer, owner }: Closure, args: Data[], self: Data | undefined): Data {
    const { returned, branch, filter, isOverSettings } = this;
    const { statement } = this.recorder;
    const scope = new Scope(outer);
    const declare = this.declarer(scope);
    this.returned = NOTHING;
    this.branch = ++this.branches;
    this.filter = undefined;
    this.isOverSettings = false;
    if (node.type !== 'ArrowFunctionExpression') declare('this', self ?? NOTHING);
    if (owner?.inherits) declare('super', owner.inherits);
    const keywords = this.recorder.isPython && args.at(-1)?.isKeywords ? args.at(-1) : undefined;
    const given = keywords ? args.slice(0, -1) : args;
    for (const [index, param] of (node.params as SyntaxNode[]).entries()) {
      if (param.type === 'RestElement')
        this.bind(
          param.argument,
          param.isKeywords ? (keywords ?? objectData()) : arrayData(given.slice(index)),
          scope,
          declare,
        );
      else if ('parameter' in param) this.bindProperty(param.parameter as SyntaxNode, given[index] ?? NOTHING, scope);
      else
        this.bind(
          param,
          given[index] ?? keywords?.fields?.get(namesBoundBy(param)[0] ?? '') ?? NOTHING,
          scope,
          declare,
        );
    }
    if (node.body.type === 'BlockStatement') this.block(node.body.body, scope);
    else this.giveBack(this.value(node.body, scope));
    const result = this.returned;
    this.returned = returned;
    this.branch = branch;
    this.filter = filter;
    this.isOverSettings = isOverSettings;
    this.recorder.statement = statement;
    return result;
  }

  /** TypeScript's `constructor(private url: string)`. */
  private bindProperty(parameter: SyntaxNode, given: Data, scope: Scope): void {
    this.bind(parameter, given, scope, (name, value) => {
      scope.declare(name, value, this.branch);
      scope.get('this')?.fields?.set(name, value);
    });
  }

  private bind(pattern: SyntaxNode, value: Data, scope: Scope, set: Binder): void {
    switch (pattern.type) {
      case 'Identifier':
        set(pattern.name, value);
        return;
      case 'AssignmentPattern': {
        const fallback = this.value(pattern.right, scope);
        this.bind(pattern.left, value === NOTHING ? fallback : value, scope, set);
        return;
      }
      case 'RestElement':
        this.bind(pattern.argument, value, scope, set);
        return;
      case 'ArrayPattern':
        for (const [index, part] of pattern.elements.entries())
          if (part)
            this.bind(
              part,
              value.items?.[index] ?? (value.items ? (value.rest ?? NOTHING) : elementOf(value)),
              scope,
              set,
            );
        return;
      case 'ObjectPattern':
        for (const part of pattern.properties) {
          if (part.type === 'RestElement') this.bind(part, value, scope, set);
          else
            this.bind(
              part.value,
              fieldOf(value, this.nameOf(part.key, part.computed, scope) ?? '', this.site(part)),
              scope,
              set,
            );
        }
        return;
      case 'MemberExpression':
        this.setField(pattern, value, scope);
    }
  }

  private setField(node: NodeOf<'MemberExpression'>, value: Data, scope: Scope): void {
    const object = this.value(node.object, scope);
    const name = this.nameOf(node.property, node.computed, scope);
    if (name === 'onmessage' && object.channelTo && value.closure) this.functions.call(value.closure, [object]);
    if (name === undefined || !object.fields) {
      if (!isEnvironment(object) || object.fields) addTo(object, value);
    } else object.fields.set(name, object.inherits ? either(value, object.fields.get(name) ?? NOTHING) : value);
  }

  protected assign(node: NodeOf<'AssignmentExpression'>, scope: Scope): Data {
    const { left, operator } = node;
    const given = this.value(node.right, scope);
    const isUpdate = operator !== '=';
    const made = isUpdate ? this.operate(operator.slice(0, -1), this.value(left, scope), given, node) : given;
    const value = this.named(made, node);
    this.bind(left, value, scope, (name, part) => scope.assign(name, part, this.branch, isUpdate));
    return value;
  }

  /** An object keeps its identity, since other names may lead to it. */
  private named(value: Data, node: SyntaxNode): Data {
    return isPlain(value) || value.fields || value.items ? value : this.recorder.passing(value, node);
  }

  protected defineClass(node: NodeOf<'ClassExpression' | 'ClassDeclaration'>, scope: Scope): Data {
    const type = objectData();
    const properties: NodeOf<'PropertyDefinition'>[] = [];
    const parent = node.superClass ? this.value(node.superClass, scope) : undefined;
    const setProperty = (self: Data, { key, computed, value }: NodeOf<'PropertyDefinition'>): void => {
      const inner = new Scope(scope);
      inner.declare('this', self, this.branch);
      if (value) self.fields?.set(this.nameOf(key, computed, scope) ?? '', this.value(value, inner));
    };
    let isStarting = false;
    if (parent?.initialize) type.inherits = parent;
    type.initialize = (self) => {
      if (isStarting) return;
      isStarting = true;
      type.inherits?.initialize?.(self);
      this.instances.set(type, self);
      for (const property of properties) setProperty(self, property);
      isStarting = false;
    };
    for (const part of node.body.body) {
      if (part.type === 'StaticBlock') this.block(part.body, new Scope(scope, true));
      else if (part.type === 'PropertyDefinition') part.static ? setProperty(type, part) : properties.push(part);
      else if (part.value?.body)
        type.fields.set(
          this.nameOf(part.key, part.computed, scope) ?? '',
          this.closure(part.value, scope, type, part.kind === 'get'),
        );
    }
    return type;
  }

  private hoist(body: SyntaxNode[], scope: Scope): void {
    for (const statement of body) {
      const node = declarationIn(statement);
      if (node.type === 'FunctionDeclaration')
        scope.declare(node.id?.name ?? 'default', this.closure(node, scope), this.branch);
      if (node.type !== 'VariableDeclaration') continue;
      const owner = node.kind === 'var' ? scope.home : scope;
      for (const { id } of node.declarations)
        for (const name of namesBoundBy(id)) if (!owner.declares(name)) owner.declare(name, NOTHING, this.branch);
    }
  }

  private block(body: SyntaxNode[], scope: Scope): void {
    const { filter } = this;
    this.hoist(body, scope);
    for (const statement of body) this.statement(statement, scope);
    this.filter = filter;
  }

  private inBranch(node: SyntaxNode | null | undefined, scope: Scope, filter = this.filter): void {
    if (!node) return;
    const before = [this.branch, this.filter] as const;
    this.branch = ++this.branches;
    this.filter = filter;
    this.statement(node, scope);
    [this.branch, this.filter] = before;
  }

  /** In a loop over settings, `if (line.startsWith("X="))` picks one, and so does `if (!…) continue`. */
  private choose(node: NodeOf<'IfStatement'>, scope: Scope): void {
    const { test, consequent, alternate } = node;
    this.recorder.statement = test;
    this.value(test, scope);
    const condition = this.isOverSettings ? this.recorder.sourceOf(test) : '';
    this.inBranch(consequent, scope, filterIn(condition) ?? this.filter);
    this.inBranch(alternate, scope);
    const last = consequent.type === 'BlockStatement' ? consequent.body.at(-1) : consequent;
    if (last?.type === 'ContinueStatement' && /^(?:not |!)|!=/.test(condition))
      this.filter = filterIn(condition.replace(/^(?:not |!)/, '').replace('!=', '==')) ?? this.filter;
  }

  private loop(node: NodeOf<'ForOfStatement' | 'ForInStatement'>, outer: Scope): void {
    const { left, right, body } = node;
    const { isOverSettings } = this;
    const scope = new Scope(outer, true);
    this.recorder.statement = right;
    const all = this.value(right, scope);
    const isOverKeys =
      node.type === 'ForInStatement' ||
      (this.recorder.isPython && all.fields && !all.fetchedFrom && !all.fields.has('stdout')) ||
      (this.recorder.isPython && isEnvironment(all) && !all.items);
    const entry = isOverKeys
      ? keyOf(all)
      : all.api
        ? entryOf(all, NOTHING, undefined, this.site(right))
        : elementOf(all);
    if (left.type === 'VariableDeclaration')
      for (const { id } of left.declarations) this.bind(id, entry, scope, this.declarer(scope));
    else
      this.bind(left, entry, scope, (name, value) =>
        outer.home.declares(name)
          ? outer.home.declare(name, value, this.branch)
          : scope.assign(name, value, this.branch),
      );
    this.isOverSettings = carriedBy([all]).secrets.some(({ isRoutine }) => isRoutine) || entry.keyOf !== undefined;
    this.inBranch(body, scope);
    this.isOverSettings = isOverSettings;
  }

  private declare(node: NodeOf<'VariableDeclaration'>, scope: Scope): void {
    const owner = node.kind === 'var' ? scope.home : scope;
    for (const declarator of node.declarations) {
      if (!declarator.init) continue;
      this.recorder.statement = node.declarations.length > 1 ? declarator : node;
      this.bind(declarator.id, this.named(this.value(declarator.init, scope), declarator), scope, this.declarer(owner));
    }
  }

  private importFrom(node: NodeOf<'ImportDeclaration'>, scope: Scope): void {
    const module = this.load(textData(String(node.source.value)), node);
    for (const part of node.specifiers) {
      const name = part.type === 'ImportSpecifier' ? this.nameOf(part.imported, false, scope) : undefined;
      const whole = (part.type === 'ImportDefaultSpecifier' && module.fields?.get('default')) || module;
      scope.declare(part.local.name, name ? fieldOf(module, name, this.site(node)) : whole, this.branch);
    }
  }

  private statement(node: SyntaxNode, scope: Scope): void {
    this.budget.spent++;
    switch (node.type) {
      case 'ExpressionStatement':
        this.recorder.statement = node;
        this.value(node.expression, scope);
        return;
      case 'VariableDeclaration':
        this.declare(node, scope);
        return;
      case 'ReturnStatement':
        this.recorder.statement = node;
        if (node.argument) this.giveBack(this.named(this.value(node.argument, scope), node));
        return;
      case 'IfStatement':
        this.choose(node, scope);
        return;
      case 'BlockStatement':
        this.block(node.body, node.body.some(isLexical) ? new Scope(scope, true) : scope);
        return;
      case 'ForOfStatement':
      case 'ForInStatement':
        this.loop(node, scope);
        return;
      case 'ForStatement': {
        const inner = new Scope(scope, true);
        for (const part of [node.init, node.test, node.body, node.update]) this.inBranch(part, inner);
        return;
      }
      case 'CatchClause': {
        const inner = new Scope(scope, true);
        if (node.param) this.bind(node.param, NOTHING, inner, this.declarer(inner));
        this.statement(node.body, inner);
        return;
      }
      case 'SwitchCase':
        this.block(node.consequent, scope);
        return;
      case 'FunctionDeclaration':
        if (!scope.declares(node.id?.name ?? 'default')) this.hoist([node], scope);
        return;
      case 'ClassDeclaration':
        scope.declare(node.id?.name ?? 'default', this.defineClass(node, scope), this.branch);
        return;
      case 'ImportDeclaration':
        this.importFrom(node, scope);
        return;
      case 'ExportNamedDeclaration':
      case 'ExportDefaultDeclaration':
      case 'ExportAllDeclaration':
        if ('source' in node && node.source) this.load(textData(String(node.source.value)), node);
        if (node.type === 'ExportDefaultDeclaration' && !node.declaration.type.endsWith('Declaration'))
          scope.declare('default', this.value(node.declaration, scope), this.branch);
        else if ('declaration' in node && node.declaration) this.statement(node.declaration, scope);
        return;
      default:
        if (/Statement$|^TSModule/.test(node.type)) for (const child of childrenOf(node)) this.inBranch(child, scope);
        else this.value(node, scope);
    }
  }
}
