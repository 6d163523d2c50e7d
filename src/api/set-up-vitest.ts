// Vitest can only be imported, so the entry hands it to this function, which may be CommonJS.
import type * as Vitest from 'vitest'
import { auditVitest } from '../audit'
import { auditFolder, onVitestState, passTaskTo, wrapVitestMatchers } from '../hosts'
import { register } from './register'

export function setUpVitest({ afterAll, beforeAll, beforeEach, chai, expect }: typeof Vitest): void {
  register(expect, [beforeAll, beforeEach, onVitestState], () => wrapVitestMatchers(chai))
  for (const name of ['toMatchSnapshotApprox', 'toMatchFileApprox']) passTaskTo(chai, name)
  if (auditFolder()) auditVitest(expect, afterAll, chai)
}
