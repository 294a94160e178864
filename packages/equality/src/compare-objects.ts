import { bytesOf, isObject, type Kind, messageOf, readProperty, typeNameOf } from "@slf4t/values";
import { contrast } from "./contrast.js";
import { describeValue, isIndex } from "./describe-value.js";
import type { Judge } from "./judge.js";
import type { Step } from "./matcher-protocol.js";
import { hasPrivateFields, stateByGetters } from "./private-state.js";
import { isReadBack } from "./read-back.js";
import {
  comparedKeys,
  comparesItself,
  haveSameType,
  isMock,
  isRecord,
  jsonOf,
  methodOf,
  shapeOf,
  unbox,
} from "./shape.js";
import { entriesOf, isOrderIgnored, itemsOf } from "./unordered.js";

/** Compares two distinct objects by the rule for their kind. */
export function compareObjects(expected: object, actual: object, judge: Judge): boolean {
  const kind = shapeOf(expected);
  const verdict = decideByType(expected, actual, kind, judge);
  if (verdict !== undefined) return verdict;
  const isContentEqual = compareContent(expected, actual, kind, judge);
  if (!isContentEqual && !judge.isListing) return false;
  return (
    compareProperties(expected, actual, kind, judge) && isContentEqual && compareHidden(expected, actual, kind, judge)
  );
}

/** `undefined` where the classes agree, and leave the verdict to content and properties. */
function decideByType(expected: object, actual: object, kind: Kind, judge: Judge): boolean | undefined {
  if (kind !== shapeOf(actual) || (kind !== "opaque" && !areOfOneType(expected, actual, kind, judge))) {
    return judge.differ(expected, actual, () => contrastTypes(expected, actual));
  }
  if (kind !== "bytes" && comparesItself(expected)) return askOwnEquality(expected, actual, judge);
  return kind === "opaque" ? compareHidden(expected, actual, kind, judge) : undefined;
}

function areOfOneType(expected: object, actual: object, kind: Kind, { rules }: Judge): boolean {
  return (
    haveSameType(expected, actual) || (!!rules.isLogged && kind === "Object" && isRecord(expected) && isRecord(actual))
  );
}

/** Compares the state that properties do not show: by `toJSON`, or an error's by its getters, or else by identity. */
function compareHidden(expected: object, actual: object, kind: Kind, judge: Judge): boolean {
  if (kind !== "opaque" && kind !== "Object" && kind !== "Error") return true;
  const isPrivate = kind === "opaque" || hasPrivateFields(expected) || isMock(expected) || isMock(actual);
  // An error's toJSON tends to hold its stack, and one from a line has nothing but what was written.
  if (kind === "Error" && (!isPrivate || isReadBack(actual))) return true;
  const stateOf = (value: object): unknown =>
    kind === "Error" ? (stateByGetters(value) ?? withoutStack(jsonOf(value))) : jsonOf(value);
  const [wanted, found] = [stateOf(expected), stateOf(actual)];
  if (wanted !== undefined && found !== undefined) return judge.compare(wanted, found);
  const explain = (): string => `${contrast(expected, actual)} (its state is private, so identity counts)`;
  return !isPrivate || judge.differ(expected, actual, explain);
}

function withoutStack(json: unknown): unknown {
  return isObject(json) ? { ...json, stack: undefined } : json;
}

function contrastTypes(expected: object, actual: object): string {
  const [wanted, found] = [describeValue(expected), describeValue(actual)];
  const isReadable = shapeOf(expected) !== "opaque" && shapeOf(actual) !== "opaque";
  const isNamesake =
    isReadable &&
    Object.getPrototypeOf(expected) &&
    Object.getPrototypeOf(actual) &&
    typeNameOf(expected) === typeNameOf(actual);
  return `expected ${wanted}, got ${found}${isNamesake || wanted === found ? " (of a different class)" : ""}`;
}

/** Only `true` from `equals`, or 0 from `compareTo`, means equal: a query builder's `equals` returns the builder. */
function askOwnEquality(expected: object, actual: object, judge: Judge): boolean {
  const because = (reason: string) => (): string => `${contrast(expected, actual)} (${reason})`;
  try {
    const equals = methodOf(expected, "equals");
    const isEqual = equals ? equals(actual) === true : methodOf(expected, "compareTo")?.(actual) === 0;
    return isEqual || judge.differ(expected, actual, because("by its own comparison"));
  } catch (thrown) {
    return judge.cannotTell(expected, actual, because(`its own comparison threw: ${messageOf(thrown)}`));
  }
}

function compareContent(expected: object, actual: object, kind: Kind, judge: Judge): boolean {
  switch (kind) {
    case "Date":
    case "boxed": {
      const [wanted, found] = [unbox(expected), unbox(actual)];
      return wanted === found || Object.is(wanted, found) || judge.differ(expected, actual);
    }
    case "RegExp":
    case "URL":
      return judge.test(String(expected), String(actual)) || judge.compare(String(expected), String(actual));
    case "bytes":
      return compareBytes(expected, actual, judge);
    case "Array":
      return !isOrderIgnored(expected, judge) || judge.compareUnordered(itemsOf(expected), itemsOf(actual));
    case "Set":
      return judge.compareUnordered([...(expected as Set<unknown>)], [...(actual as Set<unknown>)]);
    case "Headers":
    case "URLSearchParams":
      return judge.compareUnordered(entriesOf(expected as URLSearchParams), entriesOf(actual as URLSearchParams));
    case "Map":
      return compareMaps(expected as Map<unknown, unknown>, actual as Map<unknown, unknown>, judge);
    default:
      return true;
  }
}

/** Typed arrays go by their elements, so that NaN equals NaN and 0 equals -0 there too. */
function compareBytes(expected: object, actual: object, judge: Judge): boolean {
  const elementsOf = (value: object): Uint8Array => ("length" in value ? (value as Uint8Array) : bytesOf(value));
  const [wanted, found] = [elementsOf(expected), elementsOf(actual)];
  if (wanted.length !== found.length) return judge.differ(wanted.length, found.length, undefined, "length");
  const at = wanted.findIndex((item, index) => item !== found[index] && !Object.is(item, found[index]));
  return at < 0 || judge.differ(wanted[at], found[at], undefined, at);
}

function compareMaps(expected: Map<unknown, unknown>, actual: Map<unknown, unknown>, judge: Judge): boolean {
  let isEqual = true;
  for (const [key, wanted] of expected) {
    if (isObject(key)) continue;
    const step = { mapKey: key };
    if (!(actual.has(key) ? judge.compare(wanted, actual.get(key), step) : judge.compareMissing(wanted, step))) {
      if (!judge.isListing) return false;
      isEqual = false;
    }
  }
  // Keys that are objects compare deeply, so their entries must be paired. A matcher among them may take any key.
  const wantedRest = entriesOf(expected).filter(([key]) => isObject(key));
  const foundRest = entriesOf(actual).filter(([key]) => isObject(key) || !expected.has(key));
  if (wantedRest.length > 0) return judge.compareUnordered(wantedRest, foundRest) && isEqual;
  for (const [key, found] of foundRest) isEqual = judge.compareExtra(found, { mapKey: key }) && isEqual;
  return isEqual;
}

function keysLeft(value: object, kind: Kind, areItemsCompared: boolean): (string | symbol)[] {
  const keys = comparedKeys(value, kind);
  return areItemsCompared ? keys.filter((key) => !isIndex(key)) : keys;
}

function compareProperties(expected: object, actual: object, kind: Kind, judge: Judge): boolean {
  const stepTo = (key: string | symbol): Step => (kind === "Array" && isIndex(key) ? Number(key) : key);
  const areItemsCompared = kind === "Array" && isOrderIgnored(expected, judge);
  const unmet = new Set(keysLeft(actual, kind, areItemsCompared));
  let isEqual = true;
  for (const key of keysLeft(expected, kind, areItemsCompared)) {
    // A line may hold the class of an error and not its name.
    if (key === "name" && kind === "Error" && isReadBack(actual) && unmet.delete(key)) continue;
    const wanted = readProperty(expected, key);
    const isSame = unmet.delete(key)
      ? judge.compare(wanted, readProperty(actual, key), stepTo(key))
      : judge.compareMissing(wanted, stepTo(key));
    if (!isSame && !judge.isListing) return false;
    isEqual &&= isSame;
  }
  for (const key of unmet) isEqual = judge.compareExtra(readProperty(actual, key), stepTo(key)) && isEqual;
  if (!isEqual || kind !== "Array" || areItemsCompared) return isEqual;
  // Holes, and matchers that are content with a missing item, leave only the length to tell.
  const [wanted, found] = [(expected as unknown[]).length, (actual as unknown[]).length];
  return wanted === found || judge.differ(wanted, found, undefined, "length");
}
