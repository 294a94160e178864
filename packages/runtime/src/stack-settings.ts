/** Runs `capture` with some of `Error`'s stack-trace settings replaced, then puts each back exactly as it was. */
export function withStackSettings<Result>(settings: Record<string, unknown>, capture: () => Result): Result {
  const saved = Object.keys(settings).map((key) => [key, Object.getOwnPropertyDescriptor(Error, key)] as const);
  const target = Error as unknown as Record<string, unknown>;
  for (const [key, before] of saved) {
    // Bun sees only an assignment, but a program's accessor must not see one.
    if (before?.writable) target[key] = settings[key];
    else Reflect.defineProperty(Error, key, { value: settings[key], configurable: true, writable: true });
  }
  try {
    return capture();
  } finally {
    for (const [key, before] of saved) {
      if (before?.writable) target[key] = before.value;
      else if (before) Reflect.defineProperty(Error, key, before);
      else Reflect.deleteProperty(Error, key);
    }
  }
}
