import type { Findings, Path } from '../../findings'
import type { Context } from '../../options'
import { peakOf } from './peak'

export function gather(findings: Findings, received: number, expected: number, context: Context, path?: Path): void {
  findings.listed().addNumber(path, received, context.negated ? -expected : expected, context.rule, peakOf(context))
}
