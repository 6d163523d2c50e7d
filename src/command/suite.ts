// Runs the project's suite in a process of its own, and gathers what the workers measured.
import {
  type Batch,
  Channel,
  type Measurements,
  mergeBatches,
  namesText,
  node,
  PLAN_VARIABLE,
  plainPath,
} from '../audit'
import { inert } from '../base'
import { AUDIT_VARIABLE } from '../hosts'
import { CommandError } from './arguments'
import { FILES, type Miss, type Plan, type Sent, testOf } from './plan'
import { KEPT_OUTPUT, runNode } from './process'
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
    [FILES.drift]: `${loadInJest}.startDrift()`,
    [FILES.jest]: `${loadInJest}.startJest(globals)`,
    [FILES.processor]: 'module.exports = (results) => results',
    [FILES.vitest]: `import * as vitest from 'vitest'\n${load}\nload(${worker}).startVitest(vitest)`,
    [FILES.reporter]: `${load}\nexport default load(${reporter}).CommandReporter`,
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
  private limitMs: number | undefined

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
    const distinct = [...new Set(files)]
    const named = distinct.join().length > MAX_NAMES ? [] : distinct
    const began = performance.now()
    const output = await runNode(argumentsFor(this.runner, folder, this.given, named), label, this.limitMs)
    this.limitMs ??= PATIENCE.ms + PATIENCE.times * (performance.now() - began)
    const [batches, records] = [this.batches.close(), this.records.close()]
    if (output === undefined) throw endless(batches, this.limitMs)
    const end = records.find((record) => record.end)?.end
    if (!end) throw this.failure(plan.failed ? 'stopped in the middle of a later run' : 'ran no test', output)
    if (end.inBrowser) throw new CommandError('Browser mode cannot be audited. Choose other projects after --.')
    // Later runs have only the files that matter, and an edit may break them all.
    if (!plan.failed && !end.files.some(({ state }) => state === 'ran')) {
      const [error] = end.files.flatMap(({ tests }) => tests?.[0].error ?? [])
      throw this.failure('ran no test', error?.slice(0, KEPT_OUTPUT) ?? output)
    }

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

  private failure(what: string, output: string): CommandError {
    const { name, script } = this.runner
    const lines = node('util').stripVTControlCharacters(output).trim().split(/\r?\n/)
    const said = lines.map((line) => `  ${inert(line, 200)}`.trimEnd()).join('\n')
    const needs =
      script && /[=\s]/.test(script) ? `\n\nThe project's test script is: ${inert(script, 200)}\n${NEEDS}` : ''
    return new CommandError(`${name} ${what}.${said && `\n\n${said}`}${needs}`)
  }
}
