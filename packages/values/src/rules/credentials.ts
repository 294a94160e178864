import { readProperty } from "../objects/threw.js";
import { both, forAllText, MASK, type Redaction, type ValueRules } from "./value-rules.js";

// Libraries put credentials into their errors unasked, so these are masked there with no configuration.

const CREDENTIAL_KEY = /^((proxy-)?authorization|(set-)?cookie|password)$/i;
/** Where HTTP clients keep a request's body, its login, and the agents that hold TLS keys and other requests. */
const PRIVATE_IN_REQUEST = /^(body|data|json|form|auth|https|(https?A|a)gent)$/;
const HTTP_METHOD = /^(GET|HEAD|POST|PUT|PATCH|DELETE|OPTIONS)$/i;
/** From `://user:` to the last `@` of the host part. Digits before a query are a port. */
const URL_PASSWORD = /(:\/\/[^\s/?#:"]*:)(?!\d+[?#])[^\s/"]+@/g;

export function maskUrlPasswords(text: string): string {
  return text.includes("@") ? text.replace(URL_PASSWORD, `$1${MASK}@`) : text;
}

/** The built-in rules for the inside of an error. */
export const IN_ERROR: Redaction = (key, owner) => {
  if (typeof key !== "string") return IN_ERROR;
  if (CREDENTIAL_KEY.test(key)) return /^pass/i.test(key) ? PASSWORD : CREDENTIAL;
  return (PRIVATE_IN_REQUEST.test(key) && !!owner && isRequest(owner)) || IN_ERROR;
};
Object.assign(IN_ERROR, { text: maskUrlPasswords, isInError: true });

/** The redaction for the properties in an error's `record`, if `outer` is that of the error's own position. */
export function redactionInError(rules: ValueRules, outer: Redaction | undefined, record: object): Redaction {
  return rules.insideError?.(outer, record) ?? both(outer, IN_ERROR);
}

const CREDENTIAL = /* @__PURE__ */ forAllText((text) => text && MASK);

/** Masks text, also in a list. A record is left alone, as it is likely what a validator says of a password. */
const PASSWORD: Redaction = (key, owner) => (typeof key === "number" ? PASSWORD : IN_ERROR(key, owner));
Object.assign(PASSWORD, { text: CREDENTIAL.text, isInError: true });

/** An object with a status is a response, whose body is worth keeping. But body-parser's errors hold the request's body. */
function isRequest(owner: object): boolean {
  const type = readProperty(owner, "type");
  if (type === "entity.parse.failed" || type === "entity.verify.failed") return true;
  const method = readProperty(owner, "method");
  return typeof method === "string" && HTTP_METHOD.test(method) && !("status" in owner || "statusCode" in owner);
}
