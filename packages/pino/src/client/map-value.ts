import { filtered } from "@slf4t/api";
import { createLazyEvaluator, deferText, isDeferred, isDeferredText } from "@slf4t/values";

/** Applies `map` to `value` now, or to a deferred value's result when the provider computes it. */
export function mapValue(value: unknown, map: (value: unknown) => unknown): unknown {
  if (!isDeferred(value)) return map(value);
  // Only the provider knows how to redact the objects in formatted text.
  if (isDeferredText(value)) return deferText(([text], resolve, rules) => map(resolve(text, rules)) as string, [value]);
  return filtered((event) => {
    const result = createLazyEvaluator(event)(value);
    return result === undefined ? undefined : mapValue(result, map);
  });
}
