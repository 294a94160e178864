import { lazy } from "@slf4t/api";
import type { Row } from "../contract-case.js";
import { absent, anError, json, text } from "./matchers.js";

const MASK = "[Redacted]";

/** The shape of an ORM's row. */
class User {
  readonly name = "ada";
  readonly password = "PW";
  toJSON(): object {
    return { name: this.name };
  }
}

const noSecret = json("no PW", (written) => !written.includes("PW"));
const onlyTheName = text(/^(?!.*PW).*ada/s);

/** What stays hidden with no configuration. */
export const SECRET_ROWS: readonly Row[] = [
  {
    name: "what a toJSON leaves out is in no message and no field",
    input(log) {
      log.info("saved", new User());
      log.info("saved", [{ user: lazy(() => new User()) }]);
      for (const verb of ["%s", "%j", "%o", "%O"]) log.infof(verb, new User());
      log.withAll(new User()).info("m");
      log.info("m", { name: "ada", password: "PW", toJSON: () => ({ name: "ada" }) });
    },
    wanted: [...Array(6).fill({ message: onlyTheName }), ...Array(2).fill({ fields: { name: "ada" } })],
  },
  {
    name: "the toJSON of a subclass of a built-in hides too",
    input(log) {
      const hiding = (Base: new (content: never) => object, content: unknown): object =>
        new (class extends Base {
          toJSON(): object {
            return { name: "ada" };
          }
        })(content as never);
      const values = [
        hiding(String, "PW"),
        hiding(URL, "https://shop.example/PW"),
        hiding(Headers, { key: "PW" }),
        hiding(Uint8Array, [1]),
        hiding(Map, [["key", "PW"]]),
      ];
      log.info("m", { values });
      log.info("saved", values);
      log.withAll(values.at(-1)).info("m");
    },
    wanted: [
      { fields: { values: Array(5).fill({ name: "ada" }) } },
      { message: onlyTheName },
      { fields: { name: "ada" } },
    ],
  },
  {
    name: "the password of a URL object is masked, and a string is left as it is",
    input(log) {
      log.info("m", { url: new URL("postgres://ada:PW@db/shop"), given: "postgres://ada:on-purpose@db" });
      log.info("to", new URL("postgres://ada:PW@db/shop"));
      log.withAll(new URL("postgres://ada:PW@db/shop")).info("m");
    },
    wanted: [
      { fields: { url: `postgres://ada:${MASK}@db/shop`, given: "postgres://ada:on-purpose@db" } },
      { message: `to postgres://ada:${MASK}@db/shop` },
      { fields: noSecret },
    ],
  },
  {
    name: "inside an error, and in a message that is taken from it, credentials are masked",
    input(log) {
      const headers = { Authorization: "Bearer PW", "set-cookie": ["a=PW"], cookie: { id: "PW" }, accept: "*/*" };
      const cause = { password: "PW", checks: { password: { minLength: 8, hint: "longer" } } };
      const error = Object.assign(new Error("no way to amqp://ada:PW@mq:5672", { cause }), { headers });
      log.info(error, { password: "on purpose" });
      log.infof("failed: %O", error);
    },
    wanted: [
      {
        message: `no way to amqp://ada:${MASK}@mq:5672`,
        fields: {
          password: "on purpose",
          error: anError("Error", `no way to amqp://ada:${MASK}@mq:5672`, {
            stack: noSecret,
            headers: { Authorization: MASK, "set-cookie": [MASK], cookie: { id: MASK }, accept: "*/*" },
            cause: { password: MASK, checks: { password: { minLength: 8, hint: "longer" } } },
          }),
        },
      },
      { message: text(/^(?!.*PW).*mq:5672/s) },
    ],
  },
  {
    name: "the request body in the error of an HTTP client or of body-parser is masked, and the response's is kept",
    input(log) {
      const config = { method: "post", url: "/pay", data: "PW" };
      log.info("m", Object.assign(new Error("a"), { config, response: { status: 402, data: "no funds" } }));
      log.info("m", Object.assign(new SyntaxError("a"), { type: "entity.parse.failed", status: 400, body: "PW" }));
    },
    wanted: [
      {
        fields: {
          error: anError("Error", "a", {
            config: { method: "post", url: "/pay", data: MASK },
            response: { status: 402, data: "no funds" },
          }),
        },
      },
      { fields: { error: anError("SyntaxError", "a", { body: MASK }) } },
    ],
  },
  {
    name: "an error's toJSON decides on its properties, but not on its name, message, stack and cause",
    input(log) {
      const toJSON = (): object => ({ card: "****", message: "other" });
      log.info("m", Object.assign(new Error("a", { cause: 1 }), { card: "PW", key: "PW", toJSON }));
    },
    wanted: [{ fields: { error: anError("Error", "a", { card: "****", cause: 1, key: absent }) } }],
  },
  {
    name: "a request and a response are summed up, with no header and no query",
    input(log) {
      const headers = { authorization: "PW" };
      const request = new Request("https://shop.example/cart?key=PW", { method: "PUT", headers });
      log.info("m", { request, response: new Response(null, { status: 204, headers }) });
      log.info("got", request);
    },
    wanted: [
      { fields: { request: { method: "PUT", url: "https://shop.example/cart" }, response: { status: 204 } } },
      { message: text(/^(?!.*PW).*PUT.*\/cart/s) },
    ],
  },
];
