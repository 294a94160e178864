import type { LevelLike, LogEvent } from "@slf4t/api";
import { redactMessage } from "@slf4t/api/internal/events";
import { addMessagePreview } from "@slf4t/api/internal/loggers";
import { checkOptionKeys } from "@slf4t/api/internal/options";
import {
  BaseProvider,
  type Caller,
  createResolver,
  createValueRules,
  ROOT_NAME,
  type ValueRules,
} from "@slf4t/api/spi";
import { type AddFields, fieldAdder } from "./add-fields.js";
import { createFromEnvironment } from "./environment/from-environment.js";
import type { Encoder } from "./format/encoder.js";
import { createEncoders } from "./format/formats.js";
import { checkInterceptors, type Interceptor, intercept, messageAfter } from "./interceptors/interceptor.js";
import { NATIVE_KEYS, type NativeOptions } from "./options.js";
import { OutputLevels } from "./output/output-levels.js";
import { type Output, openOutputs } from "./output/outputs.js";
import { whenDrained } from "./output/when-drained.js";

/**
 * The production backend. It writes JSON or text lines to stderr, stdout, files or anything with `write`.
 *
 * @example
 * ```ts
 * import { setProvider } from "slf4t";
 * import { NativeProvider } from "slf4t/native";
 *
 * setProvider(new NativeProvider({ output: "logs/app.log", level: "debug", redact: ["password"] }));
 * ```
 */
export class NativeProvider extends BaseProvider {
  readonly #rules: ValueRules;
  readonly #interceptors: readonly Interceptor[];
  /** Adds what `fields` and `location` ask for. Without those options there is none. */
  readonly #addFields: AddFields | undefined;
  readonly #outputs: readonly Output[];
  readonly #outputLevels: OutputLevels;
  readonly #encoders: readonly Encoder[];

  /**
   * A provider with `options`, overridden by the variables that `slf4t/native/register` reads: `LOG_LEVEL` (or
   * `AWS_LAMBDA_LOG_LEVEL`), `LOG_FORMAT` and `LOG_OUTPUT`. A bad option throws. A bad variable gives one warning on
   * stderr, and is ignored.
   *
   * @example
   * ```ts
   * import { setProvider } from "slf4t";
   * import { NativeProvider } from "slf4t/native";
   *
   * setProvider(NativeProvider.fromEnvironment({ redact: ["password"], fields: { service: "shop" } }));
   * ```
   */
  static fromEnvironment(options: NativeOptions = {}): NativeProvider {
    return createFromEnvironment(options, (merged) => new NativeProvider(merged));
  }

  /** Throws on a bad option, and on a file that cannot be opened. */
  constructor(options: NativeOptions = {}) {
    checkOptionKeys(options, NATIVE_KEYS, "the options of NativeProvider");
    super("native", options);
    this.#rules = createValueRules(options);
    const encoderFor = createEncoders(this, this.#rules, options);
    this.#interceptors = checkInterceptors(options.interceptors ?? []);
    this.#addFields = fieldAdder(options, this.#rules);
    const { outputs, level } = openOutputs(options, this, encoderFor, this.#addFields);
    this.#outputs = outputs;
    this.#encoders = [...new Set(outputs.map(({ encoder }) => encoder))];
    this.#outputLevels = new OutputLevels(outputs, this);
    for (const name of Object.keys(options.levels ?? {})) this.#outputLevels.noteLevel(name, false);
    super.setLevel(ROOT_NAME, level);
    const preview = messageAfter(this.#interceptors);
    addMessagePreview(this, (event) =>
      preview(redactMessage(this.#addFields?.(event, undefined) ?? event, this.#rules)),
    );
  }

  /** Sets the level of the logger `name` and those below it. `null` lets them inherit again. */
  override setLevel(name: string, level: LevelLike | null): void {
    super.setLevel(name, level);
    this.#outputLevels.noteLevel(name, level === null);
  }

  /**
   * Hands all buffered lines to the operating system before it returns. It does not wait for a stream, nor for the
   * reader of an output with `blocking: false`. To wait for those too, await `flush()` of `slf4t`.
   */
  flush(): void;
  // The promise is for `flush()` of `slf4t`. The public type stays `void`, as programs were compiled against that.
  flush(): void | Promise<void> {
    for (const { sink } of this.#outputs) sink.flush();
    const behind = this.#outputs.filter(({ sink }) => sink.pending > 0);
    if (behind.length === 0) return;
    return Promise.all(behind.map(({ sink }) => whenDrained(() => sink.pending))).then(() => undefined);
  }

  /** Flushes, and opens each file again, as logrotate needs. If that fails, the old file stays in use. */
  reopen(): void {
    for (const { sink } of this.#outputs) sink.reopen();
  }

  /** Flushes, and closes the files that it opened. Until `reopen()`, later events are dropped, with one warning. */
  close(): void {
    for (const { sink } of this.#outputs) sink.close();
  }

  /** Adds the provider's fields, runs the interceptors, and writes the event to each output. */
  protected write(given: LogEvent, caller?: Caller): void {
    const event = this.#addFields ? this.#addFields(given, caller) : given;
    if (this.#interceptors.length === 0) this.#emit(event);
    // An interceptor may copy the message, whose objects could then no longer be redacted.
    else intercept(redactMessage(event, this.#rules), this.#interceptors, (kept) => this.#emit(kept), this);
  }

  #emit(event: LogEvent): void {
    const output = this.#outputs[0] as Output;
    const { level, encoder, sink } = output;
    if (this.#outputs.length > 1) this.#emitToAll(event);
    else if (event.level >= level || this.#outputLevels.takesAnyway(output, event)) {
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
        if (output.encoder !== encoder) continue;
        if (event.level < output.level && !this.#outputLevels.takesAnyway(output, event)) continue;
        line ??= encoder.encode(event, resolve);
        output.sink.write(line.out, event.level);
      }
      if (line) encoder.release(line);
    }
  }
}
