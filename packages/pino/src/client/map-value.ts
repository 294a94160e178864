import { filtered } from "@slf4t/api";
import { createLazyEvaluator, deferText, isDeferred, isDeferredText } from "@slf4t/values";

/** `map` of what `value` stands for: at once, or for one that is deferred, when the provider works it out. */
export function mapValue(value: unknown, map: (value: unknown) => unknown): unknown {
  if (!isDeferred(value)) return map(value);
  // Only the provider knows what to hide of the objects in a text.
  if (isDeferredText(value)) return deferText(([text], resolve, rules) => map(resolve(text, rules)) as string, [value]);
  return filtered((event) => {
    const settled = createLazyEvaluator(event)(value);
    return settled === undefined ? undefined : mapValue(settled, map);
  });
}
