/** The command names the plan of a run here, and the host and its workers inherit it. */
export const PLAN_VARIABLE = 'EXPECT_APPROX_PLAN'

/** The command started this run, so nothing may be written into the project. */
export function isCommandRun(): boolean {
  return Boolean(globalThis.process?.env?.[PLAN_VARIABLE])
}
