import { type ContractCase, toCase } from "../contract-case.js";
import { CALL_ROWS } from "./calls.js";
import { LIMIT_ROWS } from "./limits.js";
import { REDACTION_ROWS } from "./redaction.js";
import { SECRET_ROWS } from "./secrets.js";
import { VALUE_ROWS } from "./values.js";

/**
 * The cases that every provider must pass. They run under any test runner.
 *
 * @example
 * ```ts
 * import { test } from "node:test";
 * import { contractCases, parseJsonLine, type Subject } from "slf4t/contract";
 * import { NativeProvider } from "slf4t/native";
 *
 * const subject: Subject = ({ redact }) => {
 *   const lines: string[] = [];
 *   const provider = new NativeProvider({ redact, output: { write: (line) => lines.push(line) } });
 *   return { provider, read: () => lines.map((line) => parseJsonLine(line)) };
 * };
 * for (const each of contractCases) test(each.name, () => each.check(subject));
 * ```
 */
export const contractCases: readonly ContractCase[] = [...CALL_ROWS, ...VALUE_ROWS, ...SECRET_ROWS, ...LIMIT_ROWS].map(
  toCase,
);

/** More cases, for a provider that takes `redact`. */
export const redactionCases: readonly ContractCase[] = REDACTION_ROWS.map(toCase);
