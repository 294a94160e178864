import type { LogEvent } from "@slf4t/api";
import { STANDARD_LEVELS } from "@slf4t/api/spi";
import { formatTruthLine, parseTruthLine, type TruthLine, truthLineOf } from "../truth/truth-line.js";

/** A kind of event that one test may log. */
export interface BaselineEntry {
  /** The test's full name. The entries of hooks and module loading have none. */
  readonly test: string | undefined;
  /** The entry as it is written, which is the same text for all events of its kind. */
  readonly key: string;
}

const KEYS = ["test", "logger", "message"];

/** UUIDs and hex ids, and the exponents whose `e` would be taken for a part of one. */
const ID = /\d\.\d+e[-+]\d+|[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}|0x[0-9a-f]+|[0-9a-f]{8,}/gi;
const NUMBER = /(?:(?<![\w>])-)?\d+(?:[.,]\d+)*(?:e[-+]\d+)?/g;

/** Ids and numbers get the same placeholder, as a hex id may happen to have only digits. Stored files depend on this rule. */
function blank(message: string): string {
  return message.replace(ID, "0").replace(NUMBER, "<*>");
}

/** Editors and `Intl` vary in how they spell accents and spaces, and a reader cannot see the difference. */
export function normalize(text: string): string {
  return text.normalize().replace(/[\u00a0\u202f]/g, " ");
}

/** A custom level is written as its number, as the tests that share a file need not all know its name. */
function entryOfLine(name: string | undefined, { level, body: { logger, message } }: TruthLine): BaselineEntry {
  const test = name && normalize(name);
  const body = {
    ...(test === undefined ? {} : { test }),
    ...(logger === undefined ? {} : { logger: normalize(String(logger)) }),
    message: blank(normalize(String(message))),
  };
  return { test, key: formatTruthLine({ level, body }, STANDARD_LEVELS) };
}

/** An event with no message, such as `log.error({ err })`, goes by its error's. Otherwise one entry would excuse all. */
export function entryOf(test: string | undefined, event: LogEvent): BaselineEntry {
  const { level, body } = truthLineOf(event);
  const error = (body.error ?? body.err) as { message?: string } | null | undefined;
  return entryOfLine(test, { level, body: { ...body, message: body.message || error?.message || "" } });
}

/** Throws an error that names the cause. */
export function parseEntry(text: string): BaselineEntry {
  const line = parseTruthLine(text, STANDARD_LEVELS);
  for (const [key, value] of Object.entries(line.body)) {
    if (!KEYS.includes(key)) {
      throw new Error(`Unknown key ${JSON.stringify(key)}. An entry has only "test", "logger" and "message".`);
    }
    if (typeof value !== "string") throw new Error(`The value of "${key}" is not a string.`);
  }
  if (line.body.message === undefined) throw new Error('The entry has no "message".');
  return entryOfLine(line.body.test as string | undefined, line);
}
