/** What a subject must be able to do, each in its own idiom. */
export interface Calls {
  message(text: string): void;
  fields(text: string, fields: Record<string, unknown>): void;
  /** Logs through a logger that has `BOUND` bound. */
  bound(text: string, fields: Record<string, unknown>): void;
  child(requestId: string, text: string): void;
  /** Logs through a new child of the logger that has `BOUND` bound. */
  boundChild(requestId: string, text: string): void;
  error(text: string, error: Error): void;
}

export const LOGGER_NAME = "shop/checkout";
export const BOUND = { service: "checkout", region: "eu-central-1", version: "4.12.0", shard: 7, canary: false };

const POOL_SIZE = 1024;
const WORDS = "order card cart payment user request retry cache stock mail queued declined loaded failed sent".split(
  " ",
);

/** Flat strings of several lengths. One in sixteen needs escaping, and one in sixteen goes beyond ASCII. */
function pool(create: (index: number) => string): string[] {
  const spice = (index: number): string => (index % 16 === 5 ? ' "quoted"' : index % 16 === 11 ? " Zürich" : "");
  return JSON.parse(JSON.stringify(Array.from({ length: POOL_SIZE }, (_, index) => create(index) + spice(index))));
}

const messages = pool((index) =>
  Array.from({ length: 2 + (index % 5) }, (_, word) => WORDS[(index * 7 + word * 11) % WORDS.length]).join(" "),
);
const ids = pool((index) => `req-${((index + 1) * 2654435761).toString(36)}`);
const paths = pool((index) => `/api/v2/${WORDS[index % WORDS.length]}/${index * 37}`);
const errors = messages.slice(0, 64).map((text) => Object.assign(new Error(text), { code: "E_DECLINED" }));
for (const error of errors) {
  // Where the benchmark lies must not change how long a stack is.
  const frames = WORDS.slice(0, 8).map(
    (word, line) => `    at ${word} (/srv/shop/dist/${word}/index.js:${line + 10}:17)`,
  );
  error.stack = [`Error: ${error.message}`, ...frames].join("\n");
}

export function fiveFields(index: number): Record<string, unknown> {
  const at = index % POOL_SIZE;
  return {
    requestId: ids[at],
    path: paths[at],
    status: 200 + (index % 5),
    ms: (index % 4000) / 8,
    cached: index % 2 === 0,
  };
}

export function messageAt(index: number): string {
  return messages[index % POOL_SIZE];
}

export function idAt(index: number): string {
  return ids[index % POOL_SIZE];
}

export function pathAt(index: number): string {
  return paths[index % POOL_SIZE];
}

/** Each logs the event with the number `index`. */
export const WORKLOADS = {
  "message only": (calls, index) => calls.message(messageAt(index)),
  "five fields": (calls, index) => calls.fields(messageAt(index), fiveFields(index)),
  "five bound fields plus one": (calls, index) => calls.bound(messageAt(index), { requestId: ids[index % POOL_SIZE] }),
  "a new child and one line": (calls, index) => calls.child(ids[index % POOL_SIZE], messageAt(index)),
  "an error with its stack": (calls, index) => calls.error(messageAt(index), errors[index % errors.length]),
  "a nested object": (calls, index) =>
    calls.fields(messageAt(index), {
      order: {
        id: index,
        customer: { id: ids[index % POOL_SIZE], tier: "gold" },
        items: [
          { sku: paths[index % POOL_SIZE], quantity: 2 },
          { sku: "tea", quantity: 1 },
        ],
        paid: true,
      },
    }),
} satisfies Record<string, (calls: Calls, index: number) => void>;

/** With one more, for the sink that costs so little that the handling of bound fields shows. */
export const ALL_WORKLOADS = {
  ...WORKLOADS,
  "a child of five bound fields, and one line": (calls, index) => calls.boundChild(idAt(index), messageAt(index)),
} satisfies Record<string, (calls: Calls, index: number) => void>;

export type Workload = keyof typeof ALL_WORKLOADS;
