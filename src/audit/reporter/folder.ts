// The temporary folder through which workers send their results.
import { nodeModule } from '../../base'
import { AUDIT_VARIABLE } from '../../compare'
import type { Batch } from '../tally'

export function node<Name extends 'fs' | 'os' | 'path'>(name: Name): ReturnType<typeof nodeModule<Name>> {
  return nodeModule(name, 'the reporter needs Node.js.')
}

/** Its path stays the same for every run, because Vitest gives its workers their environment only once. */
export class ResultsFolder {
  private readonly path = node('path').join(node('os').tmpdir(), `expect-approx-audit-${crypto.randomUUID()}`)

  constructor() {
    process.env[AUDIT_VARIABLE] = this.path
  }

  private readonly remove = (): void => {
    process.off('exit', this.remove)
    node('fs').rmSync(this.path, { recursive: true, force: true, maxRetries: 3 })
  }

  open(): void {
    this.remove()
    node('fs').mkdirSync(this.path, { mode: 0o700 })
    // First, because Vitest's own listener ends the process.
    process.prependListener('exit', this.remove)
  }

  /** Reads the results and removes the folder. */
  close(): Batch[] {
    const { existsSync, readdirSync, readFileSync } = node('fs')
    try {
      const names = existsSync(this.path) ? readdirSync(this.path) : []
      // A worker that died while it wrote leaves a last line with no end.
      const lines = names.flatMap((name) => readFileSync(`${this.path}/${name}`, 'utf8').split('\n').slice(0, -1))
      return lines.map((line) => JSON.parse(line))
    } finally {
      this.remove()
    }
  }
}
