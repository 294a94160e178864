// Checks of options, for slf4t's other packages. Not public: it may change in any release.

export {
  checkChoice,
  checkFunction,
  checkInteger,
  checkOptionKeys,
  invalidOption,
} from "../../options/check-options.js";
export { VALUE_KEYS } from "../../provider/value-options.js";
