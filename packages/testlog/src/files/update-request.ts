/** Whether the run was asked to update its truth files and baselines, with `UPDATE_LOGS`. */
export function isUpdateAsked(): boolean {
  return /^(1|true)$/i.test(globalThis.process?.env.UPDATE_LOGS?.trim() ?? "");
}
