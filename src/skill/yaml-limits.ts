// Bounds on YAML that is small to write but costly to read.

import type { Document } from 'yaml';
import { loadYaml } from '../system/lazy-packages.js';

const MAX_DEPTH = 400;
// Near the points where Claude Code drops a skill; its exact rule is not measured.
const MAX_ALIAS_USES = 1000;
const MAX_COPIED = { values: 4096, characters: 65_536 };

type Size = typeof MAX_COPIED;

/** The parser recurses, and running out of stack inside it can abort the process. */
export function nestsTooDeep(text: string): boolean {
  if ((text.match(/[[{?:-]/g)?.length ?? 0) <= MAX_DEPTH) return false;
  const { Lexer } = loadYaml();
  let brackets = 0;
  let onThisLine = 0;
  for (const token of new Lexer().lex(text)) {
    if (token === '[' || token === '{') brackets += 1;
    else if (token === ']' || token === '}') brackets = Math.max(brackets - 1, 0);
    else if (token === '\n') onThisLine = 0;
    else if (brackets === 0 && (token === '-' || token === '?' || token === ':')) onThisLine += 1;
    if (brackets + onThisLine > MAX_DEPTH) return true;
  }
  return false;
}

const sum = (a: Size, b: Size): Size => ({ values: a.values + b.values, characters: a.characters + b.characters });

/** Adds up what aliases would copy, without copying it. An alias inside its own anchor has no end. */
export function expandsTooFar(document: Document): boolean {
  const { isAlias, isCollection, isPair, isScalar } = loadYaml();
  const nothing: Size = { values: 0, characters: 0 };
  const sizeByAnchor = new Map<string, Size>();
  let copied = nothing;
  let uses = 0;

  function measure(node: unknown): Size {
    if (isPair(node)) return sum(measure(node.key), measure(node.value));
    if (isAlias(node)) {
      const size = sizeByAnchor.get(node.source) ?? nothing;
      copied = sum(copied, size);
      uses += 1;
      return size;
    }
    if (!isScalar(node) && !isCollection(node)) return nothing;
    if (node.anchor) sizeByAnchor.set(node.anchor, { ...nothing, values: Number.POSITIVE_INFINITY });
    const size = isScalar(node)
      ? { values: 1, characters: node.source?.length ?? 0 }
      : node.items.map(measure).reduce(sum, { ...nothing, values: 1 });
    if (node.anchor) sizeByAnchor.set(node.anchor, size);
    return size;
  }

  measure(document.contents);
  return uses > MAX_ALIAS_USES || copied.values > MAX_COPIED.values || copied.characters > MAX_COPIED.characters;
}
