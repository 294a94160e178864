import { mkdtempSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { onTestFinished } from "vitest";

/** A new folder outside the checkout, which `whenDone` removes. */
export function tempFolder(whenDone = onTestFinished) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "slf4t-")));
  whenDone(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}
