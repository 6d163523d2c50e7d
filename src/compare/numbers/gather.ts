// The audit needs no paths, so single numbers that follow each other under one rule share a run.
// A run for each would take hundreds of bytes, and a list of records has millions.
import { type Findings, Run } from '../../findings'
import type { Context } from '../../options'
import { peakOf } from './peak'

class Gathered extends Run {
  override received: number[] = []
  override expected: number[] = []
}

// Records whose fields have bounds of their own take turns among a few rules.
const LOOK_BACK = 8

function runFor(findings: Findings, context: Context): Gathered {
  const { runs = [] } = findings
  const peak = peakOf(context)
  for (let i = runs.length - 1; i >= Math.max(runs.length - LOOK_BACK, 0); i--) {
    const run = runs[i]
    if (run instanceof Gathered && run.rule === context.rule && run.peak === peak) return run
  }
  const run = new Gathered('number', context.rule, undefined)
  run.peak = peak
  findings.list(run)
  return run
}

export function gather(findings: Findings, received: number, expected: number, context: Context): void {
  const run = runFor(findings, context)
  run.received.push(received)
  run.expected.push(context.negated ? -expected : expected)
  run.length++
}
