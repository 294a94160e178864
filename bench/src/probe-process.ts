import { PROBES } from "./probes/index.js";

// The process in which one probe runs. Its name and arguments come as JSON, and its result goes back as JSON. A probe
// that gives a function stays, and runs that for each message.
const [name, args]: [keyof typeof PROBES, unknown[]] = JSON.parse(process.argv[2]);
const result = await (PROBES[name] as (...args: unknown[]) => Promise<unknown>)(...args);
if (typeof result !== "function") console.log(JSON.stringify(result));
else {
  process.on("message", async () => process.send?.(await result()));
  process.send?.("ready");
}
