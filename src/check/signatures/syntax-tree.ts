import type { SyntaxNode } from '@lezer/common';

/** A node of a Lezer tree, with its text at hand. */
export interface Syntax {
  name: string;
  text: string;
  from: number;
  /** The children with these names, or all of them. */
  all(...names: string[]): Syntax[];
  /** The children that are types. */
  types(): Syntax[];
}

export function syntaxOf(node: SyntaxNode, source: string): Syntax {
  function all(...names: string[]): Syntax[] {
    const children: Syntax[] = [];
    for (let child = node.firstChild; child; child = child.nextSibling) {
      if (names.length === 0 || names.includes(child.name)) children.push(syntaxOf(child, source));
    }
    return children;
  }
  return {
    name: node.name,
    text: source.slice(node.from, node.to),
    from: node.from,
    all,
    types: () => all().filter(({ name }) => /Type(Name|Identifier)?$/.test(name)),
  };
}
