let isGuarded = false;

/** Prints with `console.error`, and ignores errors of stderr: Node would crash on EPIPE once the reader has gone. */
export function printError(text: string): void {
  if (!isGuarded) {
    isGuarded = true;
    try {
      globalThis.process?.stderr?.on("error", () => undefined);
    } catch {
      // An edge runtime has only a stub of it.
    }
  }
  console.error(text);
}
