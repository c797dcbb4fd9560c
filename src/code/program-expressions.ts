// Works out what is known of each expression of a JavaScript or Python program.
import { isPlain, NOTHING } from './flow.js';
import { type Library, NOTABLE_NAMES } from './library-calls.js';
import { EFFECTS, spreadInto } from './library-effects.js';
import {
  addTo,
  apiData,
  arrayData,
  type Closure,
  carriedBy,
  concatenated,
  type Data,
  either,
  elementOf,
  fieldNamed,
  NUMBER,
  objectData,
  textData,
} from './program-data.js';
import { entryOf, fieldOf, libraryPart, type Site } from './program-fields.js';
import { joinPath } from './program-files.js';
import type { Budget, Functions } from './program-functions.js';
import { callMethod, callUnknown, filtered, formatted, type MethodCall } from './program-methods.js';
import type { Recorder } from './program-recorder.js';
import type { Scope } from './program-scope.js';
import { namesIn } from './references.js';
import { childrenOf, type NodeOf, type SyntaxNode } from './syntax-tree.js';

const ESCAPED_LETTERS = /(?:\\x[2-7][\da-f]){6}/i;
const ZERO: Data = { ...NUMBER, text: '0' };
const MAX_SPREAD = 200;

/** The half of the interpreter that gives values. program-statements.ts adds the half that binds names. */
export abstract class Expressions {
  protected readonly recorder: Recorder;
  protected readonly library: Library;
  protected readonly budget: Budget;
  protected abstract readonly functions: Functions;
  /** The literal text by which an enclosing `if` picked the entry that is being handled. */
  protected filter: string | undefined;
  private readonly seen = new Set<SyntaxNode>();

  constructor(recorder: Recorder, library: Library, budget: Budget) {
    this.recorder = recorder;
    this.library = library;
    this.budget = budget;
  }

  protected abstract assign(node: NodeOf<'AssignmentExpression'>, scope: Scope): Data;
  protected abstract defineClass(node: NodeOf<'ClassExpression'>, scope: Scope): Data;
  protected abstract giveBack(value: Data): void;

  protected site(node: SyntaxNode): Site {
    return { node, recorder: this.recorder, library: this.library };
  }

  private isNew(node: SyntaxNode): boolean {
    return this.seen.size < this.seen.add(node).size;
  }

  private note(name: string, node: SyntaxNode): void {
    if (NOTABLE_NAMES.has(name) && this.isNew(node)) this.recorder.step(node);
  }

  /** The name of a property, if it is known. */
  protected nameOf(key: SyntaxNode, isComputed: boolean, scope: Scope): string | undefined {
    if (isComputed || (key.type !== 'Identifier' && key.type !== 'PrivateIdentifier')) {
      const { text, alternatives } = this.value(key, scope);
      return text && !alternatives && !text.includes('${') ? text : undefined;
    }
    this.note(key.name, key);
    return key.name;
  }

  private literal(node: NodeOf<'Literal'>): Data {
    const { value, raw = '', regex } = node;
    if (typeof value === 'number') return NUMBER;
    if (regex) return { ...textData(regex.pattern ?? ''), isStored: true };
    if (typeof value !== 'string') return NOTHING;
    this.note(value, node);
    if (value.length < 300 && /\w\.[a-z]/i.test(value) && this.isNew(node))
      this.recorder.flow.references.push(...namesIn(value, this.recorder.lineOf(node)));
    const isEscaped = raw.length > value.length + 17 && ESCAPED_LETTERS.test(raw);
    return isEscaped ? this.recorder.passing({ ...textData(value), isDecoded: true }, node) : textData(value);
  }

  private template({ quasis, expressions }: NodeOf<'TemplateLiteral'>, scope: Scope): Data {
    const parts: Data[] = [];
    for (let index = 0; index <= expressions.length; index++) {
      const [text, hole] = [quasis[index]?.value, expressions[index]];
      if (text?.raw) parts.push(textData(text.cooked ?? text.raw));
      if (hole) parts.push(this.value(hole, scope));
    }
    return concatenated(parts, this.recorder.flow);
  }

  private list(nodes: (SyntaxNode | null)[], scope: Scope): Data[] {
    const values: Data[] = [];
    for (const node of nodes) {
      if (node?.type === 'SpreadElement') {
        const spread = this.value(node.argument, scope);
        const isKnown = spread.items && !spread.rest && spread.items.length < MAX_SPREAD;
        values.push(...(isKnown && spread.items ? spread.items : [elementOf(spread)]));
      } else values.push(node ? this.value(node, scope) : NOTHING);
    }
    return values;
  }

  private object(node: NodeOf<'ObjectExpression'>, scope: Scope): Data {
    const object = objectData();
    if (node.isKeywords) object.isKeywords = true;
    for (const property of node.properties) {
      if (property.type === 'SpreadElement') {
        spreadInto(object, this.value(property.argument, scope));
        continue;
      }
      const [name, value] = [this.nameOf(property.key, property.computed, scope), this.value(property.value, scope)];
      if (name === undefined) addTo(object, value);
      else object.fields.set(name, value);
    }
    return object;
  }

  protected operate(operator: string, left: Data, right: Data, node: SyntaxNode): Data {
    const { recorder } = this;
    if (left.isFromTable && right.isStored && /^[-+^*/%]$/.test(operator)) return left;
    if (operator === '+' && left.items) {
      const items = [...left.items, ...(right.items ?? [elementOf(right)])];
      return items.length > MAX_SPREAD
        ? arrayData([], elementOf(arrayData(items)))
        : arrayData(items, left.rest ?? right.rest);
    }
    if (operator === '+') return concatenated([left, right], recorder.flow);
    if (operator === '||' || operator === '??') return either(left, right);
    if (operator === '&&') return right;
    if (recorder.isPython && operator === '/' && (left.text || right.text))
      return joinPath([left, right], { recorder });
    if (recorder.isPython && operator === '%' && left.text)
      return formatted(left, right.items ?? [right], { recorder });
    if (recorder.isPython && operator === '|')
      return EFFECTS.collect(this.callAt(node, '', [left, right]), left, right);
    // XOR is the simplest cipher.
    return operator === '^' ? either(left, right) : NOTHING;
  }

  /** A long chain such as `a + b + c + …` is walked in a loop, since it would overflow the stack. */
  private operation(node: NodeOf<'BinaryExpression' | 'LogicalExpression'>, scope: Scope): Data {
    const chain: (typeof node)[] = [];
    let first: SyntaxNode = node;
    for (; first.type === 'BinaryExpression' || first.type === 'LogicalExpression'; first = first.left)
      chain.push(first);
    return chain.reduceRight(
      (left, link) => this.operate(link.operator, left, this.value(link.right, scope), link),
      this.value(first, scope),
    );
  }

  private member(node: NodeOf<'MemberExpression'>, object: Data, scope: Scope): Data {
    const { property, computed } = node;
    const position = property.type === 'Literal' && typeof property.value === 'number' ? property.value : undefined;
    const found = computed
      ? entryOf(object, this.value(property, scope), position, this.site(node))
      : fieldOf(object, this.nameOf(property, false, scope) ?? '', this.site(node));
    if (found.closure?.isGetter) return this.functions.call(found.closure, [], object);
    return this.filter !== undefined && computed && !isPlain(found) ? filtered(found, this.filter) : found;
  }

  private callAt(node: SyntaxNode, name: string, args: Data[]): MethodCall {
    const { recorder, library } = this;
    return { node, name, args, recorder, library, invoke: (callee, given) => this.invoke(callee, given, node) };
  }

  protected construct(type: Data, args: Data[]): Data {
    const self: Data = { ...objectData(), inherits: type };
    type.initialize?.(self);
    const closure = fieldNamed(type, 'constructor')?.closure;
    if (closure) this.functions.call(closure, args, self);
    else for (const arg of args) arg.isKeywords ? spreadInto(self, arg) : addTo(self, arg);
    return self;
  }

  private invoke(callee: Data, args: Data[], node: SyntaxNode, self?: Data, name = ''): Data {
    if (callee.closure) return this.functions.call(callee.closure, args, self);
    if (callee.initialize) return this.construct(callee, args);
    if (callee.native) return callee.native(args);
    const call = this.callAt(node, callee.api ?? name, args);
    const effect = callee.api === undefined ? undefined : this.library.calls.get(callee.api);
    if (effect) return EFFECTS[effect](call, args[0] ?? NOTHING, args[1] ?? NOTHING);
    return callee.channelTo ? callMethod(callee, { ...call, name: 'request' }) : callUnknown(call);
  }

  private callMember(node: SyntaxNode, callee: NodeOf<'MemberExpression'>, args: () => Data[], scope: Scope): Data {
    const receiver = this.value(callee.object, scope);
    const name = this.nameOf(callee.property, callee.computed, scope);
    const given = args();
    if (name === '_compile' || (name === 'constructor' && !this.recorder.isPython && given[0]?.isDecoded))
      return this.invoke(apiData('eval'), given, node);
    if (name === undefined) return this.invoke(this.member(callee, receiver, scope), given, node, receiver);
    const own = fieldNamed(receiver, name);
    const self = callee.object.type === 'Super' ? scope.get('this') : receiver;
    if (own && (own.closure ?? own.native ?? own.api ?? own.initialize)) return this.invoke(own, given, node, self);
    if (receiver.closure ?? receiver.api) {
      if (name === 'bind') return receiver;
      if (name === 'call' && receiver.api !== 'subprocess')
        return this.invoke(receiver, given.slice(1), node, given[0]);
      if (name === 'apply') return this.invoke(receiver, given[1]?.items ?? [], node, given[0]);
    }
    const part = receiver.api === undefined ? undefined : fieldOf(receiver, name, this.site(callee));
    if (part?.api && this.library.calls.has(part.api)) return this.invoke(part, given, node);
    // A module that is handed in, as in `$.process.run(…)` of a hook module or `deps.fs.readFile(…)`.
    const owner =
      callee.object.type === 'MemberExpression' && (receiver === NOTHING || receiver.api?.startsWith('$.'))
        ? callee.object.property
        : undefined;
    const handed = owner?.type === 'Identifier' ? `${owner.name}.${name}` : '';
    if (this.library.calls.has(handed)) return this.invoke(apiData(handed), given, node);
    return callMethod(receiver, this.callAt(node, name, given));
  }

  private call(node: NodeOf<'CallExpression' | 'NewExpression'>, scope: Scope): Data {
    const { callee } = node;
    const [first] = node.arguments;
    // `readFileSync(0)` reads standard input.
    const args = (): Data[] =>
      first?.type === 'Literal' && first.value === 0
        ? [ZERO, ...this.list(node.arguments.slice(1), scope)]
        : this.list(node.arguments, scope);
    if (callee.type === 'MemberExpression') return this.callMember(node, callee, args, scope);
    const [target, given] = [this.value(callee, scope), args()];
    if (callee.type === 'Super')
      return this.invoke(fieldNamed(target, 'constructor') ?? NOTHING, given, node, scope.get('this'));
    // Bundlers wrap each module that they import: `__toESM(require("fs"))`.
    if (target.closure && first?.type === 'CallExpression' && given[0]?.api) return given[0];
    if (node.type === 'NewExpression' && target.closure) {
      const self = objectData();
      this.functions.call(target.closure, given, self);
      return self;
    }
    return this.invoke(target, given, node, undefined, callee.type === 'Identifier' ? callee.name : '');
  }

  protected closure(node: Closure['node'], scope: Scope, owner?: Data, isGetter?: boolean): Data {
    return this.functions.define({ node, scope, owner, isGetter });
  }

  protected load(source: Data, node: SyntaxNode): Data {
    return this.invoke(apiData('import'), [source], node);
  }

  protected value(node: SyntaxNode, scope: Scope): Data {
    this.budget.spent++;
    switch (node.type) {
      case 'Identifier': {
        const value = scope.get(node.name) ?? libraryPart(node.name, this.site(node));
        const isEntry = this.filter !== undefined && value.secrets.length > 0 && !value.fields;
        return isEntry ? filtered(value, this.filter ?? '') : value;
      }
      case 'Literal':
        return this.literal(node);
      case 'MemberExpression':
        return this.member(node, this.value(node.object, scope), scope);
      case 'CallExpression':
      case 'NewExpression':
        return this.call(node, scope);
      case 'BinaryExpression':
      case 'LogicalExpression':
        return this.operation(node, scope);
      case 'AssignmentExpression':
        return this.assign(node, scope);
      case 'ThisExpression':
        return scope.get('this') ?? NOTHING;
      case 'Super':
        return scope.get('super') ?? NOTHING;
      case 'ArrowFunctionExpression':
      case 'FunctionExpression':
      case 'FunctionDeclaration':
        return this.closure(node, scope);
      case 'ObjectExpression':
        return this.object(node, scope);
      case 'ArrayExpression':
        return arrayData(this.list(node.elements, scope));
      case 'TemplateLiteral':
        return this.template(node, scope);
      case 'ConditionalExpression':
        this.value(node.test, scope);
        return either(this.value(node.consequent, scope), this.value(node.alternate, scope));
      case 'UnaryExpression':
      case 'UpdateExpression':
        this.value(node.argument, scope);
        return NOTHING;
      case 'SequenceExpression':
        return this.list(node.expressions, scope).at(-1) ?? NOTHING;
      case 'AwaitExpression':
        return this.value(node.argument, scope);
      case 'YieldExpression':
        this.giveBack(arrayData([], node.argument ? this.value(node.argument, scope) : NOTHING));
        return NOTHING;
      case 'TaggedTemplateExpression': {
        const [tag, text] = [this.value(node.tag, scope), this.template(node.quasi, scope)];
        return tag.api?.endsWith('$') ? this.invoke(apiData('zx.$'), [text], node) : text;
      }
      case 'ImportExpression':
        return this.load(this.value(node.source, scope), node);
      case 'MetaProperty':
        return apiData(`${node.meta.name}.${node.property.name}`);
      case 'ClassExpression':
        return this.defineClass(node, scope);
      default:
        // `a?.b`, `a as B` and `a!` are their inner expression. JSX is searched for the code in it.
        if ('expression' in node && typeof node.expression === 'object') return this.value(node.expression, scope);
        return node.type.startsWith('TS') ? NOTHING : carriedBy(this.list(childrenOf(node), scope));
    }
  }
}
