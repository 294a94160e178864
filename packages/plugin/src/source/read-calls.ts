import type { CallExpression, ImportDeclaration, Node, OptionalCallExpression } from "@babel/types";
import { Scope, type Source } from "./scope.js";
import { childrenOf, keyOf } from "./syntax.js";

/** A call, and the scope in which its identifiers are resolved. */
export interface Call {
  readonly node: CallExpression | OptionalCallExpression;
  readonly scope: Scope;
}

const LOCAL: Source = { root: { kind: "local" }, keys: [] };
const PARAMETER: Source = { root: { kind: "outside" }, keys: [] };

const FUNCTION_SCOPE =
  /^(Function(Declaration|Expression)|ArrowFunctionExpression|\w+Method|StaticBlock|TSModuleBlock)$/;
const BLOCK_SCOPE = /^(BlockStatement|CatchClause|ClassExpression|For\w*Statement|SwitchStatement)$/;

/** All calls in a program, each with its scope. */
export function readCalls(program: Node): Call[] {
  const calls: Call[] = [];
  const assignments: [target: Node, source: Source, scope: Scope][] = [];
  // No recursion, because minified code nests deeper than the call stack allows.
  const pending: [Node, Scope][] = [[program, new Scope("function")]];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [node, outer] = next;
    const scope = scopeInside(node, outer);
    declareVariables(node, outer, scope);
    if (node.type === "CallExpression" || node.type === "OptionalCallExpression") calls.push({ node, scope });
    if (node.type === "AssignmentExpression") assignments.push([node.left, sourceOf(node.right, scope), scope]);
    for (const child of childrenOf(node)) pending.push([child, scope]);
  }
  // Assignments come last, because a variable may be declared below them.
  for (const [target, source, scope] of assignments) {
    for (const [name, part] of variablesIn(target, source)) scope.lookUp(name)?.push(part);
  }
  return calls;
}

function scopeInside(node: Node, outer: Scope): Scope {
  if (FUNCTION_SCOPE.test(node.type)) return new Scope("function", outer);
  return BLOCK_SCOPE.test(node.type) ? new Scope("block", outer) : outer;
}

function declareVariables(node: Node, outer: Scope, inner: Scope): void {
  const declare = (scope: Scope, pattern: Node | null | undefined, source: Source): void => {
    for (const [name, part] of pattern ? variablesIn(pattern, source) : []) scope.declare(name, part);
  };
  if ("params" in node) for (const parameter of node.params) declare(inner, parameter, PARAMETER);
  switch (node.type) {
    case "ImportDeclaration":
      for (const specifier of node.specifiers) declare(outer, specifier.local, importedBy(specifier, node));
      break;
    case "TSImportEqualsDeclaration": {
      const reference = node.moduleReference;
      const isRequire = reference.type === "TSExternalModuleReference";
      declare(outer, node.id, isRequire ? moduleSource(reference.expression.value) : sourceOf(reference, outer));
      break;
    }
    case "VariableDeclaration":
      for (const { id, init } of node.declarations) {
        const scope = node.kind === "var" ? outer.functionScope : outer;
        if (!init && id.type === "Identifier") scope.declare(id.name, undefined);
        else declare(scope, id, init ? sourceOf(init, outer) : LOCAL);
      }
      break;
    case "FunctionDeclaration":
    case "ClassDeclaration":
      declare(outer, node.id, LOCAL);
      break;
    case "FunctionExpression":
    case "ClassExpression":
      declare(inner, node.id, LOCAL);
      break;
    case "CatchClause":
      declare(inner, node.param, LOCAL);
  }
}

function sourceOf(node: Node, scope: Scope): Source {
  return { root: { kind: "expression", node, scope }, keys: [] };
}

function moduleSource(specifier: string, ...keys: (string | undefined)[]): Source {
  return { root: { kind: "module", specifier }, keys };
}

function importedBy(specifier: ImportDeclaration["specifiers"][number], { source }: ImportDeclaration): Source {
  if (specifier.type === "ImportSpecifier") return moduleSource(source.value, keyOf(specifier.imported));
  return moduleSource(source.value);
}

/** The variables of a pattern, each with its part of `source`. */
function variablesIn(pattern: Node, source: Source): [name: string, source: Source][] {
  const under = (key: string | undefined): Source => ({ root: source.root, keys: [...source.keys, key] });
  switch (pattern.type) {
    case "Identifier":
      return [[pattern.name, source]];
    case "ObjectPattern":
      return pattern.properties.flatMap((property) =>
        property.type === "RestElement"
          ? variablesIn(property.argument, source)
          : variablesIn(property.value, under(keyOf(property.key, property.computed))),
      );
    case "ArrayPattern":
      return pattern.elements.flatMap((element) => (element ? variablesIn(element, under(undefined)) : []));
    case "AssignmentPattern":
      return variablesIn(pattern.left, source);
    case "RestElement":
      return variablesIn(pattern.argument, under(undefined));
    case "TSParameterProperty":
      return variablesIn(pattern.parameter, source);
    default:
      return [];
  }
}
