import { describeKey, describeValue } from "./describe-value.js";
import type { Step } from "./matcher-protocol.js";

/** A path as code would spell it: `card.last4`, `items[0]`, `headers["x-id"]`, `byId.get(7)`. */
export function formatPath(steps: readonly Step[]): string {
  return steps.map(formatStep).join("").replace(/^\./, "");
}

function formatStep(step: Step): string {
  if (typeof step === "number") return `[${step}]`;
  if (typeof step === "object") return `.get(${describeValue(step.mapKey)})`;
  const key = describeKey(step);
  return typeof step === "symbol" ? key : key === step ? `.${key}` : `[${key}]`;
}
