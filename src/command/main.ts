// The command, from its arguments to its exit code.
import { namesText, node, Report, unseenText } from '../audit'
import { type Arguments, CommandError, HELP, readArguments } from './arguments'
import { runDrifted } from './drifted'
import { Fixer } from './fix'
import { showProgress } from './process'
import { findRunner } from './runner'
import { Suite } from './suite'
import { entryText, fixText, testName } from './summary'

const SIGNALS = { SIGHUP: 129, SIGINT: 130, SIGTERM: 143 }
const NO_SET_UP = 'The runner did not load the set-up file that the command gave it.'

async function audit({ fix, failOn, json, all, drift, ...given }: Arguments, dist: string): Promise<number> {
  const runner = findRunner(given.runner, process.cwd())
  const suite = new Suite(runner, given.forRunner, dist)
  let fixer: Fixer | undefined
  for (const [signal, code] of Object.entries(SIGNALS)) process.on(signal, () => process.exit(code))
  process.on('exit', (code) => {
    const outcome = fixer?.undo()
    showProgress('')
    if (code > 128) process.stderr.write(`expect-approx: interrupted.${fix && outcome ? ` ${outcome}` : ''}\n`)
  })

  const plain = await suite.run('Running the suite', { direction: 0 })
  if (plain.measured.isEmpty) throw new CommandError(`Nothing was measured. ${NO_SET_UP}`)
  const drifted = drift ? await runDrifted(suite, plain) : undefined
  const measured = { ...plain.measured, lines: drifted?.lines ?? plain.measured.lines }
  const report = new Report(measured, plain.root, drifted?.findings)
  fixer = new Fixer(report, plain)
  if (fix) await fixer.run(suite, drift, drifted?.tests ?? [])

  // From here on, an interrupt has nothing to take back.
  const fixed = fixText(fixer, fix)
  fixer = undefined

  const failed = [...plain.tests].flatMap(([test, { error }]) => (error === undefined ? [] : [test]))
  const listed = failed.filter((test) => !measured.broken.some((file) => test.startsWith(`${file}\0`)))
  const failing = report.failing(failOn)
  const unproven =
    failOn.length > 0 && (report.unmeasured.length > 0 || (!failing && failed.length + (drifted?.slow.length ?? 0) > 0))
  const tests = (heading: string, those: string[] = []): string =>
    namesText(
      heading,
      those.map((test) => testName(test, plain, report)),
      all,
    )
  const paragraphs = [
    ...report.paragraphs({ all, rest: '--all' }, NO_SET_UP),
    tests('These tests already fail without drift, so drift says nothing about them:', listed),
    tests('These tests fail only now and then, so they have no finding from drift:', drifted?.flaky),
    tests('These tests ran out of time under drift, which slows Math down:', drifted?.slow),
    unseenText(drift),
    measured.hasEntry ? '' : entryText(report, runner.name),
    ...fixed,
    failing && `--fail-on: ${failing}.`,
    unproven && '--fail-on cannot vouch for what failed or was not measured.',
  ]
  showProgress('')
  process.stdout.write(`${paragraphs.filter(Boolean).join('\n\n')}\n`)
  const unwritten = json && report.write(node('path').resolve(json))
  if (unwritten) throw new CommandError(`--json could not be written: ${unwritten}`)
  return unproven ? 2 : failing ? 1 : 0
}

/** `dist` is the folder of the built package. Returns the exit code. */
export async function main(args: readonly string[], dist: string): Promise<number> {
  try {
    const given = readArguments(args)
    if (given) return await audit(given, dist)
    process.stdout.write(`${HELP}\n`)
    return 0
  } catch (error) {
    showProgress('')
    // Exit code 1 is for findings alone.
    process.stderr.write(`expect-approx: ${error instanceof CommandError ? error.message : (error as Error).stack}\n`)
    return 2
  }
}
