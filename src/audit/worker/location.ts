// Finds the line of the user's code that made an assertion.

export interface Location {
  readonly file: string
  readonly line: number
  readonly column: number
}

type Callee = (...args: never[]) => unknown

const MAX_FRAMES = 200
const FRAME = /^\s*at (?:async )?(?:.*? \()??((?:file:\/\/|[A-Za-z]:)?[\\/].*?):(\d+):(\d+)\)?$/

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

function locationIn(text: string): Location | undefined {
  const match = FRAME.exec(text)
  return match ? { file: plainPath(match[1]), line: Number(match[2]), column: Number(match[3]) } : undefined
}

/** For `.resolves` and the like, where the test's frames are only in an error that the host made earlier. */
export function locateError(error: { stack?: unknown }, testFile: string): Location | undefined {
  const frames = String(error.stack)
    .split('\n')
    .flatMap((text) => locationIn(text) ?? [])
  return choose(frames, testFile)
}

/** The stack above the running call of `callee`: as the host formats it, or through `format`. */
function stackAbove(callee: Callee, limit: number, format?: ErrorConstructor['prepareStackTrace']): unknown {
  // Inside Jest, each read of a global is slow.
  const errors = Error
  const { prepareStackTrace, stackTraceLimit } = errors
  const holder: { stack?: unknown } = {}
  try {
    errors.prepareStackTrace = format ?? prepareStackTrace
    errors.stackTraceLimit = limit
    errors.captureStackTrace(holder, callee)
    return holder.stack
  } finally {
    errors.prepareStackTrace = prepareStackTrace
    errors.stackTraceLimit = stackTraceLimit
  }
}

/** Cheap, but with the lines of the compiled code. */
function rawFrames(callee: Callee, limit: number): { file: string; depth: number; frame: NodeJS.CallSite }[] {
  const frames = stackAbove(callee, limit, (_, raw) => raw) as NodeJS.CallSite[]
  return frames.map((frame, i) => ({ file: plainPath(frame.getFileName() ?? ''), depth: i + 1, frame }))
}

function mappedFrame(callee: Callee, depth: number): Location | undefined {
  const stack = String(stackAbove(callee, depth)).trimEnd()
  return locationIn(stack.slice(stack.lastIndexOf('\n') + 1))
}

export class Locator {
  /** Hosts apply source maps while they format a stack. That is slow, so it is done once for each place. */
  private readonly known = new Map<string, Location | undefined>()
  /** Each frame costs time, and the test's frame is usually as deep as it was last time. */
  private depth = 2

  /**
   * Where `origin` was made or, without one, where the running call of `callee` came from.
   * A place that is not `wanted` at its first call is never found.
   */
  locate(origin: Error | undefined, callee: Callee, testFile: string, wanted = true): Location | undefined {
    if (origin) return locateError(origin, testFile)
    const found =
      rawFrames(callee, this.depth).find(({ file }) => file === testFile) ??
      choose(rawFrames(callee, MAX_FRAMES), testFile)
    if (!found) return undefined
    const { file, depth, frame } = found
    this.depth = depth
    const key = `${frame.getLineNumber()}:${frame.getColumnNumber()}:${file}`
    if (!this.known.has(key)) this.known.set(key, wanted ? mappedFrame(callee, depth) : undefined)
    return this.known.get(key)
  }
}
