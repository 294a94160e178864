import type { Row } from "../contract-case.js";
import { having, json, text } from "./matchers.js";

function nested(depth: number): object {
  let value = {};
  for (let level = 0; level < depth; level++) value = { value };
  return value;
}

function* endless(): Generator<[string, number]> {
  for (let count = 0; ; count++) yield [`k${count % 3}`, count];
}

class Endless {
  *[Symbol.iterator](): Generator<string> {
    for (;;) yield "x".repeat(1000);
  }
}

const cutAtTheLimit = json("a mark with 4194304", (text) => text.length < 4194304 && text.includes("4194304"));

export const LIMIT_ROWS: readonly Row[] = [
  {
    name: "nesting past 64 levels is cut, with a mark that names the limit",
    input: (log) => log.info("m", { deep: nested(20_000), after: 1 }),
    wanted: [
      { fields: { deep: json("a mark with 64", (text) => text.includes("64") && text.length < 2000), after: 1 } },
    ],
  },
  {
    name: "an event past 4 MiB is cut, with a mark that names the limit, and keeps its other fields",
    input: (log) => log.info("m", { huge: "x".repeat(5_000_000), after: { a: 1 } }),
    wanted: [
      {
        fields: having({
          huge: cutAtTheLimit,
          after: { a: 1 },
        }),
      },
    ],
  },
  {
    name: "the size limit holds for a message, a format verb and a key",
    input(log) {
      const huge = "x".repeat(5_000_000);
      let doubling: unknown = "x".repeat(1000);
      for (let level = 0; level < 60; level++) doubling = { a: doubling, b: doubling };
      log.info(huge, { after: 1 });
      log.infof("%j", doubling);
      log.info("m", { keys: { [huge]: 1 }, after: 1 });
    },
    wanted: [
      { message: cutAtTheLimit, fields: { after: 1 } },
      { message: cutAtTheLimit },
      { fields: { keys: cutAtTheLimit, after: 1 } },
    ],
  },
  {
    name: "what iterates without end is cut, with a mark",
    input(log) {
      log.withAll(endless()).info("m");
      log.info("m", { list: new Endless(), after: 1 });
    },
    wanted: [{ fields: having({ "…": text(/^\[Cut: /) }) }, { fields: { list: cutAtTheLimit, after: 1 } }],
  },
];
