export { contains, empty, length, notEmpty, partial, regex, unordered } from "./content.js";
export { absent, allOf, anyOf, anything, equal, not } from "./logic.js";
export { between, closeTo, gt, gte, lt, lte, withinPercent } from "./ordering.js";
export { instanceOf, satisfies } from "./predicates.js";
