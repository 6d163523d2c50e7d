// The runner's process: its output, its progress, and its end.
import { node } from '../audit'
import { plural } from '../base'
import { PROGRESS_MARK } from './plan'

export const KEPT_OUTPUT = 3000

export function showProgress(text: string): void {
  if (process.stderr.isTTY) process.stderr.write(`\r\u001b[K${text}`)
}

/** Runs Node, and gives the end of what it printed, or undefined if it was stopped at the limit. */
export function runNode(args: string[], label: string, limitMs: number | undefined): Promise<string | undefined> {
  // In a group of its own, the runner can be stopped together with its workers.
  const detached = process.platform !== 'win32'
  const child = node('child_process').spawn(process.execPath, args, { stdio: ['ignore', 'pipe', 'pipe'], detached })
  const stop = (): void => {
    clearTimeout(timer)
    process.off('exit', stop)
    try {
      if (child.pid) process.kill(detached ? -child.pid : child.pid, 'SIGKILL')
    } catch {
      // Nothing of it is left.
    }
  }
  let output = ''
  let done = 0
  let late = false
  const giveUp = (): void => {
    late = true
    stop()
  }
  const timer = limitMs === undefined ? undefined : setTimeout(giveUp, limitMs)
  // First, so that no worker is left to write into a folder that is being removed.
  process.prependListener('exit', stop)
  showProgress(label)
  for (const stream of [child.stdout, child.stderr]) {
    stream.setEncoding('utf8').on('data', (text: string) => {
      const parts = text.split(PROGRESS_MARK)
      output = (output + parts.join('')).slice(-KEPT_OUTPUT)
      done += parts.length - 1
      if (parts.length > 1) showProgress(`${label}: ${plural(done, 'file')}`)
    })
  }
  return new Promise((resolve, reject) => {
    // A process that a test left behind would hold the pipes open.
    child.on('error', reject).on('exit', stop)
    child.on('close', () => resolve(late ? undefined : output))
  })
}
