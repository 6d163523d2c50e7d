// What each host tells a reporter about a test file.

export interface TestOutcome {
  /** The same in every run, and the same as a matcher is told. Empty for what runs outside any test. */
  readonly key: string
  readonly name: string
  /** The message and the stack, if it failed. */
  readonly error: string | undefined
}

export interface TestFile {
  readonly path: string
  /** `ran` if some test ran and the file came to its end, and `broken` if it did not load or its worker died. */
  readonly state: 'ran' | 'skipped' | 'broken'
  /** Names a project whose files share workers, and so may all rely on a set-up that only the first one ran. */
  readonly sharesWorkers?: string | undefined
  readonly tests?: readonly TestOutcome[]
}

interface Thrown {
  readonly message?: string
  readonly stack?: string
  /** Vitest's frames, mapped to the source. */
  readonly stacks?: readonly { file: string; line: number; column: number }[]
}

export interface JestFile {
  readonly testFilePath: string
  readonly testExecError?: Thrown
  readonly testResults: readonly { fullName: string; status: string; failureMessages: readonly string[] }[]
}

interface VitestTest {
  readonly id: string
  readonly fullName: string
  result(): { readonly state: string; readonly errors?: readonly Thrown[] }
}

export interface VitestFile {
  readonly moduleId: string
  readonly task?: { readonly meta?: object }
  readonly project: {
    readonly name: string
    readonly config: { isolate?: boolean; poolOptions?: object; browser?: { enabled?: boolean } }
  }
  errors(): readonly Thrown[]
  readonly children: { allTests(): Iterable<VitestTest>; allSuites(): Iterable<{ errors(): readonly Thrown[] }> }
}

function errorText({ message, stack, stacks }: Thrown = {}): string {
  const frames = stacks?.map(({ file, line, column }) => `at ${file}:${line}:${column}`) ?? [stack]
  return [message, ...frames].join('\n')
}

const outsideTests = (error: Thrown | undefined): TestOutcome => ({
  key: '',
  name: '',
  error: error && errorText(error),
})

export function jestFile({ testFilePath: path, testExecError, testResults }: JestFile): TestFile {
  const tests = testResults
    .filter(({ status }) => status === 'passed' || status === 'failed')
    .map(({ fullName: name, status, failureMessages }) => {
      return { key: name, name, error: status === 'failed' ? failureMessages.join('\n') : undefined }
    })
  const state = testExecError ? 'broken' : tests.length > 0 ? 'ran' : 'skipped'
  return { path, state, tests: [outsideTests(testExecError), ...tests] }
}

export function vitestFile(file: VitestFile): TestFile {
  const all = Array.from(file.children.allTests(), (test) => ({ test, ...test.result() }))
  const tests = all
    .filter(({ state }) => state === 'passed' || state === 'failed')
    .map(({ test, state, errors }) => {
      return { key: test.id, name: test.fullName, error: state === 'failed' ? errorText(errors?.[0]) : undefined }
    })
  // Vitest 4 fails a file for these in a run that may not write, as the command's are.
  const own = file.errors().filter(({ message }) => !message?.startsWith('Obsolete snapshots found'))
  const errors = [...own, ...Array.from(file.children.allSuites(), (suite) => suite.errors()).flat()]
  const broken = own.length > 0 || all.some(({ state }) => state === 'pending')
  const typesOnly = 'typecheck' in (file.task?.meta ?? {})
  const { name, config } = file.project
  // Vitest 3 has the option for each pool too.
  const shared = [config, ...Object.values(config.poolOptions ?? {})].some((options) => options?.isolate === false)
  return {
    path: file.moduleId,
    state: broken ? 'broken' : typesOnly || tests.length === 0 ? 'skipped' : 'ran',
    sharesWorkers: shared ? name : undefined,
    tests: [outsideTests(errors[0]), ...tests],
  }
}

export const ranInBrowser = ({ project }: VitestFile): boolean => project.config.browser?.enabled === true
