import type { Node } from "@babel/types";
import { type Call, readCalls } from "./read-calls.js";
import type { Scope, Source } from "./scope.js";
import { childrenOf, keyOf } from "./syntax.js";
import { traceValue } from "./trace-value.js";

/** A file that calls the function contains this text, unless another file has renamed the function. */
export const FUNCTION_NAME = "getLoggerForCurrentModule";

const OWN_PACKAGES = ["slf4t", "@slf4t/api"];

/** A call that asks for the logger of its own module. */
export interface LoggerCall {
  readonly node: Call["node"];
  /** False if the function comes from another module or a parameter, and so may be a different one of that name. */
  readonly isCertain: boolean;
}

/** The calls of `getLoggerForCurrentModule` in a program, except those that are passed another module's URL. */
export function findLoggerCalls(program: Node): LoggerCall[] {
  return readCalls(program).flatMap(({ node, scope }) => {
    const [argument, ...more] = node.arguments;
    if (more.length > 0) return [];
    const sources = traceValue(node.callee, scope);
    if (!sources.some(mayBeTheFunction) || (argument && !meansThisModule(argument, scope))) return [];
    const isCertain = sources.every(isTheFunction);
    // The edit evaluates an uncertain callee twice, so it must have no side effects.
    return isCertain || !hasSideEffects(node.callee) ? [{ node, isCertain }] : [];
  });
}

function mayBeTheFunction({ root, keys }: Source): boolean {
  return keys.at(-1) === FUNCTION_NAME && (root.kind === "module" || root.kind === "outside");
}

function isTheFunction({ root, keys }: Source): boolean {
  return keys.at(-1) === FUNCTION_NAME && root.kind === "module" && OWN_PACKAGES.includes(root.specifier);
}

function hasSideEffects(node: Node): boolean {
  const isRequire = node.type === "CallExpression" && /^require/.test(keyOf(node.callee) ?? "");
  if (!isRequire && /(Call|New|Assignment|Update|Yield|TaggedTemplate)Expression$/.test(node.type)) return true;
  return childrenOf(node).some(hasSideEffects);
}

/** `import.meta`, `undefined`, `{ url: import.meta.url }`, or the `{}` that compilers emit for `import.meta` in CJS. */
function meansThisModule(argument: Node, scope: Scope): boolean {
  return traceValue(argument, scope).every(({ root, keys }) => {
    if (root.kind !== "expression" || keys.length > 0) return false;
    const { node } = root;
    if (node.type !== "ObjectExpression") return isImportMeta(node) || keyOf(node) === "undefined";
    return node.properties.every(
      (property) =>
        property.type === "ObjectProperty" && keyOf(property.key) === "url" && isOwnUrl(property.value, root.scope),
    );
  });
}

/** Whether `value` is `import.meta.url`, or what it compiles to in CJS: an expression that uses `__filename`. */
function isOwnUrl(value: Node, scope: Scope): boolean {
  return traceValue(value, scope).some(({ root, keys }) => {
    if (root.kind !== "expression") return false;
    return isImportMeta(root.node) ? keys[0] === "url" || keys[0] === "filename" : mentionsFilename(root.node);
  });
}

function isImportMeta(node: Node): boolean {
  return node.type === "MetaProperty" && node.meta.name === "import";
}

function mentionsFilename(node: Node): boolean {
  return node.type === "Identifier" ? node.name === "__filename" : childrenOf(node).some(mentionsFilename);
}
