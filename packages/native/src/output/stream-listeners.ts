import type { TargetListener } from "./target.js";

export interface Emitter {
  on(event: "error" | "drain", listener: (error?: unknown) => void): unknown;
  removeListener?(event: "error" | "drain", listener: (error?: unknown) => void): unknown;
}

interface Subscription {
  readonly listeners: Set<TargetListener>;
  unsubscribe(): void;
}

const subscriptions = new WeakMap<Emitter, Subscription>();

/**
 * Forwards a stream's events until the returned function is called. Without a listener, its error would end the
 * program. All outputs on one stream share one listener, as Node warns of more than ten.
 */
export function listenToStream(stream: Emitter, listener: TargetListener): () => void {
  const { listeners, unsubscribe } = subscriptions.get(stream) ?? subscribe(stream);
  listeners.add(listener);
  return () => {
    listeners.delete(listener);
    if (listeners.size === 0) unsubscribe();
  };
}

function subscribe(stream: Emitter): Subscription {
  const listeners = new Set<TargetListener>();
  const onError = (thrown: unknown): void => {
    for (const listener of listeners) listener.failed(thrown);
  };
  const onDrain = (): void => {
    for (const listener of listeners) listener.drained();
  };
  const unsubscribe = (): void => {
    subscriptions.delete(stream);
    stream.removeListener?.("error", onError);
    stream.removeListener?.("drain", onDrain);
  };
  stream.on("error", onError);
  stream.on("drain", onDrain);
  subscriptions.set(stream, { listeners, unsubscribe });
  return { listeners, unsubscribe };
}
