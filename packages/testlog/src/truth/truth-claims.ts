import { sharedSlot } from "@slf4t/runtime";
import { displayPath } from "../files/file-paths.js";
import type { TestRunner } from "../test-runner.js";

type Test = Pick<TestRunner, "id" | "name">;

/** For each file, the first test that has agreed with it or written it, and the text that it then had. */
const claims = sharedSlot("testlog.claims", () => new Map<string, { test: Test; text: string }>());

const identityOf = ({ id, name }: Test): unknown => id ?? name;

export function claimTruth(file: string, test: Test, text: string): void {
  if (identityOf(test) === undefined || claims.get(file)?.text === text) return;
  claims.set(file, { test: { id: test.id, name: test.name }, text });
}

/** Throws if another test relies on the file's `text`: the update would pass, and the next run fail. */
export function checkUnclaimed(file: string, test: Test, text: string): void {
  const claim = claims.get(file);
  if (claim?.text !== text || identityOf(claim.test) === identityOf(test)) return;
  const other = `another test, ${JSON.stringify(claim.test.name)}`;
  throw new Error(
    `The truth file ${displayPath(file)} is not updated, as it holds the different log of ${other}. Give each test a file of its own.`,
  );
}

export function forgetTruthClaims(): void {
  claims.clear();
}
