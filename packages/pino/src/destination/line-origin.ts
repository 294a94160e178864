import type { Level } from "@slf4t/api";
import { keysIn, layoutOf, levelsOf, type PinoInstance, type PinoLayout, settingKey } from "../pino-instance.js";

/** What pino tells a destination about a line. A stream in between may keep it from arriving. */
export interface LineMetadata {
  lastLogger?: PinoInstance | undefined;
  lastLevel?: number | undefined;
  lastObj?: object | undefined;
}

/** What is known of the logger that wrote a line: its keys, but none of their values. */
export interface LineOrigin extends PinoLayout {
  /** The keys that describe the process. Only their first occurrence is pino's. */
  readonly processKeys: readonly string[];
  /** The keys of the bindings, in order. If they are not known, any key may be one. */
  readonly boundKeys: readonly string[] | undefined;
  readonly level: Level | undefined;
}

const PROCESS_KEYS = ["pid", "hostname"];

const UNKNOWN: LineOrigin = {
  messageKey: "msg",
  errorKey: "err",
  nestedKey: undefined,
  levelKeys: ["level"],
  timeKeys: ["time"],
  processKeys: PROCESS_KEYS,
  boundKeys: undefined,
  level: undefined,
};

interface LoggerTree {
  readonly layout: PinoLayout;
  readonly processKeys: readonly string[];
  readonly chindings: symbol;
  readonly levels: ReadonlyMap<number | undefined, Level>;
}

/** By a logger's `levels`, which its descendants share unless they add some. A server makes a child for each request. */
const trees = /* @__PURE__ */ new WeakMap<object, LoggerTree>();

export function originOf({ lastLogger, lastLevel }: LineMetadata): LineOrigin {
  if (!lastLogger) return UNKNOWN;
  const tree = trees.get(lastLogger.levels) ?? treeOf(lastLogger);
  trees.set(lastLogger.levels, tree);
  const { layout, processKeys, chindings, levels } = tree;
  return {
    ...layout,
    processKeys,
    boundKeys: keysIn(Reflect.get(lastLogger, chindings)),
    level: levels.get(lastLevel),
  };
}

function treeOf(pino: PinoInstance): LoggerTree {
  const chindings = settingKey(pino, "chindings");
  let root = pino;
  while (chindings in Object.getPrototypeOf(root)) root = Object.getPrototypeOf(root);
  const baseKeys = keysIn(Reflect.get(root, chindings));
  return {
    layout: layoutOf(pino),
    processKeys: PROCESS_KEYS.filter((key) => baseKeys.includes(key)),
    chindings,
    levels: new Map(Object.entries(levelsOf(pino)).map(([name, level]) => [pino.levels.values[name], level])),
  };
}
