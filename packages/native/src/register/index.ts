import { getAllProviders, registerProvider } from "@slf4t/api";
import { providerFromEnvironment } from "../environment/provider-from-environment.js";

// This module runs again for each copy of the package, for ESM and CJS, and after a module cache is reset.
if (!getAllProviders().some(({ name }) => name === "native")) registerProvider(providerFromEnvironment());
