// The command line.
import { type Finding, node } from '../audit'
import { inert } from '../base'

const FINDINGS = ['blind', 'loose', 'tight', 'vacuous', 'brittle', 'unstable']

export const HELP = `Usage: expect-approx audit [options] [-- arguments for Jest or Vitest]

Runs the project's tests, as they are and twice with the last bit of Math moved,
and names the assertions that cannot fail, or that fail too easily.

  --fix             tighten the bounds of blind and loose lines, and check them
  --fail-on LIST    exit 1 on these findings, such as blind,brittle
  --json FILE       write every measured line to this file
  --all             print every finding
  --no-drift        skip the two runs in which Math is moved
  --runner NAME     jest or vitest, where the project has both

Findings:
  blind     would pass if every received number were 0
  loose     uses under a thousandth of its tolerance
  tight     uses over 80% of it
  vacuous   compares nothing but NaN with NaN
  brittle   fails when Math moves, by no more than rounding
  unstable  fails when Math moves, by more than that

A comment // expect-approx-ignore takes a line out. Only --fix changes a file.
Exit code 2: the suite could not be run or, under --fail-on, not all measured.`

/** What keeps the command from doing its work. Its message is all that the user needs. */
export class CommandError extends Error {}

export interface Arguments {
  readonly fix: boolean
  readonly failOn: Finding[]
  readonly json: string | undefined
  readonly all: boolean
  readonly drift: boolean
  readonly runner: string | undefined
  readonly forRunner: string[]
}

const OPTIONS = {
  fix: { type: 'boolean', default: false },
  'fail-on': { type: 'string', multiple: true },
  json: { type: 'string' },
  all: { type: 'boolean', default: false },
  'no-drift': { type: 'boolean', default: false },
  runner: { type: 'string' },
  help: { type: 'boolean', short: 'h' },
} as const

function refuse(problem: string): never {
  throw new CommandError(`${inert(problem, 300)}\nSee expect-approx audit --help.`)
}

function parse(args: string[]) {
  try {
    return node('util').parseArgs({ args, options: OPTIONS, allowPositionals: true })
  } catch (error) {
    // Node goes on to suggest `--` for positional arguments, which here is for those of the runner.
    const problem = (error as Error).message.split(/\.\s/)[0]
    return refuse(`${problem}.${problem.startsWith('Unknown') ? ' Arguments for the runner go after --.' : ''}`)
  }
}

/** In Jest, `--json` is a switch, and a path after it chooses a test file. */
function wouldBeLost(file: string): boolean {
  const { existsSync, readFileSync, statSync } = node('fs')
  if (!existsSync(file)) return false
  // A pipe or a terminal holds nothing, and reading it would wait.
  if (!statSync(file).isFile()) return statSync(file).isDirectory()
  try {
    const text = readFileSync(file, 'utf8').trim()
    if (text === '') return false
    const { version, sites } = JSON.parse(text)
    return version !== 1 || !Array.isArray(sites)
  } catch {
    return true
  }
}

/** Undefined if help is asked for. */
export function readArguments(args: readonly string[]): Arguments | undefined {
  const end = args.includes('--') ? args.indexOf('--') : args.length
  const { values, positionals } = parse(args.slice(0, end))
  if (values.help) return undefined
  const [command, extra] = positionals
  if (command !== 'audit')
    refuse(`${command ? `There is no command '${command}'` : 'No command was given'}: try audit.`)
  if (extra !== undefined) refuse(`Arguments for the runner go after --, as in: audit -- ${extra}`)
  const { fix, json, all, runner, 'no-drift': noDrift } = values
  const failOn = (values['fail-on'] ?? []).flatMap((list) => list.split(',')).map((name) => name.trim())
  for (const name of failOn) {
    if (!FINDINGS.includes(name)) refuse(`--fail-on takes ${FINDINGS.join(', ')}, but was given '${name}'.`)
    if (noDrift && /brittle|unstable/.test(name)) refuse(`--fail-on ${name} needs the runs that --no-drift skips.`)
  }
  if (runner !== undefined && runner !== 'jest' && runner !== 'vitest')
    refuse(`--runner takes jest or vitest, but was given '${runner}'.`)
  if (json === '') refuse('--json takes the name of a file.')
  if (json && wouldBeLost(json))
    refuse(`--json would replace '${json}', which is no earlier report. Tests to run go after --.`)
  return { fix, json, all, runner, drift: !noDrift, failOn: failOn as Finding[], forRunner: args.slice(end + 1) }
}
