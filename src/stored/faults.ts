import type { Path } from '../findings'
import type { Obstacle } from '../values'

/** Stored data that cannot be read. The message is a clause: "it ends too early". */
export class Damaged extends Error {
  /** `cure` is a sentence, for data that is not broken but needs the user's word. */
  constructor(
    message: string,
    readonly cure?: string,
  ) {
    super(message)
  }
}

/** Sound data of a kind that we do not read. In an archive, it spoils only its own member. */
export class Unsupported extends Damaged {}

/** A value that would not come back as it is. */
export class Unstorable extends Error {
  path: Path | undefined

  constructor(readonly why: string | Obstacle) {
    super('a value cannot be stored')
  }
}

/** Gives this one kind of fault as a result. Any other error goes on. */
export function catching<Result, Fault>(fault: new (...args: never[]) => Fault, work: () => Result): Result | Fault {
  try {
    return work()
  } catch (error) {
    if (error instanceof fault) return error
    throw error
  }
}
