import { builtinModule } from "@slf4t/runtime";
import type { MochaRunner } from "./mocha-tests.js";

/**
 * Calls `use` at the start of each of Mocha's runs in this program. Mocha gives its runner only to reporters, but the
 * runner is an EventEmitter. The first one is caught as it emits, and shows the class of the later ones.
 */
export function onMochaStart(use: (runner: MochaRunner) => void): void {
  const { prototype } = (builtinModule<typeof import("node:events")>("events") as typeof import("node:events"))
    .EventEmitter;
  const { emit } = prototype;
  let isFound = false;

  function emitOnRunner(this: MochaRunner, ...args: Parameters<typeof emit>): boolean {
    if (args[0] === "start") use(this);
    return Reflect.apply(prototype.emit, this, args);
  }

  function emitOnAny(this: MochaRunner, ...args: Parameters<typeof emit>): boolean {
    if (!isFound && args[0] === "start" && "runTests" in this) {
      isFound = true;
      // A library that has wrapped `emit` since then keeps its wrapper.
      if (prototype.emit === (emitOnAny as unknown)) prototype.emit = emit;
      Object.getPrototypeOf(this).emit = emitOnRunner;
      use(this);
    }
    return Reflect.apply(emit, this, args);
  }

  prototype.emit = emitOnAny as typeof emit;
}
