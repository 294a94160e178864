// The public API, as the built type declarations have it.
import { join } from "node:path";
import ts from "typescript";
import { CHECKOUT } from "../project.js";
import { entriesOf } from "./entries.js";

const entries = entriesOf();
const program = ts.createProgram(
  entries.map(({ types }) => types),
  { module: ts.ModuleKind.NodeNext, target: ts.ScriptTarget.ES2022 },
);
export const checker = program.getTypeChecker();

export const resolve = (symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol);

function exportsOf(file) {
  const module = checker.getSymbolAtLocation(program.getSourceFile(file));
  return (module ? checker.getExportsOfModule(module) : []).toSorted((a, b) => (a.name < b.name ? -1 : 1));
}

/** The statements of our own that declare `symbol`. */
function statementsOf(symbol) {
  return (resolve(symbol).declarations ?? [])
    .map((node) => (ts.isVariableDeclaration(node) ? node.parent.parent : node))
    .filter(
      (node) => node.parent && ts.isSourceFile(node.parent) && node.parent.fileName.startsWith(join(CHECKOUT, "dist")),
    );
}

/** Each entry's specifier, with the symbols that it exports. */
export const EXPORTS = new Map(entries.map(({ specifier, types }) => [specifier, exportsOf(types)]));

export const nameOf = (statement) => (statement.name ?? statement.declarationList.declarations[0].name).text;

/** The declarations of the exports, of the entries' augmentations, and of each type of ours that those mention. */
export function reachableStatements() {
  const reached = new Set();
  const visit = (node) => {
    const symbol = ts.isIdentifier(node) && checker.getSymbolAtLocation(node);
    if (symbol) for (const statement of statementsOf(symbol)) reached.add(statement);
    node.forEachChild(visit);
  };
  for (const { specifier, types } of entries) {
    const augmentations = program.getSourceFile(types).statements.filter(ts.isModuleDeclaration);
    for (const statement of [...EXPORTS.get(specifier).flatMap(statementsOf), ...augmentations]) reached.add(statement);
  }
  for (const statement of reached) visit(statement);
  return [...reached].sort((a, b) => nameOf(a).localeCompare(nameOf(b), "en"));
}
