// One class serves both hosts: each calls only its own methods.
import { type Audit, type AuditOptions, createAudit } from '../audit'
import { type JestFile, jestFile, ranInBrowser, type VitestFile, type VitestRun, vitestFile } from '../hosts/audit'

export type { AuditOptions, Finding, Site } from '../audit'

const NO_VITEST_ENTRY = "The set-up entry is missing: add 'expect-approx/vitest' to `setupFiles`."
const MERGED = 'Merged reports hold no measurements: give the reporter to the run of each shard.'

/** Finds the tests that cannot fail, or that fail too easily. List it as `'expect-approx/reporter'` in `reporters`. */
export default class AuditReporter {
  readonly #audit: Audit
  readonly #jestRoot: string | undefined
  #vitest: VitestRun | undefined
  #error: Error | undefined

  /** As Vitest calls it. */
  constructor(options?: AuditOptions)
  /** As Jest calls it. */
  constructor(globalConfig: { rootDir: string }, options: AuditOptions | undefined, context?: unknown)
  constructor(...args: unknown[]) {
    const inJest = args.length > 1
    this.#jestRoot = inJest ? (args[0] as { rootDir: string }).rootDir : undefined
    this.#audit = createAudit(args[inJest ? 1 : 0])
  }

  onRunStart(): void {
    this.#audit.start()
  }

  onRunComplete(_contexts: unknown, results: { readonly testResults: readonly JestFile[] }): void {
    const { text, failed } = this.#audit.finish({
      root: this.#jestRoot ?? process.cwd(),
      files: results.testResults.map(jestFile),
      cure: "The set-up entry is missing: add 'expect-approx/jest' to `setupFilesAfterEnv`.",
    })
    // Like Jest's own reporters, which leave stdout to `--json`.
    process.stderr.write(`\n${text}\n\n`)
    this.#error = failed ? new Error('The expect-approx audit failed.') : undefined
  }

  getLastError(): Error | undefined {
    return this.#error
  }

  onInit(vitest: object): void {
    this.#vitest = vitest as VitestRun
  }

  onTestRunStart(): void {
    this.#audit.start()
  }

  onTestRunEnd(modules: readonly object[]): void {
    const files = modules as VitestFile[]
    const { config, logger } = this.#vitest as VitestRun
    const { text, failed } = this.#audit.finish({
      root: config.root,
      files: files.map(vitestFile),
      cure: config.mergeReports
        ? MERGED
        : files.some(ranInBrowser)
          ? 'Browser mode cannot be audited.'
          : NO_VITEST_ENTRY,
    })
    logger.log(`${text}\n`)
    if (failed) process.exitCode = 1
  }
}
