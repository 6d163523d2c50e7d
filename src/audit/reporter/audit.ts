// The reporter's side of the audit, the same for both hosts.
import { badType, mention } from '../../base'
import { AUDIT_VARIABLE } from '../../hosts'
import type { TestFile } from '../../hosts/audit'
import { checkChoice, checkKeys } from '../../options'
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

export interface Audit {
  start(): void
  /** `cure` is what to tell the user about a file that ran and sent no results. */
  finish(run: { root: string; files: readonly TestFile[]; cure: string }): { text: string; failed: boolean }
}

function checkFinding(name: unknown): Finding {
  if (name === 'brittle' || name === 'unstable')
    throw badType(`only the command finds ${name} lines. Run npx expect-approx audit --fail-on ${name}.`)
  return checkChoice('failOn', name, ['blind', 'loose', 'tight', 'vacuous'])
}

function checkOptions(options: unknown): AuditOptions & { failOn: Finding[] } {
  const { failOn = [], outputFile } = checkKeys(options, ['failOn', 'outputFile'], 'the reporter')
  if (!Array.isArray(failOn)) throw badType(`\`failOn\` must be a list such as ['blind'], but was ${mention(failOn)}.`)
  if (outputFile !== undefined && (typeof outputFile !== 'string' || outputFile === ''))
    throw badType(`\`outputFile\` must be a path, but was ${mention(outputFile)}.`)
  return { failOn: failOn.map(checkFinding), outputFile }
}

export function createAudit(given: unknown): Audit {
  const { failOn, outputFile } = checkOptions(given)
  const channel = new Channel<Batch>(AUDIT_VARIABLE)
  return {
    start: () => channel.open(),
    finish({ root, files, cure }) {
      const measured = mergeBatches(channel.close(), files)
      const report = new AuditReport(measured, root)
      const failing = report.failing(failOn)
      const unproven = !failing && failOn.length > 0 && report.unmeasured.length > 0
      const unwritten = outputFile && report.write(node('path').resolve(root, outputFile.replace(/^<rootDir>/, '.')))
      const failures = [
        unwritten && `The run fails, because \`outputFile\` could not be written: ${unwritten}`,
        failing && `The run fails on \`failOn\`: ${failing}.`,
        unproven && 'The run fails, because `failOn` cannot vouch for what was not measured.',
      ].filter(Boolean)
      const paragraphs = report.paragraphs({ all: false, rest: '`outputFile`' }, cure)
      const text = [...paragraphs, !measured.isEmpty && unseenText(false), ...failures].filter(Boolean).join('\n\n')
      return { text, failed: failures.length > 0 }
    },
  }
}
