/** The reporter names its folder here, and the workers inherit it. */
export const AUDIT_VARIABLE = 'EXPECT_APPROX_AUDIT'

/** Where workers leave their results. Undefined without the reporter, and in a browser, which has no files. */
export function auditFolder(): string | undefined {
  const { process } = globalThis
  return (typeof process?.getBuiltinModule === 'function' && process.env[AUDIT_VARIABLE]) || undefined
}
