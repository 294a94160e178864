import type { CallExpression, Node } from "@babel/types";
import type { Scope, Source } from "./scope.js";
import { childrenOf, keyOf, unwrap } from "./syntax.js";

/**
 * Where the value of an expression may come from, followed through variables, properties and imports as far as the
 * file tells. A root that is still an expression is one that cannot be followed further.
 */
export function traceValue(expression: Node, scope: Scope, seen = new Set<Source>()): Source[] {
  const node = unwrap(expression);
  const under = (object: Node, key: string | undefined): Source[] =>
    traceValue(object, scope, seen).map(({ root, keys }) => ({ root, keys: [...keys, key] }));
  const itself: Source[] = [{ root: { kind: "expression", node, scope }, keys: [] }];

  switch (node.type) {
    case "Identifier":
      return scope.lookUp(node.name)?.flatMap((source) => follow(source, seen)) ?? itself;
    case "MemberExpression":
    case "OptionalMemberExpression":
      return under(node.object, keyOf(node.property, node.computed));
    case "TSQualifiedName":
      return under(node.left, node.right.name);
    case "ConditionalExpression":
      return [node.consequent, node.alternate].flatMap((branch) => traceValue(branch, scope, seen));
    case "LogicalExpression":
      return childrenOf(node).flatMap((branch) => traceValue(branch, scope, seen));
    case "ImportExpression":
      return moduleNamedBy(node.source) ?? itself;
    case "CallExpression":
      return traceResult(node, scope, seen) ?? itself;
    default:
      return itself;
  }
}

/** The sources of a call's result, if that may be a module. */
function traceResult(
  { callee, arguments: [first] }: CallExpression,
  scope: Scope,
  seen: Set<Source>,
): Source[] | undefined {
  if (!first) {
    // Rollup turns `require("x")` into the call of a function that it imports.
    const isImported = traceValue(callee, scope, seen).some(({ root }) => root.kind === "module");
    return isImported ? [{ root: { kind: "outside" }, keys: [] }] : undefined;
  }
  // Any call with a specifier counts as `require`, which compilers rename. A call such as `__toESM` may wrap it.
  const inner = moduleNamedBy(first) ?? traceValue(first, scope, seen);
  const modules = inner.filter(({ root, keys }) => root.kind === "module" && keys.length === 0);
  return modules.length > 0 ? modules : undefined;
}

function follow(source: Source, seen: Set<Source>): Source[] {
  if (source.root.kind !== "expression") return [source];
  // Variables may be assigned to each other in a cycle.
  if (seen.has(source)) return [];
  seen.add(source);
  const found = traceValue(source.root.node, source.root.scope, seen);
  return found.map(({ root, keys }) => ({ root, keys: [...keys, ...source.keys] }));
}

function moduleNamedBy(node: Node): Source[] | undefined {
  const isPlainTemplate = node.type === "TemplateLiteral" && node.expressions.length === 0;
  const specifier = isPlainTemplate ? node.quasis[0]?.value.raw : keyOf(node, true);
  return specifier === undefined ? undefined : [{ root: { kind: "module", specifier }, keys: [] }];
}
