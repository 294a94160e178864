import { defineValue, isClassKey, isError, isObject, Secrets } from "@slf4t/values";
import { isPlainData, snapshot } from "@slf4t/values/snapshot";

// pino's `redact` masks a property and leaves the message that quotes it. These apply slf4t's rule for quotes to it too.

/** What pino's redaction has changed or removed from `before` to `after`. Both are an error as plain data. */
export function secretsBetween(before: unknown, after: unknown): Secrets {
  const secrets = new Secrets();
  const compare = (open: unknown, hidden: unknown): void => {
    if (isObject(open) && isObject(hidden)) {
      for (const [key, item] of Object.entries(open)) {
        if (!("stack" in open && isClassKey(key))) compare(item, hidden[key as keyof object]);
      }
    } else if (open !== hidden && isObject(open) && "stack" in open) secrets.findInError(open, true);
    else if (open !== hidden) secrets.add(open);
  };
  compare(before, after);
  return secrets;
}

/** `after`, which pino's redaction made of the plain data `before`, with the quotes masked in each error in it. */
export function maskQuotesInErrors(before: unknown, after: unknown): unknown {
  if (!isObject(before) || !isObject(after)) return after;
  if ("message" in before && "stack" in before) return maskQuotes(after, secretsBetween(before, after));
  for (const [key, item] of Object.entries(after)) {
    if (isObject(item)) defineValue(after, key, maskQuotesInErrors(before[key as keyof object], item), true);
  }
  return after;
}

/** A copy of an error, real or plain, with `secrets` masked in every text. Without secrets, it is the error itself. */
export function maskQuotes(error: unknown, secrets: Secrets): unknown {
  if (secrets.isEmpty || !isObject(error)) return error;
  return snapshot(error, {
    resolve: (value) => (typeof value === "string" ? secrets.mask(value) : value),
    keep: (source) => !isError(source) && !isPlainData(source),
  });
}
