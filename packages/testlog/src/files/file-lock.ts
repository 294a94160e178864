import { messageOf } from "@slf4t/values";
import { displayPath } from "./file-paths.js";
import { crypto, fs, path } from "./node-modules.js";

/** An update takes milliseconds, so a lock that is held for this long belongs to a process that was killed. */
const STALE_AFTER_MS = 10_000;

/**
 * Runs `update` while no other process or thread does so for `file`. It blocks, as a test's verdict is synchronous.
 *
 * The lock is a folder, held by whoever finds only their own token in it. A stale token is removed by its unique name,
 * so two processes that both find it stale cannot remove each other's.
 */
export function withFileLock(file: string, update: () => void): void {
  const folder = `${file}.lock`;
  const token = acquire(folder);
  try {
    update();
  } finally {
    release(folder, token);
  }
}

function acquire(folder: string): string {
  const firstSeen = new Map<string, number>();
  // Time is counted in pauses, as a test may have faked the clock.
  for (let waited = 0; ; waited += pause()) {
    const token = crypto().randomUUID();
    try {
      fs().mkdirSync(folder, { recursive: true });
      fs().writeFileSync(path().join(folder, token), "");
      const others = fs()
        .readdirSync(folder)
        .filter((name) => name !== token);
      if (others.length === 0) return token;
      release(folder, token);
      for (const other of others) {
        const since = firstSeen.get(other) ?? waited;
        firstSeen.set(other, since);
        if (waited - since >= STALE_AFTER_MS) release(folder, other);
      }
    } catch (thrown) {
      // Another process was removing the folder just then. Windows reports that as EPERM.
      const isRace = /^(ENOENT|EPERM)$/.test(String((thrown as NodeJS.ErrnoException).code));
      if (!isRace || waited > 2 * STALE_AFTER_MS) {
        throw new Error(`Cannot create the lock ${displayPath(folder)}: ${messageOf(thrown)}`);
      }
    }
  }
}

function release(folder: string, token: string): void {
  fs().rmSync(path().join(folder, token), { force: true });
  try {
    fs().rmdirSync(folder);
  } catch {
    // It holds another token, whose owner will remove it.
  }
}

/** Sleeps for a random time, so that two processes that collided do not collide again. Returns the milliseconds. */
function pause(): number {
  const time = crypto().randomInt(1, 30);
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, time);
  return time;
}
