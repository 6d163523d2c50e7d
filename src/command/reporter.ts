// Runs in the runner's main process. It adds our set-up to the project's, and sends how each test ended.
import { send } from '../audit'
import {
  addToJest,
  addToVitest,
  type JestFile,
  type JestTest,
  jestFile,
  ranInBrowser,
  type VitestFile,
  type VitestRun,
  vitestFile,
} from '../hosts/audit'
import { PROGRESS_MARK, planFolder, RUN_FILES, type RunEnd, type Sent } from './plan'

const sendEnd = (end: RunEnd): void => send<Sent>(planFolder(), { end })

/** One class serves both hosts: each calls only its own methods. */
export class CommandReporter {
  private root: string

  constructor(jestConfig?: { rootDir?: string }) {
    this.root = jestConfig?.rootDir ?? ''
  }

  onTestFileStart(test: JestTest): void {
    addToJest(test, `${planFolder()}/${RUN_FILES.drift}`, `${planFolder()}/${RUN_FILES.jest}`)
  }

  onTestFileResult(): void {
    process.stdout.write(PROGRESS_MARK)
  }

  onRunComplete(_contexts: unknown, { testResults }: { testResults: readonly JestFile[] }): void {
    sendEnd({ root: this.root, files: testResults.map(jestFile), inBrowser: false })
  }

  onInit(vitest: VitestRun): void {
    this.root = vitest.config.root
    addToVitest(vitest, planFolder(), RUN_FILES.vitest)
  }

  onTestModuleEnd(): void {
    process.stdout.write(PROGRESS_MARK)
  }

  onTestRunEnd(files: readonly VitestFile[], errors: readonly { message?: string }[]): void {
    for (const { message } of errors) process.stderr.write(`${message}\n`)
    sendEnd({ root: this.root, files: files.map(vitestFile), inBrowser: files.some(ranInBrowser) })
  }
}
