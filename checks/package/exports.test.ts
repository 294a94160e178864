import ts from "typescript";
import { expect, test } from "vitest";
import { EXPORTS, reachableStatements, resolve } from "./public-api.js";

const printer = ts.createPrinter({ removeComments: true });
const print = (node) => printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile());

test("the exports and the types that they reach are those in the report", async () => {
  const label = (symbol) => `  ${resolve(symbol).flags & ts.SymbolFlags.Value ? "" : "type "}${symbol.name}`;
  const names = [...EXPORTS].map(([specifier, symbols]) => [specifier, ...symbols.map(label)].join("\n"));
  await expect(`${[...names, ...reachableStatements().map(print)].join("\n\n")}\n`).toMatchFileSnapshot("exports.txt");
});
