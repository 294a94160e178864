import type { Matcher } from "@slf4t/api/equality";
import { STANDARD_LEVELS } from "@slf4t/api/spi";
import { kindOfValue } from "@slf4t/values";
import { checkArgument, defineMatcher, wrongType } from "./define-matcher.js";

/** Numbers and BigInts compare with each other, and Dates with Dates. */
type Quantity = number | bigint | Date;

/** A quantity, or the name of a level. */
export type Bound = Quantity | "trace" | "debug" | "info" | "warn" | "error" | "fatal";

type Amount = number | bigint;

function isDate(value: unknown): value is Date {
  return kindOfValue(value) === "Date";
}

function isAmount(value: unknown): value is Amount {
  return typeof value === "number" || typeof value === "bigint";
}

function amountOf(name: string, bound: Bound): Amount {
  const amount = isDate(bound) ? bound.getTime() : typeof bound === "string" ? STANDARD_LEVELS[bound] : bound;
  checkArgument(
    name,
    isAmount(amount) && !Number.isNaN(amount),
    bound,
    "a number, a BigInt, a valid Date or a level's name",
  );
  return amount as Amount;
}

/** A matcher for quantities of the same sort as its first argument. */
function measuring(name: string, args: readonly unknown[], test: (amount: Amount) => boolean): Matcher {
  const isForDates = isDate(args[0]);
  return defineMatcher(name, args, (actual) => {
    if (isForDates) return isDate(actual) ? test(actual.getTime()) : wrongType("not a Date");
    return isAmount(actual) ? test(actual) : wrongType("not a number or a BigInt");
  });
}

function bounded(name: string, test: (amount: Amount, limit: Amount) => boolean): (bound: Bound) => Matcher {
  return (bound) => {
    const limit = amountOf(name, bound);
    return measuring(name, [bound], (amount) => test(amount, limit));
  };
}

export const lt = bounded("lt", (amount, limit) => amount < limit);
export const lte = bounded("lte", (amount, limit) => amount <= limit);
export const gt = bounded("gt", (amount, limit) => amount > limit);
export const gte = bounded("gte", (amount, limit) => amount >= limit);

export function between(low: Bound, high: Bound): Matcher {
  const [from, to] = [amountOf("between", low), amountOf("between", high)];
  checkArgument("between", isDate(low) === isDate(high), high, "two Dates or two numbers");
  checkArgument("between", from <= to, high, "an upper bound that is not below the lower one");
  return measuring("between", [low, high], (amount) => amount >= from && amount <= to);
}

/** Exact for whole amounts, as converting a BigInt to a number could lose the difference. */
function distance(a: Amount, b: Amount): Amount {
  const isWhole = (amount: Amount): boolean => typeof amount === "bigint" || Number.isInteger(amount);
  if (a === b) return 0;
  const difference = isWhole(a) && isWhole(b) ? BigInt(a) - BigInt(b) : Number(a) - Number(b);
  return difference < 0 ? -difference : difference;
}

/** Allows for floating-point error, so that 1.1 is within 0.1 of 1. */
function isWithin(amount: Amount, target: Amount, allowed: Amount): boolean {
  const apart = distance(amount, target);
  if (typeof apart === "bigint" || !Number.isFinite(apart) || Number(allowed) === 0) return apart <= allowed;
  return apart <= Number(allowed) + Number.EPSILON * Math.max(Math.abs(Number(amount)), Math.abs(Number(target)));
}

export function closeTo(target: Quantity, tolerance: number | bigint = 1e-9): Matcher {
  const middle = amountOf("closeTo", target);
  checkArgument("closeTo", isAmount(tolerance) && tolerance >= 0, tolerance, "a tolerance of 0 or more");
  return measuring("closeTo", [target, tolerance], (amount) => isWithin(amount, middle, tolerance));
}

export function withinPercent(target: Quantity, percent: number): Matcher {
  const middle = amountOf("withinPercent", target);
  checkArgument("withinPercent", typeof middle === "bigint" || Number.isFinite(middle), target, "a finite target");
  checkArgument("withinPercent", Number.isFinite(percent) && percent >= 0, percent, "a percentage of 0 or more");
  const size = distance(middle, 0);
  const allowed =
    size > Number.MAX_SAFE_INTEGER
      ? (BigInt(size) * BigInt(Math.round(percent * 1e12))) / 10n ** 14n
      : (Number(size) * percent) / 100;
  return measuring("withinPercent", [target, percent], (amount) => isWithin(amount, middle, allowed));
}
