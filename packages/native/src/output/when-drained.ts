const POLL_MS = 2;
/** A reader that takes nothing for this long must not keep the program from shutting down. */
const MAX_STALL_MS = 5000;

/**
 * Resolves when `pending()` is 0, or has fallen by as much as it is now, so that later lines cannot delay it for ever.
 * Its timer keeps the program alive until then.
 */
export async function whenDrained(pending: () => number): Promise<void> {
  let last = pending();
  let lastProgress = performance.now();
  for (let left = last; left > 0 && last > 0 && performance.now() - lastProgress < MAX_STALL_MS; ) {
    await new Promise((resolve) => setTimeout(resolve, POLL_MS));
    const now = pending();
    if (now < last) {
      left -= last - now;
      lastProgress = performance.now();
    }
    last = now;
  }
}
