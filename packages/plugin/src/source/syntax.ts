import type { Node } from "@babel/types";

/** The nodes directly below `node`. */
export function childrenOf(node: Node): Node[] {
  return Object.values(node)
    .flat()
    .filter((value): value is Node => typeof value?.type === "string");
}

/** The expression that gives `node` its value: `x` in `x as T`, `x!`, `await x` and `(0, x)`. */
export function unwrap(node: Node): Node {
  switch (node.type) {
    case "TSAsExpression":
    case "TSSatisfiesExpression":
    case "TSNonNullExpression":
    case "TSTypeAssertion":
    case "TypeCastExpression":
      return unwrap(node.expression);
    case "AwaitExpression":
      return unwrap(node.argument);
    case "SequenceExpression":
      return unwrap(node.expressions.at(-1) as Node);
    default:
      return node;
  }
}

/** The name of a property or an import, unless it is computed at run time. */
export function keyOf(key: Node, isComputed = false): string | undefined {
  if (key.type === "StringLiteral") return key.value;
  return key.type === "Identifier" && !isComputed ? key.name : undefined;
}
