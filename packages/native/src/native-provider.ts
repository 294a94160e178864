import { Level, type LogEvent } from "@slf4t/api";
import {
  BaseProvider,
  type Caller,
  checkChoice,
  checkOptionKeys,
  createResolver,
  createValueRules,
  resolveEvent,
  type ValueRules,
} from "@slf4t/api/spi";
import { formatSafely } from "./format/formatter.js";
import { JsonEncoder } from "./format/json-encoder.js";
import { checkInterceptors, type Interceptor, intercept } from "./interceptors/interceptor.js";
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
  /** The one output, where there is only one and it takes every event as JSON: the usual case has a short path. */
  readonly #soleJsonOutput: Output | undefined;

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
    const [first] = outputs;
    this.#soleJsonOutput = outputs.length === 1 && !first?.format && first?.level === 0 ? first : undefined;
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
    const isUrgent = event.level >= Level.Error;
    if (this.#soleJsonOutput) this.#soleJsonOutput.sink.write(this.#encoder.encode(event), isUrgent);
    else this.#emitToAll(event, isUrgent);
  }

  #emitToAll(event: LogEvent, isUrgent: boolean): void {
    const resolve = createResolver(event);
    let resolved: LogEvent | undefined;
    let json: string | undefined;
    for (const { level, format, sink } of this.#outputs) {
      if (event.level < level) continue;
      let line: string | undefined;
      if (format) {
        resolved ??= resolveEvent(event, this.#rules, resolve);
        line = formatSafely(format, resolved);
      }
      if (line === undefined) {
        json ??= this.#encoder.encode(event, resolve);
        line = json;
      }
      sink.write(line, isUrgent);
    }
  }
}
