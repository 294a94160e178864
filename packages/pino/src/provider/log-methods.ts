import { isObject } from "@slf4t/values";
import { derive, type PinoInstance, type PinoLogMethod, type PinoSettings, settingOf } from "../pino-instance.js";

/** pino's own method for each of its levels, whatever level it is set to. To be called on a logger derived from it. */
export function logMethodsOf(pino: PinoInstance): Record<string, PinoLogMethod> {
  const hooks = settingOf(pino, "hooks");
  const maker = derive(pino, { levelComp: () => true, hooks: hooks.logMethod ? acceptingEitherOrder(hooks) : hooks });
  // Setting the level makes the methods anew, and would tell the user's listeners.
  return Object.assign(maker, { emit() {}, level: "silent" }) as unknown as Record<string, PinoLogMethod>;
}

/** A common hook lets callers put the message first, by swapping the two. It must not undo an order that was right. */
function acceptingEitherOrder(hooks: PinoSettings["hooks"]): PinoSettings["hooks"] {
  return {
    ...hooks,
    logMethod(args, method, level) {
      function inPinosOrder(this: PinoInstance, ...given: unknown[]): void {
        const [first, second, ...rest] = given;
        method.apply(this, typeof first === "string" && isObject(second) ? [second, first, ...rest] : given);
      }
      hooks.logMethod?.call(this, args, inPinosOrder, level);
    },
  };
}
