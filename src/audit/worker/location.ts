// Finds the line of the user's code that made an assertion.

export interface Location {
  readonly file: string
  readonly line: number
}

type Frame = NodeJS.CallSite
type Formatter = (error: Error, frames: Frame[]) => unknown

// The test's own frame is nearly always among the first few, and each further frame costs time.
const FEW_FRAMES = 4
const MANY_FRAMES = 200
const FRAME = /^\s*at (?:async )?(?:.*? \()??((?:file:\/\/|[A-Za-z]:)?[\\/].*?):(\d+):\d+\)?$/

/** One spelling for a path, whichever host, system or module format it came from. */
export function plainPath(name: string): string {
  const path = name.startsWith('file://') ? decodeURIComponent(new URL(name).pathname) : name
  return path.replaceAll('\\', '/').replace(/^\/(?=[A-Za-z]:)/, '')
}

const isUsers = (file: string): boolean => /^(?:[A-Za-z]:)?\//.test(file) && !file.includes('/node_modules/')

/** The innermost frame in the test file. A test that another file declares has none, and gets its own innermost. */
function choose<T extends { file: string }>(frames: readonly T[], testFile: string): T | undefined {
  return frames.find(({ file }) => file === testFile) ?? frames.find(({ file }) => isUsers(file))
}

function parse(stack: unknown): Location[] {
  return String(stack)
    .split('\n')
    .flatMap((text) => {
      const match = FRAME.exec(text)
      return match ? [{ file: plainPath(match[1]), line: Number(match[2]) }] : []
    })
}

/** For `.resolves` and the like, where the test's frames are only in an error that the host made earlier. */
export function locateError(error: Error, testFile: string): Location | undefined {
  return choose(parse(error.stack), testFile)
}

function framesAbove(callee: () => unknown, limit: number): { file: string; frame: Frame }[] {
  const { prepareStackTrace, stackTraceLimit } = Error
  const holder: { stack?: Frame[] } = {}
  try {
    Error.prepareStackTrace = (_, frames) => frames
    Error.stackTraceLimit = limit
    Error.captureStackTrace(holder, callee)
    const frames = Array.isArray(holder.stack) ? holder.stack : []
    return frames.map((frame) => ({ file: plainPath(frame.getFileName() ?? ''), frame }))
  } finally {
    Error.prepareStackTrace = prepareStackTrace
    Error.stackTraceLimit = stackTraceLimit
  }
}

/** Hosts apply source maps while they format a stack. */
function sourceOf(frame: Frame): Location | undefined {
  const format = Error.prepareStackTrace as Formatter | undefined
  return parse(format ? format(new Error(), [frame]) : `at ${frame}`)[0]
}

export class Locator {
  /** Mapping a frame to its source is slow, so it is done once for each. */
  private readonly known = new Map<string, Location | undefined>()

  /** Where the running call of `callee` came from. */
  locate(callee: () => unknown, testFile: string): Location | undefined {
    const found =
      framesAbove(callee, FEW_FRAMES).find(({ file }) => file === testFile) ??
      choose(framesAbove(callee, MANY_FRAMES), testFile)
    if (!found) return undefined
    const { file, frame } = found
    const key = `${frame.getLineNumber()}:${frame.getColumnNumber()}:${file}`
    if (!this.known.has(key)) this.known.set(key, sourceOf(frame))
    return this.known.get(key)
  }
}
