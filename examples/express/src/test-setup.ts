import { setTestLogDefaults } from "slf4t/testlog";
import { createProvider } from "./logging.js";

setTestLogDefaults({
  strict: true,
  // Tests see the lines that production would write, with its level and its redaction.
  through: (output) => createProvider({ output }),
  // A test fails if the API key or a customer's address is anywhere in them.
  forbid: [{ text: "k-93f2" }, { text: "ann@" }],
});
