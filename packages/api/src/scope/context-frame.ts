import { addLayer, type Layer, pairsOf } from "../fields/layer.js";
import { noticeOnce } from "../logger/notice-once.js";
import type { ContextFrame, Scope } from "../logger/routing.js";

/** A loop that starts each turn from the last one nests without end, and must not keep all its turns alive. */
const MAX_LINKS = 32;

const warnOnce = /* @__PURE__ */ noticeOnce();

/** The fields of one `withContext`. It follows the frames around it, so what is added there shows here too. */
export class LinkedFrame implements ContextFrame {
  readonly depth: number;
  readonly #outer: Pick<Scope, "context"> | undefined;
  #own: Layer;
  /** The own fields over `#base`, for as long as that is the outer context. */
  #merged: Layer | undefined;
  #base: Layer | undefined;
  #hasEnded = false;

  constructor(around: Scope | undefined, pairs: readonly unknown[]) {
    const frame = around?.frame;
    this.depth = frame ? (frame.depth + 1) % MAX_LINKS : 0;
    this.#outer = this.depth > 0 ? frame : around && { context: around.context };
    this.#own = addLayer(undefined, pairs);
  }

  get context(): Layer {
    const base = this.#outer?.context;
    if (!base) return this.#own;
    if (!this.#merged || base !== this.#base) {
      this.#base = base;
      this.#merged = addLayer(base, pairsOf(this.#own));
    }
    return this.#merged;
  }

  add(pairs: readonly unknown[]): void {
    if (!this.#hasEnded) {
      this.#own = addLayer(this.#own, pairs);
      this.#merged = undefined;
    } else {
      warnOnce(
        "addContext() was called for a request that has ended, so its fields are left out. " +
          "If a queue, a pool or a shared connection runs this code, wrap the callback in bindContext().",
      );
    }
  }

  end(): void {
    this.#hasEnded = true;
  }
}

/**
 * Marks the context of a request as ended. A connection that was opened in it runs other requests' callbacks there, and
 * what they add must not land on it. `withContext` never ends one: the work that it starts may outlive its function.
 */
export function endContext(scope: Scope): void {
  scope.frame?.end?.();
}
