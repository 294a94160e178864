import { Level, type LogEvent } from "@slf4t/api";
import { checkChoice, checkOptionKeys } from "@slf4t/api/internal";
import {
  BaseProvider,
  type Caller,
  createResolver,
  createValueRules,
  resolveEvent,
  type ValueRules,
} from "@slf4t/api/spi";
import { formatSafely } from "./format/formatter.js";
import { checkInterceptors, type Interceptor, intercept } from "./interceptors/interceptor.js";
import { JsonEncoder } from "./json/json-encoder.js";
import type { JsonLine } from "./json/json-line.js";
import { withLocation } from "./location.js";
import { NATIVE_KEYS, type NativeOptions } from "./options.js";
import { type Output, openOutputs } from "./output/outputs.js";

/** The production backend: JSON or text lines, to descriptors, files or anything with `write`. */
export class NativeProvider extends BaseProvider {
  readonly #rules: ValueRules;
  readonly #encoder: JsonEncoder;
  readonly #interceptors: readonly Interceptor[];
  readonly #hasLocation: boolean;
  readonly #outputs: readonly Output[];

  /** Throws on a bad option, and on a file that cannot be opened. */
  constructor(options: NativeOptions = {}) {
    checkOptionKeys(options, NATIVE_KEYS, "the options of NativeProvider");
    super("native", options);
    this.#rules = createValueRules(options);
    this.#encoder = new JsonEncoder(this.#rules, this.fieldKeys, this.levels);
    this.#interceptors = checkInterceptors(options.interceptors ?? []);
    this.#hasLocation = checkChoice("location", options.location ?? false, [true, false]);
    const { outputs, level } = openOutputs(options, this);
    this.#outputs = outputs;
    this.level = level;
  }

  /** Hands all buffered lines to the operating system before it returns. */
  flush(): void {
    for (const { sink } of this.#outputs) sink.flush();
  }

  /** Flushes, and opens each file anew, as logrotate needs. Where that fails, lines go on to the old file. */
  reopen(): void {
    for (const { sink } of this.#outputs) sink.reopen();
  }

  /** Flushes, and closes the files that it opened. Until `reopen()`, later events are dropped, with one notice. */
  close(): void {
    for (const { sink } of this.#outputs) sink.close();
  }

  protected write(given: LogEvent, caller?: Caller): void {
    const event = this.#hasLocation && caller ? withLocation(given, caller) : given;
    if (this.#interceptors.length === 0) this.#emit(event);
    else intercept(event, this.#interceptors, (kept) => this.#emit(kept), this);
  }

  #emit(event: LogEvent): void {
    const output = this.#outputs[0] as Output;
    if (this.#outputs.length > 1 || output.format) this.#emitInFormats(event);
    else if (event.level >= output.level) {
      const json = this.#encoder.encode(event);
      output.sink.write(json.out, event.level >= Level.Error);
      this.#encoder.release(json);
    }
  }

  /** All formats share one resolver, so that a deferred value runs once. */
  #emitInFormats(event: LogEvent): void {
    const resolve = createResolver(event);
    let resolved: LogEvent | undefined;
    let json: JsonLine | undefined;
    for (const { level, format, sink } of this.#outputs) {
      if (event.level < level) continue;
      if (format) resolved ??= resolveEvent(event, this.#rules, resolve);
      const text = format && formatSafely(format, resolved as LogEvent);
      if (text === undefined) json ??= this.#encoder.encode(event, resolve);
      sink.write(text ?? (json as JsonLine).out, event.level >= Level.Error);
    }
    if (json) this.#encoder.release(json);
  }
}
