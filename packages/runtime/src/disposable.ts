/** Undoes a hook. Call it, or let `using` do so; a second call does nothing. */
export type Undo = (() => void) & Disposable;

/** Makes `undo` disposable, and safe to call twice. */
export function createUndo(undo: () => void): Undo {
  let isDone = false;
  const once = (): void => {
    if (isDone) return;
    isDone = true;
    undo();
  };
  // If the runtime has no Symbol.dispose, compiled `using` looks for this registered symbol.
  return Object.assign(once, { [Symbol.dispose ?? Symbol.for("Symbol.dispose")]: once }) as Undo;
}
