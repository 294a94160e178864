import { AsyncLocalStorage } from "node:async_hooks";
import type { LoggerOptions, Logger as PinoLogger } from "pino";
import type * as Slf4t from "slf4t";
import type { NativeOptions } from "slf4t/native";
import { fiveFields, idAt, messageAt, pathAt } from "../workloads.js";

type Log = (index: number) => void;

/** One job, as each logger's documentation has it done. */
export interface SetUp {
  native: { options?: NativeOptions; logWith(log: Slf4t.Logger, api: typeof Slf4t): Log };
  pino: { options?: LoggerOptions; logWith(log: PinoLogger): Log };
  /** Text that the calls carry, and that no line may. */
  secret?: string;
}

const SECRET = "sk_live_4eC39HqLyjWD";
const API_KEY = /sk_live_\w+/g;

/** Both log a message with the fields that `fieldsAt` gives. */
function withFields(fieldsAt: (index: number) => object, native?: NativeOptions, pino?: LoggerOptions): SetUp {
  return {
    native: { options: native, logWith: (log) => (index) => log.info(messageAt(index), fieldsAt(index)) },
    pino: { options: pino, logWith: (log) => (index) => log.info(fieldsAt(index), messageAt(index)) },
  };
}

const signIn = (index: number): object => ({
  user: { id: index, name: idAt(index), password: SECRET },
  headers: { authorization: SECRET, accept: "application/json" },
  path: pathAt(index),
});

/** One line in sixteen has a key. */
const apiCall = (index: number): object => ({
  requestId: idAt(index),
  path: index % 16 === 0 ? `/charges?key=${SECRET}` : pathAt(index),
  status: 200 + (index % 5),
  ms: (index % 4000) / 8,
  cached: index % 2 === 0,
});

const requestOf = (index: number): object => ({ requestId: idAt(index), method: "GET", path: pathAt(index) });
const requests = new AsyncLocalStorage<object>();

const dates = Array.from({ length: 1024 }, (_, index) => new Date(Date.UTC(2025, 0, 5) + index * 37_000_123));
const booking = (index: number): object => ({
  booking: { id: idAt(index), from: dates[index % 1024], until: dates[(index + 7) % 1024], guests: 2 },
});

const cartOf = (index: number): object => ({ id: idAt(index), items: index % 7, total: (index % 4000) / 8 });

/** Keeps its data in a private record, as an ORM's document does. */
class OrderDocument {
  readonly #data: object;

  constructor(index: number) {
    this.#data = { id: idAt(index), path: pathAt(index), status: "paid", total: (index % 4000) / 8, gift: false };
  }

  toJSON(): object {
    return { ...this.#data };
  }
}

/** Is written as a string, as a Decimal or an ObjectId is. */
class Money {
  readonly cents: number;

  constructor(cents: number) {
    this.cents = cents;
  }

  toJSON(): string {
    return `${Math.floor(this.cents / 100)}.${String(this.cents % 100).padStart(2, "0")}`;
  }
}

const documents = Array.from({ length: 1024 }, (_, index) => new OrderDocument(index));
const amounts = Array.from({ length: 1024 }, (_, index) => new Money(index * 137));

const TRACE = "4bf92f3577b34da6a3ce929d0e0e4736";
const SPAN = "00f067aa0ba902b7";

export const SET_UPS = {
  "redact, by path": {
    ...withFields(
      signIn,
      { redact: ["user.password", "headers.authorization"] },
      { redact: ["user.password", "headers.authorization"] },
    ),
    secret: SECRET,
  },

  "redact, by RegExp": {
    ...withFields(
      apiCall,
      { redact: [API_KEY] },
      { hooks: { streamWrite: (line) => line.replace(API_KEY, "[Redacted]") } },
    ),
    secret: SECRET,
  },

  "a request's context": {
    native: {
      logWith:
        (log, { withContext }) =>
        (index) =>
          withContext(requestOf(index), () => log.info(messageAt(index), { status: 200 })),
    },
    pino: {
      options: { mixin: () => ({ ...requests.getStore() }) },
      logWith: (log) => (index) => requests.run(requestOf(index), () => log.info({ status: 200 }, messageAt(index))),
    },
  },

  "an object with Dates": withFields(booking),

  "a lazy record": {
    native: {
      logWith:
        (log, { lazy }) =>
        (index) =>
          log.info(messageAt(index), { cart: lazy(() => cartOf(index)) }),
    },
    pino: { logWith: (log) => (index) => log.info({ cart: cartOf(index) }, messageAt(index)) },
  },

  "toJSON that gives a record": withFields((index) => ({ order: documents[index % 1024] })),

  "toJSON that gives a string": withFields((index) => ({ id: idAt(index), total: amounts[index % 1024] })),

  infof: {
    native: {
      logWith: (log) => (index) => log.infof("served %s to %s in %d ms", pathAt(index), idAt(index), index % 500),
    },
    pino: {
      logWith: (log) => (index) => log.info("served %s to %s in %d ms", pathAt(index), idAt(index), index % 500),
    },
  },

  "fields named level and message": withFields((index) => ({ level: "gold", message: pathAt(index), id: idAt(index) })),

  gcp: {
    native: {
      options: { format: "gcp" },
      logWith: (log) => (index) =>
        log.info(messageAt(index), { path: pathAt(index), trace_id: TRACE, span_id: SPAN, trace_flags: "01" }),
    },
    pino: {
      options: {
        messageKey: "message",
        formatters: { level: (label) => ({ severity: label.toUpperCase() }) },
        timestamp: () => `,"time":"${new Date().toISOString()}"`,
      },
      logWith: (log) => (index) =>
        log.info(
          {
            path: pathAt(index),
            "logging.googleapis.com/trace": TRACE,
            "logging.googleapis.com/spanId": SPAN,
            "logging.googleapis.com/trace_sampled": true,
          },
          messageAt(index),
        ),
    },
  },

  "text, against pino's JSON": withFields(fiveFields, { format: "text", color: false }),
} satisfies Record<string, SetUp>;

export type SetUpName = keyof typeof SET_UPS;
