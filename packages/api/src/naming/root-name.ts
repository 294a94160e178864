/** The name of the root logger. */
export const ROOT_NAME = "ROOT";
