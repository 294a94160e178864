import ts from "typescript";
import { expect, test } from "vitest";
import { withAllTools } from "./all-tools.js";
import { compile } from "./compile.js";
import { checker, EXPORTS, nameOf, reachableStatements, resolve } from "./public-api.js";

/** What a new user meets first, and so must have an `@example`. */
const MAIN = {
  slf4t: [
    "getLogger",
    "getLoggerForCurrentModule",
    "setProvider",
    "withContext",
    "bindContext",
    "setLevel",
    "flush",
    "lazy",
  ],
  "slf4t/bridge": ["hookConsole", "hookUncaughtErrors"],
  "slf4t/native": ["NativeProvider"],
  "slf4t/console": ["ConsoleProvider"],
  "slf4t/pino": ["PinoProvider", "asPinoLogger"],
  "slf4t/otel": ["OtelProvider"],
  "slf4t/compose": ["tee", "throttle", "withBacklog"],
  "slf4t/http": ["logRequests", "logFetch"],
  "slf4t/recording": ["hookGlobally", "match"],
  "slf4t/testlog": ["hookTestLog", "setTestLogDefaults"],
  "slf4t/plugin/vite": ["moduleNames"],
  "slf4t/plugin/rollup": ["moduleNames"],
  "slf4t/plugin/esbuild": ["moduleNames"],
  "slf4t/plugin/webpack": ["moduleNames"],
};

const isDocumented = (symbolOrSignature) => symbolOrSignature.getDocumentationComment(checker).length > 0;

/** As an editor sees it: a member also shows the comment of what it overrides, or of the function that it holds. */
function hasComment(symbol) {
  const signatures = checker.getTypeOfSymbol(symbol).getCallSignatures();
  return isDocumented(resolve(symbol)) || (signatures.length > 0 && signatures.every(isDocumented));
}

const isPrivate = (member) =>
  ts.isPrivateIdentifier(member.name) || ts.getCombinedModifierFlags(member) & ts.ModifierFlags.Private;

/** The named members of the classes, interfaces and object types in `node`, but not of those inside a signature. */
function membersIn(node) {
  if (ts.isFunctionLike(node)) return [];
  if (node.members) return node.members.filter((member) => member.name && !isPrivate(member));
  return node.getChildren().flatMap(membersIn);
}

/** The code of each `@example` in `node` and below it. */
function examplesIn(node) {
  const tags = (node.jsDoc ?? []).flatMap(({ tags = [] }) => tags).filter(({ tagName }) => tagName.text === "example");
  const examples = tags.flatMap(({ comment }) => {
    const text = ts.getTextOfJSDocComment(comment) ?? "";
    const fenced = [...text.matchAll(/^```(?:[jt]s|typescript)?\n(.*?)^```$/gms)].map(([, code]) => code);
    return fenced.length > 0 ? fenced : [text];
  });
  node.forEachChild((child) => void examples.push(...examplesIn(child)));
  return examples;
}

/** An example may leave out its imports of slf4t. This adds one for each public name that it uses and does not declare. */
function withImports(code) {
  const source = ts.createSourceFile("example.ts", code, ts.ScriptTarget.Latest, true);
  const missing = new Set();
  const declared = new Set();
  const visit = (node) => {
    if (ts.isIdentifier(node)) missing.add(node.text);
    const isTopLevel = !ts.findAncestor(node.parent, ts.isFunctionLike);
    const declares = ts.isDeclarationStatement(node) || ts.isVariableDeclaration(node) || ts.isBindingElement(node);
    const imports = ts.isImportSpecifier(node) || ts.isImportClause(node) || ts.isNamespaceImport(node);
    if (isTopLevel && (declares || imports)) declared.add(node.name?.text);
    node.forEachChild(visit);
  };
  visit(source);
  const imports = [...EXPORTS].flatMap(([specifier, symbols]) =>
    symbols
      .filter(({ name }) => name !== "default" && !declared.has(name) && missing.delete(name))
      .map(({ name }) => `import { ${name} } from "${specifier}";`),
  );
  return [code, ...imports, "export {};"].join("\n");
}

test("every export has a doc comment", () => {
  const all = [...EXPORTS.values()].flat();
  expect(all.length).toBeGreaterThan(50);
  expect(all.filter((symbol) => !hasComment(symbol)).map(({ name }) => name)).toEqual([]);
});

test("every member of a public class, interface or object type has a doc comment", () => {
  const members = reachableStatements().flatMap((statement) =>
    membersIn(statement).map(({ name, symbol }) => ({ title: `${nameOf(statement)}.${name.getText()}`, symbol })),
  );
  expect(members.length).toBeGreaterThan(200);
  expect([...new Set(members.filter(({ symbol }) => !hasComment(symbol)).map(({ title }) => title))]).toEqual([]);
});

test("each main function and class has an example", () => {
  const hasExample = (specifier, name) => {
    const symbol = EXPORTS.get(specifier).find((each) => each.name === name);
    return (
      symbol &&
      resolve(symbol)
        .getJsDocTags(checker)
        .some((tag) => tag.name === "example")
    );
  };
  const lacking = Object.entries(MAIN).flatMap(([specifier, names]) =>
    names.filter((name) => !hasExample(specifier, name)).map((name) => `${name} of ${specifier}`),
  );
  expect(lacking).toEqual([]);
});

test("every example in a doc comment compiles", async () => {
  const files = reachableStatements()
    .flatMap((statement) => examplesIn(statement).map((code) => [nameOf(statement), code]))
    .map(([name, code], index) => [`${name.replace(/\W/g, "-")}-${index}.ts`, withImports(code)]);
  expect(files.length).toBeGreaterThan(3);
  const project = withAllTools().write(Object.fromEntries(files));
  expect(await compile(project, { noEmit: true, skipLibCheck: true, lib: ["esnext", "dom"] })).toBe("");
});
