import { getLogger, type Logger, type Provider, withProvider } from "@slf4t/api";
import { diff } from "@slf4t/api/equality";
import { ROOT_NAME } from "@slf4t/api/spi";
import { describeValue } from "@slf4t/equality/internal";
import { messageOf } from "@slf4t/values";
import type { Subject, WrittenEvent } from "./subject.js";

/** One case of the contract: `for (const each of contractCases) test(each.name, () => each.check(subject))`. */
export interface ContractCase {
  /** A sentence about the behaviour, to serve as the test's name. */
  readonly name: string;
  /** The code that logs. */
  readonly input: string;
  /** The events that must be written, as text. */
  readonly wanted: string;
  /** Rejects with an error that names the case, the input, what came and what was wanted. */
  check(subject: Subject): Promise<void>;
}

/** What is left out is as in `log.info("m")`. Any part may be a matcher. */
interface WantedEvent {
  level?: string;
  logger?: string;
  message?: unknown;
  fields?: unknown;
}

export interface Row {
  name: string;
  redact?: (string | RegExp)[];
  input(log: Logger, provider: Provider): unknown;
  wanted: WantedEvent[];
}

const LOGGER = "contract/case";

export function toCase(row: Row): ContractCase {
  const events = row.wanted.map((event) => ({ level: "info", logger: LOGGER, message: "m", fields: {}, ...event }));
  const { name } = row;
  const input = String(row.input).replace(/\s*\n\s*/g, " ");
  const wanted = describeValue(events, 1000);
  const failure = (came: string, details: string[] = []): Error =>
    new Error(
      [
        `The provider fails the case "${name}".`,
        `Input:  ${input}`,
        `Wanted: ${wanted}`,
        `Came:   ${came}`,
        ...details,
      ].join("\n"),
    );
  return {
    name,
    input,
    wanted,
    async check(subject) {
      const underTest = await subject({ redact: row.redact ?? [] });
      const { provider } = underTest;
      let written: object[];
      try {
        await withProvider(provider, () => row.input(getLogger(LOGGER), provider));
        written = (await underTest.read()).map(normalize);
      } catch (thrown) {
        throw failure(`an error: ${messageOf(thrown)}`);
      } finally {
        await underTest.close?.();
      }
      const differences = diff(events, written, { maxDifferences: 10 }).map(
        ({ path, message }) => `  ${path}  ${message}`,
      );
      if (differences.length > 0) throw failure(describeValue(written, 1000), ["Differences:", ...differences]);
    },
  };
}

function normalize({ level, logger = ROOT_NAME, message, fields }: WrittenEvent): object {
  return { level: String(level).toLowerCase(), logger, message, fields: { ...fields } };
}
