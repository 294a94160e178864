import type { LogEvent } from "@slf4t/api";
import { commonSubsequence, type IndexPair, pairOccurrences } from "./common-subsequence.js";
import { fingerprint } from "./ignored-values.js";
import type { StoredLine } from "./truth-file.js";
import type { TruthLine } from "./truth-line.js";

/** A logged event, as a line of a truth file. */
export interface LoggedLine extends TruthLine {
  readonly event: LogEvent;
  /** Counted from 1. */
  readonly number: number;
  readonly ignored: readonly string[];
}

/** A stored line and its event. A line alone was never logged, and an event alone was not expected. */
export interface Row {
  readonly stored?: StoredLine | undefined;
  readonly logged?: LoggedLine | undefined;
  readonly agrees?: boolean;
}

/** Lines that are yet to be paired, or a finished row. */
type Stretch =
  { readonly stored: readonly StoredLine[]; readonly logged: readonly LoggedLine[] } | { readonly row: Row };

type Pairing = (stored: readonly StoredLine[], logged: readonly LoggedLine[]) => IndexPair[];

function identityOf(line: TruthLine, ignored: readonly string[]): string {
  return `${line.level} ${fingerprint(line.body, ignored)}`;
}

function agree(stored: StoredLine, logged: LoggedLine): boolean {
  return identityOf(stored, logged.ignored) === identityOf(logged, logged.ignored);
}

/**
 * A text for each line that is equal for lines that agree. What is ignored may vary from event to event, so a stored
 * line is tried with each choice that was made for an event with its keys, the strictest first.
 */
function identities(stored: readonly StoredLine[], logged: readonly LoggedLine[]): [string[], string[]] {
  const keysOf = ({ body }: TruthLine): string => Object.keys(body).sort().join();
  const choices = new Map<string, Map<string, readonly string[]>>();
  const unclaimed = new Map<string, number>();
  const ofLogged = logged.map((line) => {
    const [keys, choice] = [keysOf(line), JSON.stringify(line.ignored)];
    choices.set(keys, (choices.get(keys) ?? new Map()).set(choice, line.ignored));
    const identity = choice + identityOf(line, line.ignored);
    unclaimed.set(identity, (unclaimed.get(identity) ?? 0) + 1);
    return identity;
  });
  const ofStored = stored.map((line) => {
    const known = [...(choices.get(keysOf(line)) ?? [])]
      .sort((a, b) => a[1].length - b[1].length)
      .map(([choice, ignored]) => choice + identityOf(line, ignored))
      .filter((identity) => unclaimed.has(identity));
    const identity = known.find((candidate) => (unclaimed.get(candidate) as number) > 0) ?? known[0];
    if (identity === undefined) return "";
    unclaimed.set(identity, (unclaimed.get(identity) as number) - 1);
    return identity;
  });
  return [ofStored, ofLogged];
}

function messagesOf(lines: readonly TruthLine[]): string[] {
  return lines.map(({ body }) => JSON.stringify(body.message) ?? "");
}

/** With nothing else to go by, lists of equal length are paired by position. */
const byPosition: Pairing = (stored, logged) =>
  stored.length === logged.length ? stored.map((_, index) => [index, index]) : [];

/** The lines that agree from the start on. If all do, nothing more is needed. */
const byCommonStart: Pairing = (stored, logged) => {
  const end = stored.findIndex((line, index) => !logged[index] || !agree(line, logged[index]));
  return (end < 0 ? stored : stored.slice(0, end)).map((_, index) => [index, index]);
};

function rowOf(stored: StoredLine | undefined, logged: LoggedLine | undefined, isKnownToAgree: boolean): Row {
  return { stored, logged, agrees: !!stored && !!logged && (isKnownToAgree || agree(stored, logged)) };
}

/** Sets the stored lines beside the logged ones, so that an inserted, lost or changed event is one row. */
export function alignInOrder(stored: readonly StoredLine[], logged: readonly LoggedLine[]): Row[] {
  const pairings: [Pairing, isExact: boolean][] = [
    [byCommonStart, true],
    [(left, right) => commonSubsequence(...identities(left, right)), true],
    [(left, right) => commonSubsequence(messagesOf(left), messagesOf(right)), false],
    [byPosition, false],
  ];
  let stretches: Stretch[] = [{ stored, logged }];
  for (const [pair, isExact] of pairings) {
    stretches = stretches.flatMap((stretch) => {
      if ("row" in stretch || stretch.stored.length === 0 || stretch.logged.length === 0) return stretch;
      const parts: Stretch[] = [];
      let [i, j] = [0, 0];
      for (const [left, right] of [...pair(stretch.stored, stretch.logged), [Infinity, Infinity] as const]) {
        if (left > i || right > j)
          parts.push({ stored: stretch.stored.slice(i, left), logged: stretch.logged.slice(j, right) });
        if (left < Infinity) parts.push({ row: rowOf(stretch.stored[left], stretch.logged[right], isExact) });
        [i, j] = [left + 1, right + 1];
      }
      return parts;
    });
  }
  return stretches.flatMap((stretch): Row | Row[] =>
    "row" in stretch
      ? stretch.row
      : [...stretch.stored.map((line) => ({ stored: line })), ...stretch.logged.map((line) => ({ logged: line }))],
  );
}

/** The same when order does not count. The rows follow the file, and events that it lacks come last. */
export function alignInAnyOrder(stored: readonly StoredLine[], logged: readonly LoggedLine[]): Row[] {
  const rows = new Map<StoredLine, Row>(stored.map((line) => [line, { stored: line }]));
  const unpaired = new Set(logged);
  const applyPairing = (pair: Pairing, isExact: boolean): void => {
    const left = stored.filter((line) => !rows.get(line)?.logged);
    const right = [...unpaired];
    for (const [i, j] of pair(left, right)) {
      rows.set(left[i] as StoredLine, rowOf(left[i], right[j], isExact));
      unpaired.delete(right[j] as LoggedLine);
    }
  };
  applyPairing((left, right) => pairOccurrences(...identities(left, right)), true);
  applyPairing((left, right) => pairOccurrences(messagesOf(left), messagesOf(right)), false);
  return [...rows.values(), ...[...unpaired].map((line) => ({ logged: line }))];
}
