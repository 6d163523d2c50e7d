// Runs the project's suite in a process of its own, and gathers what the workers measured.
import { type Batch, Channel, type Measurements, namesText, node, PLAN_VARIABLE } from '../audit'
import { inert } from '../base'
import { AUDIT_VARIABLE } from '../hosts'
import { CommandError } from './arguments'
import { assertionKey, type MissRecord, type Plan, RUN_FILES, type Sent } from './plan'
import { KEPT_OUTPUT, runNode } from './process'
import { newFailures, type Results, resultsOf } from './results'
import { argumentsFor, type Runner } from './runner'

/** A run after the plain one. */
export interface Rerun {
  readonly measured: Measurements
  /** What did not fail in the plain run, by test. */
  readonly failures: Map<string, MissRecord[]>
  /** The tests in which Math was moved, for each file whose worker had moved it at all. */
  readonly moved: Map<string, readonly string[]>
}

// Under drift, a loop that waits for the last bit may never end. So a later run gets this long, beside the first.
const PATIENCE = { times: 20, ms: 30_000 }
// Windows allows a command line of 32,767 characters. Past this many, the whole suite runs.
const MAX_NAMES = 25_000
const NEEDS = 'If the suite needs its arguments, give them after --, and set its variables.'

/** Files outside node_modules, which Vitest runs for each test file, even in a worker that is not isolated. */
function setUpFiles(dist: string): Record<string, string> {
  const [worker, reporter] = ['worker', 'reporter'].map((name) => JSON.stringify(`${dist}/command-${name}.cjs`))
  const load = `import { createRequire } from 'module'\nconst load = createRequire(${worker})`
  const loadInJest = `const globals = require('@jest/globals')\nglobals.jest.requireActual(${worker})`
  return {
    [RUN_FILES.drift]: `${loadInJest}.startDrift()`,
    [RUN_FILES.jest]: `${loadInJest}.startJest(globals)`,
    [RUN_FILES.processor]: 'module.exports = (results) => results',
    [RUN_FILES.vitest]: `import * as vitest from 'vitest'\n${load}\nload(${worker}).startVitest(vitest)`,
    [RUN_FILES.reporter]: `${load}\nexport default load(${reporter}).CommandReporter`,
  }
}

function endless(batches: readonly Batch[], limitMs: number): CommandError {
  const last = new Map(batches.map(({ testFile, event }) => [testFile, event]))
  const running = [...last].flatMap(([file, event]) => (event === 'begin' ? [node('path').relative('.', file)] : []))
  const lead = `A later run did not end within ${Math.round(limitMs / 1000)} s. A loop may never end when Math moves by its last bit.`
  const cure = 'Mend it, leave its file out after --, or use --no-drift.'
  return new CommandError([lead, namesText('These files had not ended:', running), cure].filter(Boolean).join('\n'))
}

export class Suite {
  private readonly batches = new Channel<Batch>(AUDIT_VARIABLE)
  private readonly records = new Channel<Sent>(PLAN_VARIABLE)
  private plain: Results | undefined
  private limitMs: number | undefined

  /** `dist` is the folder of the built package. */
  constructor(
    private readonly runner: Runner,
    private readonly given: readonly string[],
    private readonly dist: string,
  ) {}

  async runPlain(): Promise<Results> {
    const began = performance.now()
    this.plain = (await this.run('Running the suite', { direction: 0 }, [])).results
    this.limitMs = PATIENCE.ms + PATIENCE.times * (performance.now() - began)
    return this.plain
  }

  /** With no `files`, it runs all that the user's arguments select. `label` is for the progress. */
  async rerun(label: string, drift: Omit<Plan, 'failed'>, files: readonly string[] = []): Promise<Rerun> {
    const plain = this.plain as Results
    const plan = { ...drift, failed: plain.misses.map(assertionKey) }
    const { results, records } = await this.run(label, plan, [...new Set(files)])
    const moved: Rerun['moved'] = new Map()
    for (const { testFile, tests } of records.flatMap((record) => record.moved ?? []))
      moved.set(testFile, [...(moved.get(testFile) ?? []), ...tests])
    return { measured: results.measured, failures: newFailures(plain, results), moved }
  }

  private async run(label: string, plan: Plan, files: string[]): Promise<{ results: Results; records: Sent[] }> {
    this.batches.open()
    this.records.open()
    const folder = this.records.path
    for (const [name, text] of Object.entries({ ...setUpFiles(this.dist), [RUN_FILES.plan]: JSON.stringify(plan) }))
      node('fs').writeFileSync(`${folder}/${name}`, text)
    const named = files.join().length > MAX_NAMES ? [] : files
    const output = await runNode(argumentsFor(this.runner, folder, this.given, named), label, this.limitMs)
    const [batches, records] = [this.batches.close(), this.records.close()]
    if (output === undefined) throw endless(batches, this.limitMs as number)
    const end = records.find((record) => record.end)?.end
    if (!end) throw this.failure(this.plain ? 'stopped in the middle of a later run' : 'ran no test', output)
    if (end.inBrowser) throw new CommandError('Browser mode cannot be audited. Choose other projects after --.')
    // Later runs have only the files that matter, and an edit may break them all.
    if (!this.plain && !end.files.some(({ state }) => state === 'ran')) {
      const [error] = end.files.flatMap(({ tests }) => tests?.[0].error ?? [])
      throw this.failure('ran no test', error?.slice(0, KEPT_OUTPUT) ?? output)
    }
    const misses = records.flatMap(({ miss }) => miss ?? [])
    return { results: resultsOf(end, batches, misses), records }
  }

  private failure(what: string, output: string): CommandError {
    const { name, script } = this.runner
    const lines = node('util').stripVTControlCharacters(output).trim().split(/\r?\n/)
    const said = lines.map((line) => `  ${inert(line, 200)}`.trimEnd()).join('\n')
    const needs =
      script && /[=\s]/.test(script) ? `\n\nThe project's test script is: ${inert(script, 200)}\n${NEEDS}` : ''
    return new CommandError(`${name} ${what}.${said && `\n\n${said}`}${needs}`)
  }
}
