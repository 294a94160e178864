import { insideError } from "./secrets.js";
import { BASIC_RULES, type ValueRules } from "./value-rules.js";

/** The rules of a provider that was given no options. A spread would keep bundlers from dropping them. */
export const DEFAULT_RULES: ValueRules = /* @__PURE__ */ Object.assign({ insideError }, BASIC_RULES);
