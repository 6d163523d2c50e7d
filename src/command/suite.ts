// Runs the project's suite in a process of its own, and gathers what the workers measured.
import { type Batch, Channel, type Measurements, mergeBatches, node, PLAN_VARIABLE, plainPath } from '../audit'
import { inert, plural } from '../base'
import { AUDIT_VARIABLE } from '../hosts'
import { CommandError } from './arguments'
import { FILES, type Miss, type Plan, PROGRESS_MARK, type Sent, testOf } from './plan'
import { argumentsFor, type Runner } from './runner'

export interface Outcome {
  readonly name: string
  readonly error: string | undefined
}

export interface Results {
  readonly root: string
  readonly measured: Measurements
  /** By `testOf`. */
  readonly tests: Map<string, Outcome>
  readonly misses: Miss[]
  /** The tests in which Math was moved, for each file whose worker had moved it at all. */
  readonly moved: Map<string, readonly string[]>
}

const KEPT_OUTPUT = 3000

/** Files outside node_modules, which Vitest runs for each test file, even in a worker that is not isolated. */
function setUpFiles(dist: string): Record<string, string> {
  const [worker, reporter] = ['worker', 'reporter'].map((name) => JSON.stringify(`${dist}/command-${name}.cjs`))
  const load = `import { createRequire } from 'module'\nconst load = createRequire(${worker})`
  return {
    [FILES.drift]: `jest.requireActual(${worker}).startDrift()`,
    [FILES.jest]: `jest.requireActual(${worker}).startJest(require('@jest/globals'))`,
    [FILES.vitest]: `import * as vitest from 'vitest'\n${load}\nload(${worker}).startVitest(vitest)`,
    'reporter.mjs': `${load}\nexport default load(${reporter}).CommandReporter`,
  }
}

export function showProgress(text: string): void {
  if (process.stderr.isTTY) process.stderr.write(`\r\u001b[K${text}`)
}

export class Suite {
  private readonly batches = new Channel<Batch>(AUDIT_VARIABLE)
  private readonly records = new Channel<Sent>(PLAN_VARIABLE)
  private pid: number | undefined

  /** `dist` is the folder of the built package. */
  constructor(
    private readonly runner: Runner,
    private readonly given: readonly string[],
    private readonly dist: string,
  ) {}

  /** With no `files`, it runs all that the user's arguments select. `label` is for the progress. */
  async run(label: string, plan: Plan, files: Iterable<string> = []): Promise<Results> {
    this.batches.open()
    this.records.open()
    const folder = this.records.path
    for (const [name, text] of Object.entries({ ...setUpFiles(this.dist), [FILES.plan]: JSON.stringify(plan) }))
      node('fs').writeFileSync(`${folder}/${name}`, text)
    const args = argumentsFor(this.runner, `${folder}/reporter.mjs`, this.given, [...new Set(files)])
    const output = await this.start(label, args)
    const [batches, records] = [this.batches.close(), this.records.close()]
    const end = records.find((record) => record.end)?.end
    if (end?.inBrowser) throw new CommandError('Browser mode cannot be audited. Choose other projects after --.')
    // Later runs have only the files that matter, and an edit may break them all.
    if (!end || (!plan.failed && !end.files.some(({ state }) => state === 'ran')))
      throw this.failure(
        end?.files
          .flatMap(({ tests }) => tests?.[0].error ?? [])
          .at(0)
          ?.slice(0, KEPT_OUTPUT) ?? output,
      )

    const tests = new Map<string, Outcome>()
    for (const { path, tests: outcomes = [] } of end.files) {
      for (const { key, name, error } of outcomes) {
        // Tests may share a name, and projects a file.
        const test = testOf(plainPath(path), key)
        tests.set(test, { name, error: error ?? tests.get(test)?.error })
      }
    }
    const moved = new Map<string, readonly string[]>()
    for (const { moved: sent } of records)
      if (sent) moved.set(sent.testFile, [...(moved.get(sent.testFile) ?? []), ...sent.tests])
    const misses = records.flatMap(({ miss }) => miss ?? [])
    return { root: end.root, measured: mergeBatches(batches, end.files), tests, misses, moved }
  }

  /** Gives the end of what the runner printed. */
  private start(label: string, args: string[]): Promise<string> {
    // In a group of its own, the runner can be stopped together with its workers.
    const detached = process.platform !== 'win32'
    const child = node('child_process').spawn(process.execPath, args, { stdio: ['ignore', 'pipe', 'pipe'], detached })
    this.pid = child.pid
    let output = ''
    let done = 0
    showProgress(label)
    for (const stream of [child.stdout, child.stderr]) {
      stream.setEncoding('utf8').on('data', (text: string) => {
        const parts = text.split(PROGRESS_MARK)
        output = (output + parts.join('')).slice(-KEPT_OUTPUT)
        done += parts.length - 1
        if (parts.length > 1) showProgress(`${label}: ${plural(done, 'file')}`)
      })
    }
    return new Promise((resolve, reject) => {
      // A process that a test left behind would hold the pipes open.
      child.on('error', reject).on('exit', () => this.stop())
      child.on('close', () => resolve(output))
    })
  }

  stop(): void {
    const { pid } = this
    this.pid = undefined
    try {
      if (pid) process.kill(process.platform === 'win32' ? pid : -pid, 'SIGKILL')
    } catch {
      // Nothing of it is left.
    }
  }

  private failure(output: string): CommandError {
    const { name, script } = this.runner
    const lines = node('util').stripVTControlCharacters(output).trim().split(/\r?\n/)
    const said = lines.map((line) => `  ${inert(line, 200)}`.trimEnd()).join('\n')
    const needs =
      script && /[=\s]/.test(script) ? `\n\nThe project's test script is: ${inert(script, 200)}\n${NEEDS}` : ''
    return new CommandError(`${name} ran no test.${said && `\n\n${said}`}${needs}`)
  }
}

const NEEDS = 'If the suite needs its arguments, give them after --, and set its variables.'
