// Class-preserving copies of values, for slf4t's other packages. Not public: it may change in any release.

export { isPlainData, sizeOf, snapshot } from "./snapshot.js";
