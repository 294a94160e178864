import type { Row } from "../contract-case.js";
import { anError } from "./wanted.js";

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
];
