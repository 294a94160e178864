import type { Writable } from "node:stream";
import { Level, type Provider } from "@slf4t/api";
import { invalidOption } from "@slf4t/api/internal/options";
import { isThenable } from "@slf4t/api/internal/scope";
import { DEFAULT_FIELD_KEYS, type FieldKeys, type NamedLevels, notice } from "@slf4t/api/spi";
import { builtinModule } from "@slf4t/runtime";
import { messageOf } from "@slf4t/values";
import { type RecorderChain, recorderOf } from "../record/recorder-stack.js";
import { RecordStream } from "../stream/record-stream.js";

/** The option `through`. */
export type CreateProvider = (output: Writable) => Provider;

const EXAMPLE = "(output) => new NativeProvider({ ...options, output })";
const ERRORS_OFF =
  "The function given as through returned a provider that does not write errors, so checks of the log would always " +
  'pass. Unset LOG_LEVEL in tests, or give the provider the level that production has, such as "info".';

/** The provider that one call of the `through` function has made, with its output piped into a record. */
export class PipedProvider {
  readonly provider: Provider;
  readonly stream: RecordStream;
  /** Whether anything has read a property of the output. A provider that was never given it has not. */
  isOutputUsed = false;

  /** `chainOf` says where a line goes at the time it is written. Throws if `create` does, or returns no usable provider. */
  constructor(create: CreateProvider, levels: NamedLevels, chainOf: () => RecorderChain) {
    if (typeof create !== "function") throw invalidOption("through", create, `a function such as ${EXAMPLE}`);
    // Lines cannot be read until the provider has said which keys and levels it uses.
    const early: (string | Uint8Array)[] = [];
    let write = (chunk: string | Uint8Array): unknown => early.push(chunk);
    this.provider = callCreate(
      create,
      this.#createOutput((chunk) => write(chunk)),
    );
    if (!this.provider.getRootLogger().isLevelEnabled(Level.Error)) {
      this.call("close");
      throw new Error(ERRORS_OFF);
    }
    const fieldKeys = renamedKeys(this.provider.fieldKeys);
    this.stream = new RecordStream({ fieldKeys }, { ...levels, ...this.provider.levels }, chainOf);
    write = (chunk) => this.stream.writable.write(chunk);
    for (const chunk of early) write(chunk);
  }

  /** Calls the provider's method, if it has one. A verdict cannot wait for a promise that it returns. */
  call(method: "flush" | "close"): void {
    const result = (this.provider as { flush?(): unknown; close?(): unknown })[method]?.();
    if (!isThenable(result)) return;
    result.then(undefined, (thrown) => notice(`${this.provider.name} failed to ${method}: ${messageOf(thrown)}`));
  }

  #createOutput(write: (chunk: string | Uint8Array) => void): Writable {
    const streams = builtinModule<typeof import("node:stream")>("stream");
    if (!streams) throw new Error("through needs Node's streams, which this runtime does not have.");
    const output = new streams.Writable({
      decodeStrings: false,
      write(chunk: string | Uint8Array, _encoding, done) {
        write(chunk);
        done();
      },
    });
    return new Proxy(output, {
      get: (target, key) => {
        this.isOutputUsed = true;
        return Reflect.get(target, key);
      },
    });
  }
}

function callCreate(create: CreateProvider, output: Writable): Provider {
  let provider: Provider;
  try {
    provider = create(output);
  } catch (cause) {
    throw new Error(`The function given as through threw: ${messageOf(cause)}`, { cause });
  }
  const isProvider = typeof provider?.getLogger === "function" && typeof provider.getRootLogger === "function";
  if (isProvider && !recorderOf(provider)) return provider;
  const given = isProvider ? "a recorder" : isThenable(provider) ? "a promise" : "no provider";
  throw new TypeError(`The function given as through returned ${given}. Return a provider, as in ${EXAMPLE}.`);
}

/** The default keys are left for the reader to detect, as a format such as `gcp` writes others in their place. */
function renamedKeys(keys: Partial<FieldKeys> = {}): Partial<FieldKeys> {
  return Object.fromEntries(
    Object.entries(keys).filter(([part, key]) => key !== DEFAULT_FIELD_KEYS[part as keyof FieldKeys]),
  );
}
