import type { PinoSettings } from "../pino-instance.js";

type TimeFunction = PinoSettings["time"];

const toIso = (time: number): string => new Date(time).toISOString();

/** The formats that can be computed from a timestamp: pino's `epochTime` and `isoTime`. */
const TIME_FORMATS = [(time: number): string => JSON.stringify(time), (time: number): string => `"${toIso(time)}"`];

/** An event that is older than this was held back, as by a backlog. */
const FRESH_MS = 2;
/** How far from the clock a time may lie that counts whole seconds. */
const ROUNDING_MS = 1500;

/** A time function that writes what `time` does, for the time that `timeOfEvent` gives. */
export function eventTime(time: TimeFunction, timeOfEvent: () => number): TimeFunction {
  const before = Date.now();
  const sample = time();
  const after = Date.now();
  const [, head, stamp = ""] = /^(,"[^"]*":)(.*)$/.exec(sample) ?? [];
  const read = stamp.startsWith('"') ? Date.parse(stamp.slice(1, -1)) : Number(stamp);
  const format = read >= before && read <= after && TIME_FORMATS.find((each) => each(read) === stamp);
  if (format) return cachingLast((timestamp) => [head, format(timestamp)].join(""), timeOfEvent);
  return sample === "" ? time : () => setBack(time(), timeOfEvent());
}

/** Saves reading the clock a second time, and formatting the same millisecond again. */
function cachingLast(format: (timestamp: number) => string, timeOfEvent: () => number): TimeFunction {
  let last = Number.NaN;
  let text = "";
  return () => {
    const timestamp = timeOfEvent();
    if (timestamp !== last) text = format(timestamp);
    last = timestamp;
    return text;
  };
}

/** Replaces the current time in `text` with `timestamp`, if it is written as UTC or as a count since the epoch. */
function setBack(text: string, timestamp: number): string {
  const now = Date.now();
  if (Math.abs(now - timestamp) <= FRESH_MS) return text;
  const isNow = (time: number): boolean => Math.abs(time - now) <= ROUNDING_MS;
  return text.replace(
    /\d{4}-\d\d-\d\dT[\d:]{8}(\.\d+)?Z|\b(\d{10})(\.?\d*)/g,
    (stamp, fraction = "", seconds, rest) => {
      if (!isNow(seconds ? seconds * 1000 : Date.parse(stamp))) return stamp;
      const iso = toIso(timestamp);
      const digits = (length: number): string => iso.slice(-4, -1).padEnd(length, "0").slice(0, length);
      const like = (tail: string): string => tail.replace(/\d+/, (found) => digits(found.length));
      return seconds ? Math.floor(timestamp / 1000) + like(rest) : `${iso.slice(0, -5)}${like(fraction)}Z`;
    },
  );
}
