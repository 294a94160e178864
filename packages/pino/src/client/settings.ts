import { checkFunction, checkOptionKeys, invalidOption } from "@slf4t/api/internal/options";
import type { Serializer } from "../serializer.js";
import { Censor } from "./censor.js";
import { addLevels, createLevelSet, type LevelSet, type PinoLevel, STANDARD_PINO_LEVELS } from "./level-set.js";
import type { ChildOptions, PinoFacadeOptions } from "./pino-facade.js";

type RootOptions = PinoFacadeOptions<string>;

/** What only the first facade is given, and all its descendants share. */
interface RootSettings {
  readonly mixin: RootOptions["mixin"];
  readonly mixinMergeStrategy: RootOptions["mixinMergeStrategy"];
  readonly logMethod: NonNullable<RootOptions["hooks"]>["logMethod"];
  readonly useOnlyCustomLevels: boolean;
}

/** A facade's checked options, merged with those that it inherits. */
export interface Settings {
  readonly root: RootSettings;
  readonly levels: LevelSet;
  readonly serializers: ReadonlyMap<string, Serializer>;
  readonly censor: Censor | undefined;
  readonly prefix: string | undefined;
  readonly formatLog: ((fields: object) => object) | undefined;
}

const CHILD_KEYS = ["level", "customLevels", "serializers", "redact", "msgPrefix", "formatters"] as const;
const FUNCTION_KEYS = ["mixin", "mixinMergeStrategy", "onChild"] as const;
const ROOT_KEYS = ["name", "base", "enabled", "useOnlyCustomLevels", "hooks"] as const;

/** Throws on an option that is bad, or that a facade cannot honour. */
export function rootSettings(options: RootOptions, providerLevels: readonly PinoLevel[]): Settings {
  const keys = [...CHILD_KEYS, ...ROOT_KEYS, ...FUNCTION_KEYS] satisfies (keyof RootOptions)[];
  checkOptionKeys(options, keys, "the options of asPinoLogger, which leaves format and output to the provider");
  const { customLevels, useOnlyCustomLevels = false, mixin, mixinMergeStrategy, hooks = {} } = options;
  checkOptionKeys(hooks, ["logMethod"], "the hooks of asPinoLogger, which writes no lines itself");
  checkFunction("hooks.logMethod", hooks.logMethod);
  for (const key of FUNCTION_KEYS) checkFunction(key, options[key]);
  if (useOnlyCustomLevels && !customLevels) {
    throw invalidOption("customLevels", customLevels, "an object such as { notice: 35 }, for useOnlyCustomLevels");
  }
  const bare: Settings = {
    root: { mixin, mixinMergeStrategy, logMethod: hooks.logMethod, useOnlyCustomLevels },
    levels: createLevelSet(
      useOnlyCustomLevels ? [] : Object.values(STANDARD_PINO_LEVELS),
      customLevels ?? {},
      useOnlyCustomLevels ? [] : providerLevels,
    ),
    serializers: new Map(),
    censor: undefined,
    prefix: undefined,
    formatLog: undefined,
  };
  return childSettings(bare, { ...options, customLevels: undefined });
}

/** Other keys are ignored, as pino does: pino-http hands `child` all of its own options. */
export function childSettings(parent: Settings, options: ChildOptions<string>): Settings {
  const { customLevels, serializers, redact, msgPrefix, formatters } = options;
  if (!(customLevels || serializers || redact || msgPrefix || formatters)) return parent;
  if (formatters) checkFormatters(formatters);
  if (msgPrefix && typeof msgPrefix !== "string") throw invalidOption("msgPrefix", msgPrefix, "a string");
  return {
    root: parent.root,
    levels: customLevels ? addLevels(parent.levels, customLevels) : parent.levels,
    serializers: serializers ? addSerializers(parent.serializers, serializers) : parent.serializers,
    censor: redact ? new Censor(redact) : parent.censor,
    prefix: msgPrefix ? (parent.prefix ?? "") + msgPrefix : parent.prefix,
    formatLog: formatters?.log ?? parent.formatLog,
  };
}

/** Those on a prototype count too, as that is how a Fastify plugin's come. */
function addSerializers(
  inherited: Settings["serializers"],
  given: Record<string, Serializer>,
): Settings["serializers"] {
  let all: Map<string, Serializer> | undefined;
  for (const key in given) {
    const serializer = given[key];
    if (serializer === inherited.get(key)) continue;
    all ??= new Map(inherited);
    if (!serializer) all.delete(key);
    else if (typeof serializer === "function") all.set(key, serializer);
    else checkFunction(`serializers.${key}`, serializer);
  }
  return all ?? inherited;
}

function checkFormatters(formatters: NonNullable<ChildOptions["formatters"]>): void {
  const owner = "the formatters of asPinoLogger, which leaves the writing of levels to the provider";
  checkOptionKeys(formatters, ["bindings", "log"], owner);
  for (const [key, formatter] of Object.entries(formatters)) checkFunction(`formatters.${key}`, formatter);
}
