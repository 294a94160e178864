import { type Layer, LayerCache, pairsOf } from "@slf4t/api/internal/events";
import { createLoggerCache, ROOT_NAME } from "@slf4t/api/spi";
import { keysIn, type PinoInstance, type PinoLayout, settingKey } from "../pino-instance.js";

/** Gives the fields as a record if their JSON can be cached, or else `undefined`. */
type ConstantRecord = (pairs: readonly unknown[], reserved: ReadonlySet<string>) => object | undefined;

/** A logger of one name. Its bindings are set before each call, which saves making a child for each set of fields. */
interface Named {
  readonly logger: PinoInstance & Record<symbol, string>;
  readonly text: string;
}

/** Keys that pino drops from bindings, or that some of its releases do not escape there. */
const UNBINDABLE = /^(level|serializers|formatters|customLevels|hasOwnProperty|error)$|[^\w.-]|^$/;

/** The part of a line that pino writes ahead of a call's fields: its own bindings, the logger's name and bound fields. */
export class Bindings {
  readonly loggerKey: string;
  /** The keys that are on every line. */
  reserved: ReadonlySet<string> = new Set();
  readonly #pino: PinoInstance & Record<symbol, string>;
  readonly #base: PinoInstance;
  readonly #layout: PinoLayout;
  readonly #key: symbol;
  readonly #constantRecord: ConstantRecord;
  readonly #namedFor: (name: string) => Named;
  #ownText: string | undefined;
  /** It depends on `reserved`, and is replaced with it. */
  #boundTexts: LayerCache<string | undefined> | undefined;

  /** `base` is derived from `pino`, and writes bindings as they are given. */
  constructor(pino: PinoInstance, base: PinoInstance, layout: PinoLayout, constantRecord: ConstantRecord) {
    this.#pino = pino as Named["logger"];
    this.#base = base;
    this.#layout = layout;
    this.#key = settingKey(pino, "chindings");
    this.#constantRecord = constantRecord;
    this.loggerKey = this.#builtInKeys().includes("logger") ? "_logger" : "logger";
    this.#namedFor = createLoggerCache((name) => ({
      logger: Object.create(base),
      text: name === ROOT_NAME ? "" : this.#encode({ [this.loggerKey]: name }),
    }));
  }

  /** Follows a `setBindings` on the user's logger. */
  refresh(): void {
    if (this.#pino[this.#key] === this.#ownText) return;
    this.#ownText = this.#pino[this.#key];
    this.reserved = new Set(this.#layout.nestedKey ? [] : [...this.#builtInKeys(), this.loggerKey]);
    this.#boundTexts = new LayerCache((layer) => this.#bind(pairsOf(layer)));
  }

  /** The logger to call now. `boundText` is what `textOf` gave. */
  loggerFor(name: string, boundText = ""): PinoInstance {
    const { logger, text } = this.#namedFor(name);
    logger[this.#key] = this.#ownText + text + boundText;
    return logger;
  }

  /** Bound fields as pino writes them, from their second use on: for one event, that would not pay. */
  textOf(layer: Layer): string | undefined {
    return this.#boundTexts?.get(layer);
  }

  #bind(pairs: readonly unknown[]): string | undefined {
    const { nestedKey, errorKey } = this.#layout;
    const isBindable = (item: unknown, at: number): boolean =>
      at % 2 === 1 || (item !== errorKey && !UNBINDABLE.test(`${item}`));
    const record = !nestedKey && pairs.every(isBindable) && this.#constantRecord(pairs, this.reserved);
    return record ? this.#encode(record) : undefined;
  }

  #encode(record: object): string {
    const scratch = Object.assign(Object.create(this.#base), { [this.#key]: "" });
    scratch.setBindings(record);
    // pino joined it from many pieces, which each line would have to gather again.
    return [...scratch[this.#key]].join("");
  }

  #builtInKeys(): string[] {
    const { levelKeys, timeKeys, messageKey } = this.#layout;
    return [...levelKeys, ...timeKeys, messageKey, ...keysIn(this.#pino[this.#key] as string)];
  }
}
