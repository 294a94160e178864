import { type ParserPlugin, parse } from "@babel/parser";
import type { Node } from "@babel/types";

/** The dialects that a file may be in, the likeliest first. `<T>x` is a cast in `.ts`, and JSX in all others. */
function dialectsOf(path: string): ParserPlugin[][] {
  if (/\.[cm]?ts$/.test(path)) return [["typescript"]];
  if (path.endsWith(".tsx")) return [["typescript", "jsx"]];
  return [["jsx"], ["typescript", "jsx"], ["flow", "jsx"]];
}

/** The syntax tree of a script or a module. Recoverable errors are ignored: the bundler reports them. */
export function parseSource(code: string, path: string): Node {
  const failures: unknown[] = [];
  for (const dialect of dialectsOf(path)) {
    try {
      return parse(code, {
        sourceType: "unambiguous",
        errorRecovery: true,
        attachComment: false,
        createImportExpressions: true,
        allowAwaitOutsideFunction: true,
        allowReturnOutsideFunction: true,
        plugins: [...dialect, "decorators", "decoratorAutoAccessors", "deferredImportEvaluation", "sourcePhaseImports"],
      }).program;
    } catch (thrown) {
      failures.push(thrown);
    }
  }
  throw failures[0];
}
