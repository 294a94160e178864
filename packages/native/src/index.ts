export type { Formatter } from "./format/formatter.js";
export type { TextOptions } from "./format/text.js";
export { exitOnFatal } from "./interceptors/exit-on-fatal.js";
export type { Interceptor } from "./interceptors/interceptor.js";
export { NativeProvider } from "./native-provider.js";
export type { NativeOptions, OutputOptions } from "./options.js";
