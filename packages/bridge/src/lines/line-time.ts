/** The last millisecond that a Date can hold. */
const MAX_TIME = 8.64e15;

/**
 * The milliseconds since the epoch that a line's value stands for, if it is a time. A number's size tells its unit, which
 * holds for any time from 1973 to 5138. If the logger usually counts in `unit`, only ten digits are read otherwise: as
 * seconds since 2001, which pino's `unixTime` writes. Smaller numbers come from a fake clock that starts at zero.
 */
export function readTime(value: unknown, unit?: "ms"): number | undefined {
  const time = typeof value === "string" ? parseDate(value) : parseCount(value, unit);
  return Math.abs(time) <= MAX_TIME ? time : undefined;
}

/** `Date.parse` alone finds a date in nearly any text with a digit. */
function parseDate(text: string): number {
  return /^(\d{4}|[+-]\d{6})-\d\d-\d\d[T ]\d\d:\d\d/.test(text) ? Date.parse(text.replace(",", ".")) : Number.NaN;
}

function parseCount(value: unknown, unit?: "ms"): number {
  if (typeof value !== "number" && typeof value !== "bigint") return Number.NaN;
  const count = Number(value);
  const hasTenDigits = count >= 1e9 && count < 1e10;
  if (unit === "ms" && count <= MAX_TIME && !hasTenDigits) return Math.floor(count);
  // By way of whole microseconds, as a binary fraction may fall just short of its millisecond.
  if (count < 1e11) return Math.floor(Math.round(count * 1e6) / 1000);
  return Number(
    BigInt(typeof value === "bigint" ? value : Math.floor(count)) /
      (count < 1e14 ? 1n : count < 1e17 ? 1000n : 1_000_000n),
  );
}
