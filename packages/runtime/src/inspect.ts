/** The method by which an object tells `util.inspect` and the console how to show it. */
export const INSPECT = Symbol.for("nodejs.util.inspect.custom");
