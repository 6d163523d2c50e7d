// A temporary folder through which workers send records, as lines of JSON. A variable of the environment names it.
import { nodeModule } from '../base'

/** The command names the plan of a run here, and the host and its workers inherit it. */
export const PLAN_VARIABLE = 'EXPECT_APPROX_PLAN'

/** The command started this run, so nothing may be written into the project. */
export const isCommandRun = (): boolean => Boolean(globalThis.process?.env?.[PLAN_VARIABLE])

export function node<Name extends Parameters<typeof nodeModule>[0]>(name: Name): ReturnType<typeof nodeModule<Name>> {
  return nodeModule(name, 'the audit needs Node.js.')
}

export function send<Sent>(folder: string, record: Sent): void {
  try {
    // `appendFileSync` would call whatever a test has put in place of `writeFileSync`.
    node('fs').writeFileSync(`${folder}/${process.pid}.jsonl`, `${JSON.stringify(record)}\n`, { flag: 'a' })
  } catch {
    // The test must not fail for this. The report names each file whose results are missing.
  }
}

/** Its path stays the same for every run, because Vitest gives its workers their environment only once. */
export class Channel<Sent> {
  // Vite knows a file by its real path, and on macOS the temporary folder is behind a link.
  readonly path = node('path').join(
    node('fs').realpathSync(node('os').tmpdir()),
    `expect-approx-audit-${crypto.randomUUID()}`,
  )

  constructor(variable: string) {
    process.env[variable] = this.path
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

  /** Reads the records and removes the folder. */
  close(): Sent[] {
    const { existsSync, readdirSync, readFileSync } = node('fs')
    try {
      const names = existsSync(this.path) ? readdirSync(this.path).filter((name) => name.endsWith('.jsonl')) : []
      // A worker that died while it wrote leaves a last line with no end.
      const lines = names.flatMap((name) => readFileSync(`${this.path}/${name}`, 'utf8').split('\n').slice(0, -1))
      return lines.map((line) => JSON.parse(line))
    } finally {
      this.remove()
    }
  }
}
