import "slf4t/recording/jest";
import { expect, test } from "@jest/globals";
import { log } from "slf4t";
import { currentLogs } from "slf4t/testlog/jest";

test("an error is expected", () => {
  log.error("m");
  expect(currentLogs()).toHaveLogged({ message: "m" });
  expect(currentLogs()).toHaveLoggedTimes(1, { level: "error" });
  expect(currentLogs()).not.toHaveLoggedSequence([{}, {}]);
});
