import { bytesOf, isObject, type Kind, messageOf, readProperty, typeNameOf } from "@slf4t/values";
import type { ComparisonContext } from "./comparison-context.js";
import { contrast } from "./contrast.js";
import { describeValue, isIndex } from "./describe-value.js";
import { isMatcher } from "./foreign-matchers.js";
import type { Step } from "./matcher-protocol.js";
import { isParsedError } from "./parsed-error.js";
import { hasPrivateFields, stateByGetters } from "./private-state.js";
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
export function compareObjects(expected: object, actual: object, context: ComparisonContext): boolean {
  const kind = shapeOf(expected);
  const verdict = decideByType(expected, actual, kind, context);
  if (verdict !== undefined) return verdict;
  const isContentEqual = compareContent(expected, actual, kind, context);
  if (!isContentEqual && !context.isListing) return false;
  return (
    compareProperties(expected, actual, kind, context) &&
    isContentEqual &&
    compareHidden(expected, actual, kind, context)
  );
}

/** Returns `undefined` if the classes agree, and the content and properties must decide. */
function decideByType(expected: object, actual: object, kind: Kind, context: ComparisonContext): boolean | undefined {
  if (kind !== shapeOf(actual) || (kind !== "opaque" && !areOfOneType(expected, actual, kind, context))) {
    return context.differ(expected, actual, () => contrastTypes(expected, actual));
  }
  if (kind !== "bytes" && comparesItself(expected)) return askOwnEquality(expected, actual, context);
  return kind === "opaque" ? compareHidden(expected, actual, kind, context) : undefined;
}

function areOfOneType(expected: object, actual: object, kind: Kind, { rules }: ComparisonContext): boolean {
  return (
    haveSameType(expected, actual) || (!!rules.isLogged && kind === "Object" && isRecord(expected) && isRecord(actual))
  );
}

/** Compares the state that properties do not show: by `toJSON`, or an error's by its getters, or else by identity. */
function compareHidden(expected: object, actual: object, kind: Kind, context: ComparisonContext): boolean {
  if (kind !== "opaque" && kind !== "Object" && kind !== "Error") return true;
  const isPrivate = kind === "opaque" || hasPrivateFields(expected) || isMock(expected) || isMock(actual);
  // An error's toJSON usually includes its stack, and an error parsed from a line has no private state.
  if (kind === "Error" && (!isPrivate || isParsedError(actual))) return true;
  const stateOf = (value: object): unknown =>
    kind === "Error" ? (stateByGetters(value) ?? withoutStack(jsonOf(value))) : jsonOf(value);
  const [wanted, found] = [stateOf(expected), stateOf(actual)];
  if (wanted !== undefined && found !== undefined) return context.compare(wanted, found);
  const explain = (): string => `${contrast(expected, actual)} (it has private state, so it equals only itself)`;
  return !isPrivate || context.differ(expected, actual, explain);
}

function withoutStack(json: unknown): unknown {
  return isObject(json) ? { ...json, stack: undefined } : json;
}

function contrastTypes(expected: object, actual: object): string {
  const [wanted, found] = [describeValue(expected), describeValue(actual)];
  const isReadable = shapeOf(expected) !== "opaque" && shapeOf(actual) !== "opaque";
  const hasSameName =
    isReadable &&
    Object.getPrototypeOf(expected) &&
    Object.getPrototypeOf(actual) &&
    typeNameOf(expected) === typeNameOf(actual);
  return `expected ${wanted}, got ${found}${hasSameName || wanted === found ? " (of a different class)" : ""}`;
}

/** Only `true` from `equals`, or 0 from `compareTo`, means equal: a query builder's `equals` returns the builder. */
function askOwnEquality(expected: object, actual: object, context: ComparisonContext): boolean {
  const because = (reason: string) => (): string => `${contrast(expected, actual)} (${reason})`;
  try {
    const equals = methodOf(expected, "equals");
    const isEqual = equals ? equals(actual) === true : methodOf(expected, "compareTo")?.(actual) === 0;
    return isEqual || context.differ(expected, actual, because("by its own equals or compareTo"));
  } catch (thrown) {
    return context.cannotTell(expected, actual, because(`its own equals or compareTo threw: ${messageOf(thrown)}`));
  }
}

function compareContent(expected: object, actual: object, kind: Kind, context: ComparisonContext): boolean {
  switch (kind) {
    case "Date":
    case "boxed": {
      const [wanted, found] = [unbox(expected), unbox(actual)];
      return wanted === found || Object.is(wanted, found) || context.differ(expected, actual);
    }
    case "RegExp":
    case "URL":
      return context.test(String(expected), String(actual)) || context.compare(String(expected), String(actual));
    case "bytes":
      return compareBytes(expected, actual, context);
    case "Array":
      return !isOrderIgnored(expected, context) || context.compareUnordered(itemsOf(expected), itemsOf(actual));
    case "Set":
      return context.compareUnordered([...(expected as Set<unknown>)], [...(actual as Set<unknown>)]);
    case "Headers":
    case "URLSearchParams":
      return context.compareUnordered(entriesOf(expected as URLSearchParams), entriesOf(actual as URLSearchParams));
    case "Map":
      return compareMaps(expected as Map<unknown, unknown>, actual as Map<unknown, unknown>, context);
    default:
      return true;
  }
}

/** Typed arrays go by their elements, so that NaN equals NaN and 0 equals -0 there too. */
function compareBytes(expected: object, actual: object, context: ComparisonContext): boolean {
  const elementsOf = (value: object): Uint8Array => ("length" in value ? (value as Uint8Array) : bytesOf(value));
  const [wanted, found] = [elementsOf(expected), elementsOf(actual)];
  if (wanted.length !== found.length) return context.differ(wanted.length, found.length, undefined, "length");
  const at = wanted.findIndex((item, index) => item !== found[index] && !Object.is(item, found[index]));
  return at < 0 || context.differ(wanted[at], found[at], undefined, at);
}

function compareMaps(
  expected: Map<unknown, unknown>,
  actual: Map<unknown, unknown>,
  context: ComparisonContext,
): boolean {
  let isEqual = true;
  for (const [key, wanted] of expected) {
    if (isObject(key)) continue;
    const step = { mapKey: key };
    if (!(actual.has(key) ? context.compare(wanted, actual.get(key), step) : context.compareMissing(wanted, step))) {
      if (!context.isListing) return false;
      isEqual = false;
    }
  }
  // Keys that are objects compare deeply, so their entries must be paired. A matcher among them may take any key.
  const wantedRest = entriesOf(expected).filter(([key]) => isObject(key));
  const foundRest = entriesOf(actual).filter(([key]) => isObject(key) || !expected.has(key));
  if (wantedRest.length > 0) return context.compareUnordered(wantedRest, foundRest) && isEqual;
  for (const [key, found] of foundRest) isEqual = context.compareExtra(found, { mapKey: key }) && isEqual;
  return isEqual;
}

function keysLeft(value: object, kind: Kind, areItemsCompared: boolean): (string | symbol)[] {
  const keys = comparedKeys(value, kind);
  return areItemsCompared ? keys.filter((key) => !isIndex(key)) : keys;
}

function compareProperties(expected: object, actual: object, kind: Kind, context: ComparisonContext): boolean {
  const stepTo = (key: string | symbol): Step => (kind === "Array" && isIndex(key) ? Number(key) : key);
  const areItemsCompared = kind === "Array" && isOrderIgnored(expected, context);
  const unmet = new Set(keysLeft(actual, kind, areItemsCompared));
  let isEqual = true;
  for (const key of keysLeft(expected, kind, areItemsCompared)) {
    // A line may hold the class of an error and not its name.
    if (key === "name" && kind === "Error" && isParsedError(actual) && unmet.delete(key)) continue;
    const wanted = readProperty(expected, key);
    const isSame = unmet.delete(key)
      ? context.compare(wanted, readProperty(actual, key), stepTo(key))
      : context.compareMissing(wanted, stepTo(key));
    if (!isSame && !context.isListing) return false;
    isEqual &&= isSame;
  }
  for (const key of unmet) isEqual = context.compareExtra(readProperty(actual, key), stepTo(key)) && isEqual;
  if (!isEqual || kind !== "Array" || areItemsCompared) return isEqual;
  // With holes, or matchers that accept a missing item, only the length differs.
  const [wanted, found] = [(expected as unknown[]).length, (actual as unknown[]).length];
  return wanted === found || context.differ(wanted, found, undefined, "length");
}

/** Whether a copy of `source` might not equal it, as it has state that a copy would lack. */
export function isComparedByReference(source: object, kind: Kind): boolean {
  if (kind === "bytes" || kind === "URL" || kind === "Headers" || kind === "URLSearchParams") return false;
  // A DOMException keeps its name, message and code where a copy could not have them.
  if (kind === "opaque" || (kind === "Error" && Symbol.toStringTag in source)) return true;
  return comparesItself(source) || isMatcher(source) || isMock(source) || hasPrivateFields(source);
}
