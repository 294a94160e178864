import { LogEvent, lazy, lazyFormat } from "@slf4t/api";
import type { Row } from "../contract-case.js";
import { anError, json, onlyField, text } from "./matchers.js";

const MASK = "[Redacted]";

export const REDACTION_ROWS: readonly Row[] = [
  {
    name: "a key name is masked at any depth and in any letter case, and the caller's object is unchanged",
    redact: ["token", "authorization"],
    input(log) {
      const user = { token: "s", sessions: [{ TOKEN: "s" }] };
      log.with("Token", "s").info("m", { user, headers: new Headers({ Authorization: "s" }) });
      log.info(JSON.stringify(user));
    },
    wanted: [
      { fields: { Token: MASK, user: { token: MASK, sessions: [{ TOKEN: MASK }] }, headers: { authorization: MASK } } },
      { message: '{"token":"s","sessions":[{"TOKEN":"s"}]}' },
    ],
  },
  {
    name: "a dotted path is masked there and nowhere else",
    redact: ["user.password"],
    input: (log) => log.info("m", { user: { password: "s", id: 1 }, rules: { password: "long" } }),
    wanted: [{ fields: { user: { password: MASK, id: 1 }, rules: { password: "long" } } }],
  },
  {
    name: "keys are masked in errors, Maps and the results of toJSON",
    redact: ["token"],
    input: (log) =>
      log.info("m", Object.assign(new Error("a"), { token: "s" }), {
        map: new Map([["token", "s"]]),
        object: { toJSON: () => ({ token: "s" }) },
      }),
    wanted: [
      { fields: { map: { token: MASK }, object: { token: MASK }, error: anError("Error", "a", { token: MASK }) } },
    ],
  },
  {
    name: "keys and paths are masked in the objects that become text",
    redact: ["password", "card.number"],
    input(log) {
      const user = { name: "ada", password: "PW", card: { number: "PW" } };
      log.info("saved", [{ name: "ada", password: "PW" }]);
      log.info("saved", {}, user);
      for (const verb of ["%s", "%j", "%o", "%O"]) log.infof(verb, user);
      log.info(lazy(() => lazyFormat("%O", new Map(Object.entries(user)))));
      log.log(LogEvent.of({ ...log.newEvent("warn", { message: lazyFormat("%j", user) }), level: "info" }));
      log.withf("user", "%j", user).withf("card", "%j", user.card).info("m");
    },
    wanted: [
      ...Array(8).fill({ message: text(/^(?!.*PW).*ada.*\[Redacted\]/s) }),
      {
        fields: {
          user: `{"name":"ada","password":"${MASK}","card":{"number":"${MASK}"}}`,
          card: `{"number":"${MASK}"}`,
        },
      },
    ],
  },
  {
    name: "a path follows the field error that is renamed for the call's Error",
    redact: ["error.token"],
    input: (log) => log.info("m", new Error("a"), { error: { token: "s" } }),
    wanted: [{ fields: { _error: { token: MASK }, error: anError("Error", "a") } }],
  },
  {
    name: "a message that is taken from an error is masked with the error's",
    redact: ["error.message"],
    input: (log) => log.info(new Error("a")),
    wanted: [{ message: MASK, fields: { error: anError("Error", MASK) } }],
  },
  {
    name: "a path through err is masked, under whichever key the error is written",
    redact: ["err.token"],
    input: (log) => log.info({ err: Object.assign(new Error("a"), { token: "s" }) }, "m"),
    wanted: [{ fields: onlyField(["err", "error"], anError("Error", "a", { token: MASK })) }],
  },
  {
    name: "a RegExp masks its matches in any text",
    redact: [/sk_\w+/, /\d{4} sk/],
    input(log) {
      const fields = {
        list: ["a sk_1 b sk_2"],
        url: new URL("https://shop.example/?key=sk_1"),
        byKey: { sk_1: 1, sk_2: 2 },
      };
      log.with("bound", "1234 sk_1").info("key sk_1", new Error("bad sk_1"), fields);
    },
    wanted: [
      {
        message: `key ${MASK}`,
        fields: {
          bound: MASK,
          list: [`a ${MASK} b ${MASK}`],
          url: `https://shop.example/?key=${MASK}`,
          byKey: { [`${MASK} 1`]: 1, [`${MASK} 2`]: 2 },
          error: anError("Error", `bad ${MASK}`, { stack: json("no key", (stack) => !stack.includes("sk_1")) }),
        },
      },
    ],
  },
];
