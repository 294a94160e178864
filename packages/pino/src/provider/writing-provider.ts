import type { Provider } from "@slf4t/api";
import { sharedSlot } from "@slf4t/api/internal";

/** The PinoProvider that is in the middle of a write, by which a `pinoDestination` sees that it would close a loop. */
export const writing: { provider: Provider | undefined } = /* @__PURE__ */ sharedSlot("pino", () => ({
  provider: undefined,
}));
