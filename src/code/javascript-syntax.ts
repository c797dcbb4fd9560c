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

const typeScriptParsers = new Map<boolean, typeof Parser>();

function typeScriptParser(jsx: boolean): typeof Parser {
  const parsers = loadJavaScriptParsers();
  const parser = typeScriptParsers.get(jsx) ?? parsers.Parser.extend(parsers.tsPlugin({ jsx }));
  typeScriptParsers.set(jsx, parser);
  return parser;
}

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

const DIALECTS: ((text: string) => SyntaxTree)[] = [
  (text) =>
    treeBy(loadJavaScriptParsers().Parser, text, {
      sourceType: /^(?:import|export) /m.test(text) ? 'module' : 'script',
    }),
  (text) => treeBy(typeScriptParser(true), text, { sourceType: 'module', locations: true }),
  (text) => treeBy(typeScriptParser(false), text, { sourceType: 'module', locations: true }),
];

export function parseJavaScript(text: string): SyntaxTree {
  for (const parse of DIALECTS) {
    try {
      return parse(text);
    } catch (error) {
      if (error instanceof RangeError) throw error;
    }
  }
  return treeBy({ parse: loadJavaScriptParsers().parseLoosely }, text, { sourceType: 'module' });
}
