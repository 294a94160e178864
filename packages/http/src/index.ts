export { logFetch } from "./fetch/log-fetch.js";
export { logRequests, type RequestLogger } from "./node/log-requests.js";
export type { NodeRequest } from "./node/node-messages.js";
export type { RequestOptions } from "./request/options.js";
