// Parses JavaScript, TypeScript and JSX. A fragment that is none of them is read as far as it makes sense.
import type { Comment, Options, Parser } from 'acorn';
import { loadJavaScriptParsers } from '../system/lazy-packages.js';
import type { SyntaxTree } from './syntax-tree.js';

const OPTIONS: Options = {
  ecmaVersion: 'latest',
  allowAwaitOutsideFunction: true,
  allowHashBang: true,
  allowImportExportEverywhere: true,
  allowReturnOutsideFunction: true,
  allowSuperOutsideMethod: true,
  checkPrivateFields: false,
};

/** The TypeScript parser backtracks, which a few nested brackets can make take for ever. */
const MAX_TOKENS_A_CHARACTER = 4;
const SPARE_TOKENS = 2000;

/** What acorn's plugins may use, and its types leave out. */
interface Tokenizer {
  input: string;
  pos: number;
  nextToken(): void;
}

function withBounds(Base: typeof Parser): typeof Parser {
  class Bounded extends (Base as unknown as new (...args: unknown[]) => Tokenizer) {
    private tokens = 0;

    override nextToken(): void {
      if (++this.tokens > this.input.length * MAX_TOKENS_A_CHARACTER + SPARE_TOKENS)
        throw new RangeError('Too many tokens');
      super.nextToken();
    }

    /** A parser that recovers meets thousands of errors, so these have no stack and no line number. */
    raise(pos: number, message: string): never {
      throw Object.assign(Object.create(SyntaxError.prototype), { message, pos, raisedAt: this.pos });
    }

    raiseRecoverable(pos: number, message: string): never {
      return Bounded.prototype.raise.call(this, pos, message);
    }
  }
  return Bounded as unknown as typeof Parser;
}

function createParsers(): Record<'plain' | 'tsx' | 'ts' | 'loose', typeof Parser> {
  const { Parser: plain, LooseParser, tsPlugin } = loadJavaScriptParsers();
  const bounded = plain.extend(withBounds);
  const [tsx, ts] = [bounded.extend(tsPlugin({ jsx: true })), bounded.extend(tsPlugin())];
  return { plain, tsx, ts, loose: Object.assign(LooseParser, { BaseParser: bounded }) };
}

let parsers: ReturnType<typeof createParsers> | undefined;

function treeBy(parser: Pick<typeof Parser, 'parse'>, text: string, options: Partial<Options>): SyntaxTree {
  const found: Comment[] = [];
  const { body } = parser.parse(text, { ...OPTIONS, ...options, onComment: found });
  // The TypeScript parser backtracks, and so meets some comments twice.
  const comments = [...new Map(found.map(({ start, value }) => [start, value]))].map(([offset, value]) => ({
    offset,
    text: value.replace(/^[/*!]{1,80}|^[ \t]{0,40}\* /gm, ''),
  }));
  return { body, comments };
}

/** Throws a `RangeError` if the text is nested too deeply. */
export function parseJavaScript(text: string): SyntaxTree {
  parsers ??= createParsers();
  const attempts: [typeof Parser, Partial<Options>][] = [
    [parsers.plain, { sourceType: /^(?:import|export) /m.test(text) ? 'module' : 'script' }],
    [parsers.tsx, { sourceType: 'module', locations: true }],
    [parsers.ts, { sourceType: 'module', locations: true }],
  ];
  for (const [parser, options] of attempts) {
    try {
      return treeBy(parser, text, options);
    } catch (error) {
      if (error instanceof RangeError) throw error;
    }
  }
  return { ...treeBy(parsers.loose, text, { sourceType: 'module' }), isGuessed: true };
}
