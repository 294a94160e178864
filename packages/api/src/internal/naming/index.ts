// Names of modules and places of calls, for slf4t's other packages. Not public: it may change in any release.

export { locationOfCall } from "../../naming/call-stack.js";
export { moduleNameOf } from "../../naming/module-name.js";
export { pathOfModule } from "../../naming/module-path.js";
export { findPackage } from "../../naming/package.js";
export { NAME_KEY, TAKES_NAME_KEY } from "../../naming/plugin-protocol.js";
