/** Under the smallest size limit, so that no text that is made here would have been cut. */
const MAX_LENGTH = 1000;

/**
 * `util.format(...args)` if each argument is a string or a number with its verb, `%s` or `%d`, or else `undefined`. Such
 * text is the same under all rules, so `infof` can skip deferred text, which takes several times as long.
 */
export function fillPrimitives(args: readonly unknown[]): string | undefined {
  const format = args[0];
  if (typeof format !== "string") return undefined;
  let text = "";
  let done = 0;
  for (let used = 1; used < args.length; used++) {
    const at = format.indexOf("%", done);
    const arg = args[used];
    if (at < 0 || !needsNoFormatting(arg, format[at + 1])) return undefined;
    text += format.slice(done, at) + arg;
    done = at + 2;
  }
  if (format.includes("%", done)) return undefined;
  text += format.slice(done);
  return text.length + format.length < MAX_LENGTH ? text : undefined;
}

function needsNoFormatting(arg: unknown, verb: string | undefined): boolean {
  if (typeof arg === "number") return (verb === "d" || verb === "s") && !Object.is(arg, -0);
  return verb === "s" && (typeof arg === "string" || typeof arg === "boolean");
}
