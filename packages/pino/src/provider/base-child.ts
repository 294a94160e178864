import { type PinoInstance, settingKey } from "../pino-instance.js";

/** A child of the user's logger that writes the data that it is given as it is, with the user's redaction. */
export function createBaseChild(pino: PinoInstance, messageKey: string, timeOfEvent: () => number): PinoInstance {
  const base = pino.child({}) as PinoInstance;
  const replace = <Setting>(name: string, change: (setting: Setting) => Setting): void => {
    const key = settingKey(pino, name);
    Reflect.set(base, key, change(Reflect.get(base, key)));
  };
  // The user's serializers run before the value rules, so pino must not run them, or its own, again.
  replace<Record<string, unknown>>("serializers", (all) => bare({ [messageKey]: all?.[messageKey] }));
  replace<object>("stringifiers", (all) => bare({ ...all }));
  replace<() => string>("time", (time) => (time?.name === "epochTime" ? epochTimeOf(timeOfEvent) : time));
  return base;
}

/** pino looks each key up in these, and would take `toString` for one. Made this way, they stay quick to search. */
function bare<Table extends object>(table: Table): Table {
  return Object.setPrototypeOf(table, null);
}

/** pino's default time, taken from the event, which saves reading the clock a second time. */
function epochTimeOf(timeOfEvent: () => number): () => string {
  let last = Number.NaN;
  let text = "";
  return () => {
    const time = timeOfEvent();
    if (time !== last) text = [',"time":', JSON.stringify(time)].join("");
    last = time;
    return text;
  };
}
