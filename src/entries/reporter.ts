// One class serves both hosts: each calls only its own methods.
import { type Audit, type AuditOptions, createAudit, type TestFile } from '../audit'

export type { AuditOptions, Finding, Site } from '../audit'

interface JestFile {
  readonly testFilePath: string
  readonly testExecError?: unknown
  readonly numPassingTests: number
  readonly numFailingTests: number
}

interface Vitest {
  readonly config: { readonly root: string }
  readonly logger: { log(text: string): void }
}

interface VitestFile {
  readonly moduleId: string
  readonly task?: { readonly meta?: object }
  readonly project: { readonly config: { readonly browser?: { readonly enabled?: boolean } } }
  errors(): readonly unknown[]
  readonly children: { allTests(): Iterable<{ result(): { readonly state: string } }> }
}

function jestFile({ testFilePath: path, testExecError, numPassingTests, numFailingTests }: JestFile): TestFile {
  return { path, state: testExecError ? 'broken' : numPassingTests + numFailingTests > 0 ? 'ran' : 'skipped' }
}

function vitestFile(file: VitestFile): TestFile {
  const path = file.moduleId
  const states = Array.from(file.children.allTests(), (test) => test.result().state)
  if (states.length === 0 || states.includes('pending') || file.errors().length > 0) return { path, state: 'broken' }
  const typesOnly = 'typecheck' in (file.task?.meta ?? {})
  return { path, state: typesOnly || states.every((state) => state === 'skipped') ? 'skipped' : 'ran' }
}

/** Finds the tests that cannot fail, or that fail too easily. List it as `'expect-approx/reporter'` in `reporters`. */
export default class AuditReporter {
  readonly #audit: Audit
  readonly #jestRoot: string | undefined
  #vitest: Vitest | undefined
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

  onInit(vitest: Vitest): void {
    this.#vitest = vitest
  }

  onTestRunStart(): void {
    this.#audit.start()
  }

  onTestRunEnd(files: readonly VitestFile[]): void {
    const { config, logger } = this.#vitest as Vitest
    const inBrowser = files.some(({ project }) => project.config.browser?.enabled)
    const { text, failed } = this.#audit.finish({
      root: config.root,
      files: files.map(vitestFile),
      cure: inBrowser
        ? 'Browser mode cannot be audited.'
        : "The set-up entry is missing: add 'expect-approx/vitest' to `setupFiles`.",
    })
    logger.log(`${text}\n`)
    if (failed) process.exitCode = 1
  }
}
