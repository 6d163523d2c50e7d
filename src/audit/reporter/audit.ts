// The reporter's side of the audit, the same for both hosts.
import { badType, mention } from '../../base'
import { AUDIT_VARIABLE, type TestFile } from '../../hosts'
import { checkChoice, checkKeys } from '../../tolerance'
import { Channel, node } from '../channel'
import type { Batch } from '../lines'
import { mergeBatches } from './measurements'
import { AuditReport } from './report'
import type { Finding } from './sites'
import { unseenText } from './text'

// Vitest's types take no interface as a reporter's options.
export type AuditOptions = {
  /** Findings that make the run exit 1. So does a test file that was not measured. Default: none. */
  failOn?: readonly Finding[] | undefined
  /** Where to write every line as JSON, relative to the root. Default: nowhere. */
  outputFile?: string | undefined
}

export interface SuiteRun {
  readonly root: string
  readonly files: readonly TestFile[]
  /** What to tell the user about a file that ran and sent no results. */
  readonly cure: string
}

export interface Audit {
  start(): void
  finish(run: SuiteRun): { text: string; failed: boolean }
}

function checkFinding(name: unknown): Finding {
  if (name === 'brittle' || name === 'unstable')
    throw badType(`only the command finds ${name} lines. Run npx expect-approx audit --fail-on ${name}.`)
  return checkChoice('failOn', name, ['blind', 'loose', 'tight', 'vacuous'])
}

function checkOptions(options: unknown): AuditOptions {
  const { failOn = [], outputFile } = checkKeys(options, ['failOn', 'outputFile'], 'the reporter')
  if (!Array.isArray(failOn)) throw badType(`\`failOn\` must be a list such as ['blind'], but was ${mention(failOn)}.`)
  if (outputFile !== undefined && (typeof outputFile !== 'string' || outputFile === ''))
    throw badType(`\`outputFile\` must be a path, but was ${mention(outputFile)}.`)
  return { failOn: failOn.map(checkFinding), outputFile }
}

export function createAudit(given: unknown): Audit {
  const options = checkOptions(given)
  const channel = new Channel<Batch>(AUDIT_VARIABLE)
  return { start: () => channel.open(), finish: (run) => conclude(channel.close(), run, options) }
}

function conclude(batches: readonly Batch[], run: SuiteRun, options: AuditOptions): ReturnType<Audit['finish']> {
  const { failOn = [], outputFile } = options
  const report = new AuditReport(mergeBatches(batches, run.files), run.root)
  const failing = report.failing(failOn)
  const unproven = failOn.length > 0 && report.unmeasured.length > 0
  const unwritten = outputFile && report.write(node('path').resolve(run.root, outputFile.replace(/^<rootDir>/, '.')))
  const failures = [
    unwritten && `The run fails, because \`outputFile\` could not be written: ${unwritten}`,
    failing && `The run fails on \`failOn\`: ${failing}.`,
    !failing && unproven && 'The run fails, because `failOn` cannot vouch for what was not measured.',
  ].filter(Boolean)
  const paragraphs = report.paragraphs({ all: false, rest: '`outputFile`' }, run.cure)
  const text = [...paragraphs, batches.length > 0 && unseenText(false), ...failures].filter(Boolean).join('\n\n')
  return { text, failed: failures.length > 0 }
}
