import remapping, { type SourceMapInput } from "@jridgewell/remapping";
import { findPackage, moduleNameOf, NAME_KEY, pathOfModule, TAKES_NAME_KEY } from "@slf4t/api/internal/naming";
import { messageOf } from "@slf4t/values";
import MagicString from "magic-string";
import { FUNCTION_NAME, findLoggerCalls, type LoggerCall } from "./source/find-logger-calls.js";
import { parseSource } from "./source/parse.js";

/** The name that bundlers show for the plugin. */
export const PLUGIN_NAME = "slf4t:module-names";

/** A module, as a bundler passes it to a plugin. */
interface Module {
  readonly code: string;
  /** Its absolute path, with no query. Anything else is a virtual module, which has no name. */
  readonly file: string;
  /** The source map of `code`, if the bundler expects each plugin to merge it with its own. */
  readonly map?: object | string | undefined;
  warn(text: string): void;
  /** Called with the path of the package.json that the name comes from. */
  dependOn?(manifest: string): void;
}

/** A module with its logger's name in it. */
export interface NamedModule {
  readonly code: string;
  /** A source map, as JSON. */
  readonly map: string;
}

/** Writes the module's logger name into each `getLoggerForCurrentModule()`. Returns `undefined` if it has none. */
export function nameCalls(module: Module): NamedModule | undefined {
  const { code, file } = module;
  const path = pathOfModule(file);
  if (path === undefined || !code.includes(FUNCTION_NAME)) return undefined;
  try {
    const calls = findLoggerCalls(parseSource(code, path));
    if (calls.length === 0) return undefined;
    const owner = findPackage(path);
    if (owner) module.dependOn?.(file.slice(0, owner.folder.length + 1).concat("package.json"));

    const edited = new MagicString(code);
    const argument = `{ ${NAME_KEY}: ${JSON.stringify(moduleNameOf(path, owner))} }`;
    for (const call of calls) passArgument(edited, call, argument);
    return { code: edited.toString(), map: mapOf(edited, module) };
  } catch (thrown) {
    module.warn(`slf4t cannot read ${file}, so ${FUNCTION_NAME}() is not given its name there: ${messageOf(thrown)}`);
    return undefined;
  }
}

function passArgument(edited: MagicString, { node, isCertain }: LoggerCall, argument: string): void {
  const textOf = ({ start, end }: LoggerCall["node"]["callee"]): string => edited.original.slice(start ?? 0, end ?? 0);
  const [given] = node.arguments as LoggerCall["node"]["callee"][];
  const test = `(${textOf(node.callee)}).${TAKES_NAME_KEY}`;
  if (given) {
    const text = isCertain ? argument : `${test} ? ${argument} : ${textOf(given)}`;
    edited.update(given.start as number, given.end as number, text);
  } else {
    edited.appendLeft((node.end as number) - 1, isCertain ? argument : `...(${test} ? [${argument}] : [])`);
  }
}

function mapOf(edited: MagicString, { file, map }: Module): string {
  const own = edited.generateMap({ source: file, hires: "boundary", includeContent: true }).toString();
  return map ? remapping([own, map as SourceMapInput], () => null).toString() : own;
}
