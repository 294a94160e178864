// What a bundler's plugin writes into a call, and `getLoggerForCurrentModule` reads. A library may be published with
// such calls in it, so neither name can change.

/** The key of the argument that holds the module's logger name. */
export const NAME_KEY = "slf4tName";

/** A property of the function, which identifies it at run time if the plugin cannot at build time. */
export const TAKES_NAME_KEY = "takesSlf4tName";
