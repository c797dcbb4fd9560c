// The tree that the data flow walks: ESTree, which Python is translated to as well.
import type { AnyNode } from 'acorn';

export type SyntaxNode = AnyNode & {
  /** Python only: the object that holds a call's keyword arguments, or the `**rest` parameter that takes them. */
  isKeywords?: boolean;
};

export type NodeOf<Type extends SyntaxNode['type']> = Extract<SyntaxNode, { type: Type }>;

export type FunctionNode = NodeOf<'FunctionDeclaration' | 'FunctionExpression' | 'ArrowFunctionExpression'>;

export interface SyntaxTree {
  body: SyntaxNode[];
  comments: { offset: number; text: string }[];
  /** The text is not valid, so the tree may leave parts out. */
  isGuessed?: boolean;
}

function isNode(value: unknown): value is SyntaxNode {
  return typeof value === 'object' && value !== null && 'type' in value && 'start' in value;
}

export function childrenOf(node: SyntaxNode): SyntaxNode[] {
  return Object.values(node).flat().filter(isNode);
}

/** The names that a pattern such as `{ a, b: [c] }` binds. */
export function namesBoundBy(pattern: SyntaxNode | null): string[] {
  switch (pattern?.type) {
    case 'Identifier':
      return [pattern.name];
    case 'ArrayPattern':
      return pattern.elements.flatMap(namesBoundBy);
    case 'ObjectPattern':
      return pattern.properties.flatMap((part) => namesBoundBy(part.type === 'Property' ? part.value : part));
    case 'AssignmentPattern':
      return namesBoundBy(pattern.left);
    case 'RestElement':
      return namesBoundBy(pattern.argument);
    default:
      return [];
  }
}
