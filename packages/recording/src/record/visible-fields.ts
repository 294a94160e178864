import { Fields } from "@slf4t/api";
import { layerOf } from "@slf4t/api/internal/events";
import { runnerState } from "@slf4t/equality/internal";

// `Fields` keep their entries to themselves, so to a runner's `toEqual` any of them would equal `{}`.

/** Makes each entry an own property. One that is named like a member of `Fields` keeps the member's value. */
export function showFields(fields: Fields): void {
  const { pairs } = layerOf(fields);
  for (let at = 0; at < pairs.length; at += 2) {
    const key = pairs[at] as keyof Fields;
    if (key in fields) Object.defineProperty(fields, key, { value: fields[key], enumerable: true });
    else (fields as unknown as Record<string, unknown>)[key as string] = pairs[at + 1];
  }
}

interface TesterContext {
  equals(a: unknown, b: unknown, testers: unknown[]): boolean;
}

function compareFields(
  this: TesterContext | undefined,
  a: unknown,
  b: unknown,
  testers: unknown[],
): boolean | undefined {
  if (!(a instanceof Fields) && !(b instanceof Fields)) return undefined;
  const entriesOf = (value: unknown): unknown => (value instanceof Fields ? value.toObject() : value);
  return this?.equals?.(entriesOf(a), entriesOf(b), testers);
}

/** Has Jest and vitest compare `Fields` by their entries, whatever those are named and wherever the `Fields` are from. */
export function teachRunnerFields(): void {
  const testers = runnerState()?.customEqualityTesters;
  if (testers && !testers.includes(compareFields)) testers.push(compareFields);
}
