import type { Caller } from "@slf4t/api/spi";

/** The caller of an event that no line of the program has logged. It is never on the stack, so there is no location. */
export const NO_CALLER: Caller = () => {};
