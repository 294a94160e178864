import "slf4t/recording/vitest";
import { log } from "slf4t";
import { currentLogs } from "slf4t/testlog/vitest";
import { expect, test } from "vitest";

test("an error is expected", () => {
  log.error("m");
  expect(currentLogs()).toHaveLogged({ message: "m" });
  expect(currentLogs()).toHaveLoggedTimes(1, { level: "error" });
  expect(currentLogs()).not.toHaveLoggedSequence([{}, {}]);
});
