import type { LogEvent } from "@slf4t/api";
import { ownOriginOf } from "@slf4t/api/internal/events";
import { type DeferredText, isDeferredText, isObject, type LazyEvaluator, resolverOf, TEXT } from "@slf4t/values";
import { copyValue } from "./copy-value.js";

/** What a text was made of: a format and its arguments, or parts that stand side by side. */
export interface TextSource {
  readonly isFormat: boolean;
  readonly args: readonly ({ readonly value: unknown } | TextSource)[];
}

/** Text may be among its own arguments. */
const MAX_NESTING = 8;

function copySource(text: DeferredText, evaluate: LazyEvaluator, isFormat: boolean, depth = 0): TextSource {
  const args = text[TEXT].args.flatMap((arg): TextSource["args"] => {
    const value = evaluate(arg);
    if (value === undefined && arg !== undefined && !isFormat) return [];
    const isNested = isDeferredText(value) && depth < MAX_NESTING;
    return [
      isNested ? copySource(value, evaluate, true, depth + 1) : { value: copyValue(value, resolverOf(evaluate)) },
    ];
  });
  return { isFormat, args };
}

function holdsObjects({ args }: TextSource): boolean {
  return args.some((arg) => ("args" in arg ? holdsObjects(arg) : isObject(arg.value)));
}

/** A copy of the arguments of formatted text, if objects are among them. */
export function sourceOfText(text: DeferredText, evaluate: LazyEvaluator, isFormat = true): TextSource | undefined {
  const source = copySource(text, evaluate, isFormat);
  return holdsObjects(source) ? source : undefined;
}

/** The same for an event's message. */
export function sourceOfMessage(event: LogEvent): TextSource | undefined {
  const origin = ownOriginOf(event);
  return origin && sourceOfText(origin.source, origin.settle, false);
}
