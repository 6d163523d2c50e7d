// The command, from its arguments to its exit code.
import { AuditReport, node, unseenText } from '../audit'
import { type Arguments, CommandError, HELP, readArguments } from './arguments'
import { runDrifted } from './drifted'
import { Fixer } from './fix'
import { showProgress } from './process'
import { failedTests } from './results'
import { findRunner } from './runner'
import { Suite } from './suite'
import { entryText, fixText, testsText } from './summary'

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

  const plain = await suite.runPlain()
  if (plain.measured.isEmpty) throw new CommandError(`Nothing was measured. ${NO_SET_UP}`)
  const drifted = drift ? await runDrifted(suite, plain) : undefined
  const measured = { ...plain.measured, lines: drifted?.lines ?? plain.measured.lines }
  const report = new AuditReport(measured, plain.root, drifted?.findings)
  fixer = new Fixer(report, plain)
  if (fix) await fixer.run(suite, drift, drifted?.tests ?? [])

  // From here on, an interrupt has nothing to take back.
  const fixed = fixText(fixer, fix)
  fixer = undefined

  const failing = report.failing(failOn)
  const someFailed = failedTests(plain).length > 0 || Boolean(drifted?.slow.length)
  const unproven = failOn.length > 0 && (report.unmeasured.length > 0 || (someFailed && !failing))
  const paragraphs = [
    ...report.paragraphs({ all, rest: '--all' }, NO_SET_UP),
    ...testsText(report, plain, drifted, all),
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
