import type { LogEvent } from "@slf4t/api";
import { redactMessage } from "@slf4t/api/internal/events";
import { checkChoice, checkOptionKeys } from "@slf4t/api/internal/options";
import { BaseProvider, type Caller, createResolver, createValueRules, type ValueRules } from "@slf4t/api/spi";
import type { Encoder } from "./format/encoder.js";
import { Formats } from "./format/formats.js";
import { checkInterceptors, type Interceptor, intercept } from "./interceptors/interceptor.js";
import { withLocation } from "./location.js";
import { NATIVE_KEYS, type NativeOptions } from "./options.js";
import { type Output, openOutputs } from "./output/outputs.js";

/** The production backend: JSON or text lines, to descriptors, files or anything with `write`. */
export class NativeProvider extends BaseProvider {
  readonly #rules: ValueRules;
  readonly #interceptors: readonly Interceptor[];
  readonly #hasLocation: boolean;
  readonly #outputs: readonly Output[];
  readonly #encoders: readonly Encoder[];

  /** Throws on a bad option, and on a file that cannot be opened. */
  constructor(options: NativeOptions = {}) {
    checkOptionKeys(options, NATIVE_KEYS, "the options of NativeProvider");
    super("native", options);
    this.#rules = createValueRules(options);
    const formats = new Formats(this, this.#rules, options.fieldKeys ?? {});
    this.#interceptors = checkInterceptors(options.interceptors ?? []);
    this.#hasLocation = checkChoice("location", options.location ?? false, [true, false]);
    const { outputs, level } = openOutputs(options, this, formats);
    this.#outputs = outputs;
    this.#encoders = [...new Set(outputs.map(({ encoder }) => encoder))];
    this.level = level;
  }

  /**
   * Hands all buffered lines to the operating system before it returns. An output that is not blocking gets what it
   * takes at once.
   */
  flush(): void {
    for (const { sink } of this.#outputs) sink.flush();
  }

  /** Flushes, and opens each file anew, as logrotate needs. If that fails, lines go on to the old file. */
  reopen(): void {
    for (const { sink } of this.#outputs) sink.reopen();
  }

  /** Flushes, and closes the files that it opened. Until `reopen()`, later events are dropped, with one warning. */
  close(): void {
    for (const { sink } of this.#outputs) sink.close();
  }

  protected write(given: LogEvent, caller?: Caller): void {
    const event = this.#hasLocation && caller ? withLocation(given, caller) : given;
    if (this.#interceptors.length === 0) this.#emit(event);
    // An interceptor may copy the message, whose objects could then no longer be redacted.
    else intercept(redactMessage(event, this.#rules), this.#interceptors, (kept) => this.#emit(kept), this);
  }

  #emit(event: LogEvent): void {
    const { level, encoder, sink } = this.#outputs[0] as Output;
    if (this.#outputs.length > 1) this.#emitToAll(event);
    else if (event.level >= level) {
      const line = encoder.encode(event);
      sink.write(line.out, event.level);
      encoder.release(line);
    }
  }

  /** All formats share one resolver, so that a deferred value runs once. */
  #emitToAll(event: LogEvent): void {
    const resolve = createResolver(event);
    for (const encoder of this.#encoders) {
      let line: ReturnType<Encoder["encode"]> | undefined;
      for (const output of this.#outputs) {
        if (output.encoder !== encoder || event.level < output.level) continue;
        line ??= encoder.encode(event, resolve);
        output.sink.write(line.out, event.level);
      }
      if (line) encoder.release(line);
    }
  }
}
